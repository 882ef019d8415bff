import {
  between,
  dragBy,
  expectEquilateral,
  isInside,
  near,
  numbersIn,
  onScreen,
  openFigure,
  pointOf,
  press,
  readout,
  shape,
  sidesOf,
  weightsByArea,
} from '../support/figures.ts';
import { expect, shareTab } from '../support/test.ts';

const test = shareTab();

test('steps: dragged in either space, the point has the weights that both pictures show', async ({ page }) => {
  const figure = await openFigure(page, 'find-the-triangle/', 'steps');
  await expect(figure.locator('.lit, [data-active=true]')).toHaveCount(0);
  await press(figure, 'weigh');
  const panels = await figure.locator('[data-panel]').all();
  for (const [index, panel] of panels.entries()) {
    await dragBy(
      panel.locator('.handle'),
      ...[
        [-83, 41],
        [-30, -95],
      ][index],
    );
    const shown = await numbersIn(readout(figure, 'line5'));
    for (const each of panels)
      expect(weightsByArea(await pointOf(each), await shape(each, '.lit'))).toEqual(near(shown, 1.9));
  }
  await press(figure, 'floor');
  await expect(figure.locator('[data-active=true]')).toContainText('floor(u)');
  await expect(figure.locator('.lit')).toHaveCount(0);
  expect(isInside(await pointOf(panels[1]), await shape(panels[1], '.cell'))).toBe(true);
  await press(figure, 'Play');
  await expect(figure.locator('[data-active=true]')).toContainText('weights');
  expectEquilateral(await shape(panels[0], '.lit'));
});

test('blend: the weights are the areas', async ({ page }) => {
  const figure = await openFigure(page, 'find-the-triangle/', 'blend');
  await dragBy(figure.locator('.handle'), -70, -10);
  const shown = await Promise.all([0, 1, 2].map((index) => numbersIn(readout(figure, `weight${index}`))));
  expect(weightsByArea(await pointOf(figure), await shape(figure, 'polygon'))).toEqual(near(shown.flat(), 1.9));
});

test('nearest: (0.5, 0.5) floors to a corner 0.707 away while another is 0.109 away', async ({ page }) => {
  const figure = await openFigure(page, 'find-the-triangle/', 'nearest');
  const [toBase, toNearest] = (await onScreen(figure.locator('polyline.bold'))).map((line) =>
    Math.hypot(...between(line)),
  );
  expect(toNearest / toBase).toBeCloseTo(0.109 / 0.707, 2);
});

test('truncation misses the negative point, and floor finds it', async ({ page }) => {
  const figure = await openFigure(page, 'find-the-triangle/', 'truncation');
  expect(isInside(await pointOf(figure), await shape(figure, '.tint'))).toBe(false);
  await press(figure, 'Floor');
  expect(isInside(await pointOf(figure), await shape(figure, '.lit'))).toBe(true);
  await expect(readout(figure, 'weights')).toHaveText('0.25, 0.20, 0.55');
});

test('steps: the code as shown, when run, gives the weights as shown', async ({ page }) => {
  const figure = await openFigure(page, 'find-the-triangle/', 'steps');
  await press(figure, 'weigh');
  const code = (await figure.locator('li code').allTextContents()).join('\n').replace(/\n(?! )/g, ';');
  const names = 'let s, u, v, i, j, fu, fv, middle, corners, hi, lo, weights; const { floor, max, min } = Math;';
  const run = new Function('x', 'y', 'F2', 'unskew', `${names} ${code}; return [...middle, ...weights];`);
  for (const move of [
    [0, 0],
    [-83, 61],
  ]) {
    await dragBy(figure.locator('.handle').first(), ...move);
    const [[x, y], middle, weights] = await Promise.all(
      [1, 3, 5].map((line) => numbersIn(readout(figure, `line${line}`))),
    );
    expect(run(x, y, 0.3660254, (corner) => corner)).toEqual(near([...middle, ...weights], 1.5));
  }
});

test('gaps: the gaps on the ruler are the areas that the point cuts its triangle into', async ({ page }) => {
  const figure = await openFigure(page, 'find-the-triangle/', 'gaps');
  for (const move of [() => dragBy(figure.locator('.handle'), -25, -130), () => press(figure, 'Show me')]) {
    await move();
    const gaps = (await onScreen(figure.locator('polyline.bold'))).map((gap) => Math.hypot(...between(gap)));
    const triangle = await shape(figure, '.cell');
    expect(gaps.map((gap) => gap / sidesOf(triangle)[0])).toEqual(
      near(weightsByArea(await pointOf(figure), triangle), 3),
    );
  }
  await expect(readout(figure, 'far')).toHaveText('0.33');
});
