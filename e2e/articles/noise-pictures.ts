// For the articles whose shaders draw noise.
import { canvasImage } from '../support/shaders.ts';

export const setSlider = (figure, value) =>
  figure
    .getByRole('slider')
    .evaluate((input, value) => Object.assign(input, { value }).dispatchEvent(new Event('input')), value);

/** Reads the canvas at points of the plane, given the middle of the frame and how many units wide it is. */
export async function readerOf(figure, centre, span) {
  const { data, info } = await (await canvasImage(figure)).raw().toBuffer({ resolveWithObject: true });
  return ([x, y]) => {
    const column = Math.floor(info.width * (0.5 + (x - centre[0]) / span));
    const row = Math.floor(info.height / 2 - (info.width * (y - centre[1])) / span);
    return [0, 1, 2].map((channel) => data[3 * (row * info.width + column) + channel] / 255);
  };
}

/** The noise value that a tone stands for. */
export const valueOf = ([red]) => (red - 0.6) / (red < 0.6 ? 0.43 : 0.4);

export const scattered = (reach) =>
  Array.from({ length: 60 }, (_, n) => [reach * Math.sin(n * 7), reach * Math.cos(n * 11)]);
