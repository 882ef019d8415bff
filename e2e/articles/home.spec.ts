import {
  between,
  dragBy,
  expectEquilateral,
  expectHalfSquare,
  isInside,
  near,
  numbersIn,
  onScreen,
  openFigure,
  openPage,
  pointOf,
  press,
  readout,
  shape,
  side,
  sidesOf,
  thumbAt,
} from '../support/figures.ts';
import { expect, shareTab, test as inOwnTab } from '../support/test.ts';

const test = shareTab();

test('floor: the point stays in its square and in its triangle', async ({ page }) => {
  const figure = await openFigure(page, './', 'floor');
  await dragBy(figure.locator('.handle').last(), -190, -70);
  const [cells, points] = [await onScreen(figure.locator('.lit')), await onScreen(figure.locator('.handle .dot'))];
  expect(cells.map((cell, index) => isInside(points[index][0], cell))).toEqual([true, true]);
  expectEquilateral(cells[1]);
  await expect(readout(figure, 'floor')).toHaveText('(−1, −1)');
});

const isSolved = (figure) => expect(figure.locator('.goal')).toHaveAttribute('data-warmth', 'solved');

/** Drags a handle to a place on the screen, give or take a few pixels. */
async function dragNear(handle, [x, y], slip = 6) {
  const [from] = await shape(handle, '.dot');
  await dragBy(handle, x - from[0] + slip, y - from[1] - slip);
}

test('two noises: the point asks a square and a triangle, on grids with as many corners', async ({ page }) => {
  const figure = await openFigure(page, './', 'two-noises');
  await dragBy(figure.locator('.handle').first(), -120, 70);
  const [square, triangle] = await onScreen(figure.locator('.lit'));
  const points = await onScreen(figure.locator('.handle .dot'));
  expect([isInside(points[0][0], square), isInside(points[1][0], triangle)]).toEqual([true, true]);
  expectEquilateral(triangle);
  expect(sidesOf(square)[0] ** 2 / sidesOf(triangle)[0] ** 2).toBeCloseTo(Math.sqrt(3) / 2, 2);
});

test('round trip: a square around the point, then its rhombus, from however far out', async ({ page }) => {
  const figure = await openFigure(page, './', 'round-trip');
  await dragBy(figure.locator('.handle'), 70, 90);
  const start = await pointOf(figure);
  await press(figure, 'floored');
  const square = await shape(figure, '.lit');
  expectHalfSquare(square.slice(0, 3));
  expect(isInside(await pointOf(figure), square)).toBe(true);
  await expect(figure.locator('.handle')).toBeInViewport();
  await press(figure, 'back');
  expectEquilateral((await shape(figure, '.lit')).slice(0, 3));
  expect(await pointOf(figure)).toEqual(start);
});

test('basis: a tip goes where it is dragged, and snaps from ten pixels to three equal lengths', async ({ page }) => {
  const figure = await openFigure(page, './', 'basis');
  const before = await side(figure, 'first');
  await dragBy(figure.locator('.handle.first'), -30, 20);
  const first = await side(figure, 'first');
  expect(first).toEqual(near([before[0] - 30, before[1] + 20], 0));
  const [a, c] = await Promise.all(['a', 'c'].map((name) => numbersIn(readout(figure, name))));
  expect(c / a).toBeCloseTo(first[1] / first[0], 2);

  const [origin] = await shape(figure, '[data-cell]');
  const [cos, sin] = [-1 / 2, Math.sqrt(3) / 2];
  await dragNear(
    figure.locator('.handle.second'),
    [origin[0] + cos * first[0] - sin * first[1], origin[1] + sin * first[0] + cos * first[1]],
    7,
  );
  await isSolved(figure);
  expectEquilateral(await shape(figure, '[data-cell]'));
  expect(new Set(await figure.locator('dd').allTextContents()).size).toBe(1);
});

test('symmetry: the entries match at the turn where both diagonals run as the square’s do', async ({ page }) => {
  const figure = await openFigure(page, './', 'symmetry');
  async function slopes() {
    const [first, second] = [await side(figure, 'first'), await side(figure, 'second')];
    return [await side(figure, 'diagonal'), between([second, first])].map(([across, up]) => up / across);
  }
  for (const slope of await slopes()) expect(Math.abs(Math.abs(slope) - 1)).toBeGreaterThan(0.5);
  await press(figure, 'Show me');
  await isSolved(figure);
  expect(await slopes()).toEqual(near([1, -1], 3));
  expectEquilateral(await shape(figure, '[data-cell]'));
  const entries = await Promise.all([...'abcd'].map((name) => readout(figure, name).textContent()));
  expect(entries).toEqual(['0.966', '−0.259', '−0.259', '0.966']);
});

test('drift: at the size where a − b is 1, the tip is on the line and every corner slides along it', async ({
  page,
}) => {
  const figure = await openFigure(page, './', 'drift');
  const [onLine] = await shape(figure, 'polyline[data-name=line]');
  async function heightAboveLine() {
    const [across, up] = between([onLine, (await shape(figure, '.bold.second'))[1]]);
    return up - across;
  }
  expect(await heightAboveLine()).toBeGreaterThan(50);
  await figure.getByRole('slider').fill('0.5');
  expect(await heightAboveLine()).toBeLessThan(-50);
  await press(figure, 'Show me');
  await isSolved(figure);
  expect(await heightAboveLine()).toBeCloseTo(0, 1);
  await expect(figure.locator('dd')).toHaveText(['0.789', '−0.211', '1.000']);
  // An arrow is five points: its shaft, and then its head.
  const arrows = await shape(figure, '[data-name=shared]');
  const shafts = [0, 5, 10].map((start) => between(arrows.slice(start)));
  expect(shafts.map(([across, up]) => up / across)).toEqual(near([1, 1, 1], 2));
});

test('roots: the thumb stands under the plot’s b, and each crossing is equilateral', async ({ page }) => {
  const figure = await openFigure(page, './', 'roots');
  const slider = figure.locator('[type=range]');
  await press(figure, 'Show me');
  const crossings = await onScreen(figure.locator('.hollow'));
  expect(crossings).toHaveLength(2);
  for (const [[x]] of crossings) {
    await page.mouse.click(x + 2, (await thumbAt(slider, 0))[1]);
    expect((await thumbAt(slider, Number(await slider.inputValue())))[0]).toBeCloseTo(x, 0);
    expectEquilateral(await shape(figure, '[data-cell]'));
  }
});

test('undo: G2 is not enough, and dragging the corner home finds F2', async ({ page }) => {
  const figure = await openFigure(page, './', 'undo');
  const square = await shape(figure, 'polygon.dashed');
  expect(square[2][0] - (await pointOf(figure))[0]).toBeGreaterThan(20);
  await figure.locator('[type=range]').fill('0');
  expectEquilateral(await shape(figure, '[data-cell]'));
  await dragNear(figure.locator('.handle'), square[2]);
  expect((await shape(figure, '[data-cell]')).flat()).toEqual(near(square.slice(0, 3).flat()));
  expect(Number(await figure.locator('[type=range]').inputValue())).toBeCloseTo((Math.sqrt(3) - 1) / 2, 12);
});

test('root three: at F2 the short diagonal has grown by √3 and the long one not at all, which makes a square', async ({
  page,
}) => {
  const figure = await openFigure(page, './', 'root-three');
  const diagonals = async () =>
    [await side(figure, 'diagonal'), between(await shape(figure, 'polyline[data-name=other]'))].map((step) =>
      Math.hypot(...step),
    );
  expectEquilateral(await shape(figure, '[data-cell]'));
  const [short, long] = await diagonals();
  expect(long / short).toBeCloseTo(Math.sqrt(3), 3);
  await expect(figure.locator('text.diagonal')).toHaveText(['1', '1']);
  await press(figure, 'Play');
  await expect(readout(figure, 'stretch')).toHaveText('1.732');
  await expect.poll(diagonals).toEqual(near([long, long]));
  expectHalfSquare(await shape(figure, '[data-cell]'));
  await expect(figure.locator('text.diagonal')).toHaveText(['√3', '√3']);
});

test('scaling: the stretched square is two equilateral triangles, whose side is the square’s diagonal', async ({
  page,
}) => {
  await openPage(page, './', 'scaling');
  const figure = page.locator('#scaling');
  const [origin, first, far, second] = await shape(figure, '.lit');
  expectEquilateral([origin, first, second]);
  expectEquilateral([far, first, second]);
  const [edge] = sidesOf(await shape(figure, '[data-name=square]'));
  expect(Math.hypot(...between([first, second])) / edge).toBeCloseTo(Math.SQRT2, 3);
});

test('recipe: the code as shown, when run, gives the values and the offsets that are drawn', async ({ page }) => {
  const figure = await openFigure(page, './', 'recipe');
  const plane = figure.locator('[data-panel=plane]');
  const code = (await figure.locator('li code').allTextContents()).join('\n');
  const results = 'return [x, y, s, i, j, t, x0, y0, di, dj, x1, y1, x2, y2]; }';
  const run = new Function('F2', 'G2', 'floor', `${code} ${results} return noise;`)(
    0.3660254038,
    0.2113248654,
    Math.floor,
  );
  for (const move of [
    [0, 0],
    [-150, 20],
    [230, -95],
  ]) {
    await dragBy(plane.locator('.handle'), ...move);
    const shown = (await Promise.all((await figure.locator('.live-value').all()).map(numbersIn))).flat();
    expect(shown).toEqual(near(run(shown[0], shown[1]), 2));
    const [triangle, point] = [await shape(plane, '.lit'), await pointOf(plane)];
    const unit = sidesOf(triangle)[0] / Math.sqrt(2 / 3);
    const drawn = triangle.flatMap((corner) => between([corner, point])).map((pixels) => pixels / unit);
    expect(drawn).toEqual(
      near(
        [6, 7, 10, 11, 12, 13].map((index) => shown[index]),
        2,
      ),
    );
  }
  await expect(plane).not.toContainText('(i, j)');
});

inOwnTab('recipe: a phone shows both pictures, and the code under them', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 740 });
  await page.goto('./');
  await page.locator('#recipe .live-code').evaluate((code) => code.scrollIntoView({ block: 'end' }));
  for (const part of ['[data-panel=plane]', '[data-panel=grid]', '.live-code'])
    await expect(page.locator(`#recipe ${part}`)).toBeInViewport({ ratio: 0.99 });
});
