import { dragBy, expectHalfSquare, near, openFigure, pointOf, press, shape, side } from '../support/figures.ts';
import { expect, shareTab } from '../support/test.ts';

const test = shareTab();

test('isolines: the move is along y = x, and depends on x + y alone', async ({ page }) => {
  const figure = await openFigure(page, 'isolines/', 'isolines');
  const [across, up] = await side(figure, 'point');
  expect(up).toBeCloseTo(across, 1);
  await dragBy(figure.locator('.handle'), -50, 50);
  expect(await side(figure, 'point')).toEqual(near([across, up], 0));
  await dragBy(figure.locator('.handle'), -30, -30);
  expect((await side(figure, 'point'))[0]).toBeCloseTo(across - 60 * 0.3, 0);
});

test('one point: F2 lands the corner in the ring', async ({ page }) => {
  const figure = await openFigure(page, 'isolines/', 'one-point');
  const [[ring], corner] = [await shape(figure, '.hollow'), await pointOf(figure)];
  await dragBy(figure.locator('.handle'), ring[0] - corner[0] - 2, ring[1] - corner[1] - 2);
  await expect(figure.locator('[type=range]')).toHaveAttribute('aria-valuetext', '0.366, F2');
  expect(await shape(figure, '.handle .dot')).toEqual(await shape(figure, '.hollow'));
  expectHalfSquare(await shape(figure, '[data-cell]'));
});

test('any side: only √(2/3) skews to squares', async ({ page }) => {
  const figure = await openFigure(page, 'isolines/', 'any-side');
  const skewed = figure.locator('[data-panel=skewed]');
  await press(figure, '1');
  const [across, up] = await side(skewed, 'first');
  expect(up / across).toBeCloseTo((1 - Math.sqrt(1.5)) / (1 + Math.sqrt(1.5)), 3);
  await press(figure, 'Show me');
  expectHalfSquare(await shape(skewed, '[data-cell]'));
});
