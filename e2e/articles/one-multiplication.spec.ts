import { expectEquilateral, near, openFigure, press, readout, shape, side } from '../support/figures.ts';
import { expect, shareTab } from '../support/test.ts';

const test = shareTab();

test('free grid: four multiplications, three, one, and equilateral throughout', async ({ page }) => {
  const figure = await openFigure(page, 'one-multiplication/', 'free-grid');
  const slider = (name) => figure.getByRole('slider', { name, exact: true });
  for (const [move, count] of [
    [() => slider('Turn').fill('30'), 4],
    [() => slider('Turn').fill('0'), 3],
    [() => press(figure, 'Show me'), 1],
    [() => press(figure, 'level'), 2],
    [() => press(figure, '2/√3'), 1],
  ]) {
    await move();
    expectEquilateral(await shape(figure, '[data-cell]'));
    await expect(readout(figure, 'count')).toHaveText(String(count));
    const formula = await figure.locator('.formula:visible .katex-html').textContent();
    expect(formula.match(/×/g)).toHaveLength(count);
    expect(formula).not.toMatch(/\+\s*−/);
  }
  const [first, second] = [await side(figure, 'first'), await side(figure, 'second')];
  expect([first[1], first[0] / second[1]]).toEqual(near([0, 2 / Math.sqrt(3)], 2));
});

test('three lengths: equal at −G2; the answers unfold', async ({ page }) => {
  const figure = await openFigure(page, 'one-multiplication/', 'three-lengths');
  await press(figure, 'Show me');
  const [first, second, diagonal] = await Promise.all(
    ['first', 'second', 'diagonal'].map(async (name) => Math.hypot(...(await side(figure, name)))),
  );
  expect([second, diagonal]).toEqual(near([first, first]));
  await expect(page.locator('#eq-side')).toBeHidden();
  await page.getByText('Worked answer').first().click();
  await expect(page.locator('#eq-side')).toBeVisible();
});
