import { expect, test } from './support/test.ts';

const KEY = 'simplex-grid:theme';
const PAPER = { light: 'rgb(253, 252, 249)', dark: 'rgb(21, 23, 28)' };

const expectTheme = (page, theme) => expect(page.locator('html')).toHaveCSS('background-color', PAPER[theme]);

async function choose(page, name) {
  if (!(await page.getByRole('group', { name: 'Theme' }).isVisible())) await page.getByTitle('Theme').click();
  await page.getByRole('button', { name, exact: true }).click();
  await expect(page.locator('[name=theme][aria-pressed=true]')).toHaveText(name);
}

/** Every colour of the page's text and shapes. */
const colours = (page) =>
  page.$$eval('main, main svg *', (nodes) =>
    nodes.map((node) => getComputedStyle(node)).map((style) => [style.color, style.fill, style.fillOpacity].join()),
  );

test("a chosen theme looks just like the system's, is stored, and prints light", async ({ page }) => {
  await page.goto('shadow/');
  for (const [name, theme, opposite] of [
    ['Light', 'light', 'dark'],
    ['Dark', 'dark', 'light'],
  ]) {
    await choose(page, 'System');
    await page.emulateMedia({ colorScheme: theme });
    await expectTheme(page, theme);
    const ofSystem = await colours(page);
    await page.emulateMedia({ colorScheme: opposite });
    await choose(page, name);
    await expectTheme(page, theme);
    expect(await colours(page)).toEqual(ofSystem);
    expect(await page.evaluate((key) => localStorage.getItem(key), KEY)).toBe(`1:${theme}`);
  }
  await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
  await expect(page.locator('h1')).toHaveCSS('color', 'rgb(31, 34, 40)');
});

test('a stored theme is in force before the body starts, and other tabs follow it', async ({ page, context }) => {
  await page.addInitScript(() => {
    new MutationObserver((_, observer) => {
      if (!document.body) return;
      window.firstPaper = getComputedStyle(document.documentElement).backgroundColor;
      observer.disconnect();
    }).observe(document, { childList: true, subtree: true });
  });
  const other = await context.newPage();
  await other.goto('icon.svg');
  const store = (value) => other.evaluate(([key, value]) => localStorage.setItem(key, value), [KEY, value]);

  await store('1:dark');
  await page.goto('noise/');
  expect(await page.evaluate('firstPaper')).toBe(PAPER.dark);
  // A shader is the same in both themes, so its labels must stay dark.
  await expect(page.locator('.pictured:has(canvas) [data-panel]').first()).toHaveCSS('color', 'rgb(31, 34, 40)');

  for (const [stored, system, shown] of [
    ['1:light', 'dark', 'light'],
    ['1:system', 'dark', 'dark'],
    ['1:dark', 'light', 'dark'],
    ['2:dark', 'light', 'light'],
  ]) {
    await page.emulateMedia({ colorScheme: system });
    await store(stored);
    await expectTheme(page, shown);
  }
});

test('where storage is forbidden, a choice holds for the page', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    }),
  );
  await page.goto('isolines/');
  await choose(page, 'Dark');
  await expectTheme(page, 'dark');
});
