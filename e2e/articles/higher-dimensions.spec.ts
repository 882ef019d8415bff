import {
  between,
  dragBy,
  expectEquilateral,
  onScreen,
  openFigure,
  press,
  readout,
  shape,
  side,
  sidesOf,
} from '../support/figures.ts';
import { expect, shareTab } from '../support/test.ts';

const test = shareTab();

test('cube: along its diagonal it is a regular hexagon, and squashed it has two edge lengths', async ({ page }) => {
  const figure = await openFigure(page, 'higher-dimensions/', 'cube');
  const [diagonal, edge] = [await side(figure, 'diagonal'), await side(figure, 'first')];
  expect(Math.hypot(...diagonal)).toBeGreaterThan(Math.max(250, Math.hypot(...edge)));
  await press(figure, 'Along the diagonal');
  await figure.getByRole('slider', { name: 'Pull apart' }).fill('0');
  const faces = (await onScreen(figure.locator('.face'))).filter((face) => Math.min(...sidesOf(face)) > 1);
  expect(faces).toHaveLength(6);
  faces.forEach(expectEquilateral);
  await press(figure, 'Show me');
  await expect(figure.locator('dd')).toHaveText(['0.866', '0.866', '1.000']);
  await dragBy(figure.locator('.handle'), 80, 0);
  const diagonals = (await onScreen(figure.locator('path.diagonal'))).filter((line) => line.length > 0);
  for (const line of diagonals) expect(Math.hypot(...between(line))).toBeGreaterThan(50);
  await expect(figure.locator('.handle')).toHaveAttribute('aria-valuetext', /turned 15 degrees/);
});

test('dimensions: n + 1 corners against 2ⁿ', async ({ page }) => {
  const figure = await openFigure(page, 'higher-dimensions/', 'dimensions');
  await figure.getByRole('slider').fill('4');
  expect(new Set((await shape(figure, '.muted.specks')).map(String)).size).toBe(16);
  expect(new Set((await onScreen(figure.locator('.chosen'))).map(String)).size).toBe(5);
  await expect(figure.locator('text')).toHaveText(['base', '0.894', '1.095', '1.095', '0.894']);
});

test('crossing: the two lengths meet at −Gn', async ({ page }) => {
  const figure = await openFigure(page, 'higher-dimensions/', 'crossing');
  for (const [n, exact] of [
    [4, '(5 − √5)/20 ≈ 0.1382'],
    [8, '1/12 ≈ 0.0833'],
  ]) {
    await figure.getByRole('slider').fill(String(n));
    const [[x, y]] = await shape(figure, '.chosen');
    for (const curve of await onScreen(figure.locator('polyline.bold'))) {
      const end = curve.findIndex((point) => point[0] > x);
      const [run, rise] = between(curve.slice(end - 1));
      expect(curve[end - 1][1] + ((x - curve[end - 1][0]) * rise) / run).toBeCloseTo(y, 0);
    }
    await expect(readout(figure, 'unskew')).toHaveText(exact);
  }
});
