import { locate, terrainHeight, unskew } from '../../src/simplex/index.ts';
import { runFragmentShader } from '../support/gpu.ts';
import {
  between,
  centreOf,
  near,
  onScreen,
  openFigure,
  pointOf,
  weightsByArea,
  dragBy,
  expectEquilateral,
  isInside,
  numbersIn,
  press,
  readout,
  shape,
  sidesOf,
} from '../support/figures.ts';
import { canvasImage, meanDifference, openShader } from '../support/shaders.ts';
import { expect, shareTab, test } from '../support/test.ts';

const openMap = (page) => openShader(page, 'terrain/', 'terrain-explorer');

async function copyShader(page) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.getByRole('button', { name: 'Copy for Shadertoy' }).click();
  await expect(page.getByText('Copied.')).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}

const settingOf = (shader, name) =>
  new RegExp(`const \\w+ ${name} = (?:vec2)?(.*);`)
    .exec(shader)[1]
    .match(/-?[\d.]+(e-?\d+)?/g)
    .map(Number);

/** The point of the plane at an offset from the middle of the map, in widths of the map. */
function pointOnMap(shader, offset) {
  const [cell, within, [span]] = ['centreCell', 'centreOffset', 'span'].map((name) => settingOf(shader, name));
  return unskew([cell[0] + within[0], cell[1] + within[1]]).map((value, axis) => value + offset[axis] * span);
}

test('the code shown is the code compiled, and its Shadertoy copy draws the same map', async ({ page }) => {
  await page.addInitScript(() => {
    const { shaderSource } = WebGL2RenderingContext.prototype;
    window.compiled = '';
    WebGL2RenderingContext.prototype.shaderSource = function (shader, source) {
      window.compiled += source;
      shaderSource.call(this, shader, source);
    };
  });
  await page.goto('terrain/');
  for (const figure of await page.locator('figure:has(canvas)').all()) {
    await figure.locator('canvas').evaluate((node) => node.scrollIntoView());
    await expect(figure).toHaveAttribute('data-shader', 'on');
  }
  const layers = await page.locator('.excerpt details pre').allTextContents();
  expect(layers).toHaveLength(5);
  for (const layer of layers) expect(await page.evaluate('compiled')).toContain(layer);

  await page.setViewportSize({ width: 320, height: 700 });
  const figure = page.locator('#terrain-explorer');
  await press(figure, 'Pan east');
  await press(figure, 'squares');
  await figure.locator('canvas').scrollIntoViewIfNeeded();
  await expect(figure.locator('canvas')).toHaveJSProperty('width', 288);
  const { data, info } = await (await canvasImage(figure)).flip().raw().toBuffer({ resolveWithObject: true });
  const shader = await copyShader(page);
  expect(shader).not.toMatch(/#version|uniform |void main\(/);
  // All that Shadertoy adds which this shader uses.
  const source = `const vec3 iResolution = vec3(${info.width}, ${info.height}, 1);\n${shader}\nvoid main() { mainImage(result, gl_FragCoord.xy); }`;
  const floats = await page.evaluate(runFragmentShader, { source, width: info.width, height: info.height });
  expect(
    meanDifference(
      data,
      floats.filter((_, index) => index % 4 < 3).map((value) => Math.min(value, 1) * 255),
    ),
  ).toBeLessThan(0.5);
});

test.describe(() => {
  const test = shareTab();

  test('the GPU finds the triangle, weights and height of src/simplex, also a million cells out', async ({ page }) => {
    await openMap(page);
    const copied = await copyShader(page);
    const [width, height] = [40, 30];
    for (const shader of [copied, copied.replace(/centreCell = .*;/, 'centreCell = vec2(-1000003.0, 777777.0);')]) {
      const read = (value) => {
        const main = `void main() { Triangle t = triangleAt(gl_FragCoord.xy); result = ${value}; }`;
        return page.evaluate(runFragmentShader, {
          source: `const vec3 iResolution = vec3(${width}, ${height}, 1);\n${shader}${main}`,
          width,
          height,
        });
      };
      const [corners, blends] = [
        await read('vec4(t.base, t.middle)'),
        await read('vec4(t.weights, dot(t.weights, cornerHeights(t)))'),
      ];
      const wrong = [];
      for (let pixel = 0; pixel < width * height; pixel++) {
        const point = pointOnMap(shader, [
          ((pixel % width) + 0.5 - width / 2) / width,
          (Math.floor(pixel / width) + 0.5 - height / 2) / width,
        ]);
        const expected = locate(point);
        const [found, blend] = [corners, blends].map((floats) => floats.slice(4 * pixel, 4 * pixel + 4));
        // On an edge, rounding may pick either triangle; the height is the same.
        const isOnEdge = Math.min(...expected.weights) < 1e-4;
        const sameTriangle =
          String(found) === String(expected.corners.slice(0, 2)) &&
          expected.weights.every((weight, index) => Math.abs(weight - blend[index]) < 1e-4);
        if (!(sameTriangle || isOnEdge) || !(Math.abs(blend[3] - terrainHeight(point)) < 0.02))
          wrong.push({ point, found, blend });
      }
      expect(wrong).toEqual([]);
    }
  });

  test('the map reads the height under the pointer, pans with it, and zooms only with Ctrl', async ({ page }) => {
    const figure = await openMap(page);
    const frame = figure.locator('.frame');
    const shader = await copyShader(page);
    await figure.evaluate((node) => node.scrollIntoView());
    const [[x, y], { width }] = [await centreOf(frame), await frame.boundingBox()];
    const [pointerX, pointerY] = [Math.round(x + 90), Math.round(y - 47)];
    await page.mouse.move(pointerX, pointerY);
    const height = terrainHeight(pointOnMap(shader, [(pointerX - x) / width, (y - pointerY) / width]));
    expect(Math.abs((await numbersIn(readout(figure, 'height')))[0] - height)).toBeLessThan(1);
    const triangle = await shape(figure, 'polygon');
    expectEquilateral(triangle);
    expect(isInside([pointerX, -pointerY], triangle)).toBe(true);

    await dragBy(frame, 90, 47);
    const dragged = pointOnMap(await copyShader(page), [90 / width, 47 / width]);
    expect(dragged).toEqual(pointOnMap(shader, [0, 0]).map((value) => expect.closeTo(value, 1)));

    const side = async () => sidesOf(await shape(figure, 'polygon'))[0];
    await frame.hover();
    const [before, top] = [await side(), await page.evaluate('scrollY')];
    await page.keyboard.down('Control');
    await page.mouse.wheel(0, -100);
    await page.keyboard.up('Control');
    await expect.poll(side).toBeCloseTo(before * Math.SQRT2, 0);
    await frame.press('-');
    expect(await side()).toBeCloseTo((before * Math.SQRT2) / 1.4, 0);
    // The browser may count the first turns as the end of the zoom's gesture.
    const scrollUp = () => page.mouse.wheel(0, -100).then(() => page.evaluate('scrollY'));
    await expect.poll(scrollUp).toBeLessThan(top);
  });

  test('the map’s marker stays in view, and its height is that of the ground under it', async ({ page }) => {
    const figure = await openMap(page);
    await figure.locator('.frame').hover({ position: { x: 590, y: 15 } });
    await figure.locator('[type=range]').fill('0.45');
    const [[x, y], frame] = [await centreOf(figure.locator('.subject')), await figure.locator('.frame').boundingBox()];
    expect([x < frame.x + frame.width, y > frame.y]).toEqual([true, true]);
    expect(isInside([x, -y], await shape(figure, 'polygon'))).toBe(true);
  });

  test('heights: the cut bends where the dashed line leaves the triangle, and the point lies on it', async ({
    page,
  }) => {
    const figure = await openShader(page, 'terrain/', 'terrain-heights');
    await dragBy(figure.locator('.handle'), -60, 35);
    const [cut, triangle] = [figure.locator('[data-panel=section]'), await shape(figure, 'polygon.ink')];
    const [[from, to], [[x, y]], [, level]] = [
      await shape(cut, '.lit'),
      await shape(cut, '.subject'),
      await pointOf(figure),
    ];
    for (const [end] of [from, to]) expect(Math.min(...weightsByArea([end, level], triangle))).toBeCloseTo(0, 2);
    expect(from[1] + ((x - from[0]) * (to[1] - from[1])) / (to[0] - from[0])).toBeCloseTo(y, 0);
  });

  test('altitudes: all three are equal at −G2, and the one over the diagonal keeps its length', async ({ page }) => {
    const figure = await openFigure(page, 'terrain/', 'altitudes');
    const lengths = async () =>
      (await onScreen(figure.locator('polyline.subject'))).map((line) => Math.hypot(...between(line)));
    const altitude = (sidesOf(await shape(figure, '.cell'))[0] * Math.sqrt(3)) / 2;
    expect(await lengths()).toEqual(near([altitude, altitude, altitude]));
    await press(figure, 'squares');
    expect(await lengths()).toEqual(near([Math.SQRT2 * altitude, altitude, Math.SQRT2 * altitude]));
  });

  test('normal: it stands at right angles to the facet, and the light is the cosine to the sun', async ({ page }) => {
    const figure = await openFigure(page, 'terrain/', 'normal');
    const bearingOf = (line) => Math.atan2(...between(line).toReversed());
    for (const move of [() => dragBy(figure.locator('.handle'), 0, 50), () => press(figure, 'Show me')]) {
      await move();
      const [facet, normal, sun] = await Promise.all(
        ['polygon', 'path.bold', 'polyline[data-name=sun]'].map(async (mark) => bearingOf(await shape(figure, mark))),
      );
      expect(normal - facet).toBeCloseTo(Math.PI / 2, 2);
      expect(await numbersIn(readout(figure, 'light'))).toEqual(near([Math.cos(normal - sun)], 2));
    }
    await expect(readout(figure, 'light')).toHaveText('1.000');
  });
});
