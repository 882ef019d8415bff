import sharp from 'sharp';
import { loopingNoise } from '../../src/simplex/index.ts';
import { between, near, onScreen, press, shape } from '../support/figures.ts';
import { canvasImage, meanDifference, openShader } from '../support/shaders.ts';
import { expect, test } from '../support/test.ts';
import { readerOf, scattered, setSlider, valueOf } from './noise-pictures.ts';

async function pictureReader(request, name) {
  const file = await (await request.get(`pictures/${name}.webp`)).body();
  const { data, info } = await sharp(file).raw().toBuffer({ resolveWithObject: true });
  /** The colour at shares of the width and the height, from the top left. */
  return (across, down) => {
    const pixel = Math.floor(down * info.height) * info.width + Math.floor(across * info.width);
    return [0, 1, 2].map((channel) => data[info.channels * pixel + channel] / 255);
  };
}

test('the loop is loopingNoise, its line crosses the same noise in both pictures, and it comes round', async ({
  page,
  request,
}) => {
  const figure = await openShader(page, 'seamless-noise/', 'loop');
  const history = figure.locator('[data-panel=history]');
  const frame = await history.boundingBox();
  const historyAt = await pictureReader(request, 'loop-history');
  const [cos, sin] = [Math.cos(Math.PI / 12), Math.sin(Math.PI / 12)];
  const pixels = [];
  for (const phase of [0, 0.62, 1, 2]) {
    await setSlider(figure, phase);
    const colourAt = await readerOf(figure, [0, 0], 6);
    const [[now]] = await shape(history, '[data-name=now]');
    const points = scattered(1.8);
    expect(points.map((point) => valueOf(colourAt(point)))).toEqual(
      near(
        points.map(([x, y]) => loopingNoise([x * cos - y * sin, x * sin + y * cos], phase, 3, 1)),
        0.7,
      ),
    );
    expect(points.map(([, y]) => valueOf(historyAt((now - frame.x) / frame.width, 0.5 - y / 3.75)))).toEqual(
      near(
        points.map(([, y]) => valueOf(colourAt([0, y]))),
        0.4,
      ),
    );
    pixels.push(await (await canvasImage(figure)).raw().toBuffer());
  }
  const [midway, once, twice] = pixels.slice(1).map((later) => meanDifference(pixels[0], later));
  expect(midway).toBeGreaterThan(20);
  expect(Math.max(once, twice)).toBeLessThan(0.01);

  // Noise is zero at a corner, and corners are √3/2 apart along time.
  const dots = (await onScreen(history.locator('[data-name=corners]')))
    .map(([[x, y]]) => [(x - frame.x) / frame.width, (-y - frame.y) / frame.height])
    .filter(([across]) => across > 0 && across < 1);
  expect(dots.length).toBeGreaterThan(30);
  for (const dot of dots) expect(Math.abs(valueOf(historyAt(...dot)))).toBeLessThan(0.15);
  expect(between(dots)).toEqual(near([Math.sqrt(3) / 2 / 6, 0], 3));
  await expect(history.locator('[data-name=numbers]')).toHaveText(['0', '1', '2', '0', '1', '2', '0']);

  await press(figure, 'Play');
  await expect.poll(async () => Number(await figure.getByRole('slider').inputValue())).toBeLessThan(2);
});

test('the faulty chunks and the wrapped map have the seams that the words say, and the solid planet none', async ({
  request,
}) => {
  const downs = Array.from({ length: 100 }, (_, n) => 0.3 + n / 200);
  // How many times more the colour changes across an upright line than across one a little to its right.
  async function seamAt(name, across) {
    const colourAt = await pictureReader(request, name);
    const [onLine, beside] = [across, across + 0.02].map((at) =>
      meanDifference(...[-0.002, 0.002].map((side) => downs.flatMap((down) => colourAt(at + side, down)))),
    );
    return onLine / beside;
  }
  expect(await seamAt('chunks-local', 1 / 3)).toBeGreaterThan(4);
  expect(await seamAt('chunks-stretched', 1 / 3)).toBeGreaterThan(4);
  expect(await seamAt('planet-map', 1 / 2)).toBeGreaterThan(4);
  expect(await seamAt('planet-space', 1 / 2)).toBeLessThan(2);
});
