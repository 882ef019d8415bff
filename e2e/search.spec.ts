import AxeBuilder from '@axe-core/playwright';
import { fetchDocument } from './support/documents.ts';
import { PAGES } from './support/site.ts';
import { expect, test } from './support/test.ts';

const dialogOf = (page) => page.getByRole('dialog', { name: 'Search' });

test('search loads on first use, loses no early key, and leads to the right sections', async ({ page }) => {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  const { promise: typed, resolve: finishTyping } = Promise.withResolvers();
  await page.route('**/search.json', (route) => typed.then(() => route.continue()));
  await page.goto('isolines/');
  expect(requests.filter((url) => /search\.json|part\.|results/.test(url))).toEqual([]);

  const [field, links] = [dialogOf(page).getByRole('searchbox'), dialogOf(page).getByRole('link')];
  const bestThree = () => links.evaluateAll((all) => all.slice(0, 3).map(({ hash }) => hash));
  await page.keyboard.type('/0.366');
  finishTyping();
  await expect(field).toHaveValue('0.366');
  await expect.poll(bestThree).toContain('#7-the-result');
  await expect(links.first().locator('mark').first()).toHaveText(/^0\.366/);

  // Nothing more is fetched.
  await page.context().setOffline(true);
  await field.fill('G2');
  expect(await bestThree()).toContain('#5-side-equals-diagonal-g2');
  await field.fill('<zzyzx>');
  await expect(dialogOf(page).locator('p')).toHaveText('Nothing here mentions “<zzyzx>”.');
  await field.fill('seam');
  expect(await bestThree()).toContain('#seams');
  await expect(dialogOf(page).locator('[href$="#straight-seams-under-lighting"]')).toHaveCount(1);
  await page.context().setOffline(false);
  expect((await new AxeBuilder({ page }).include('dialog.search').analyze()).violations).toEqual([]);

  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp']) await page.keyboard.press(key);
  await expect(links.first()).toBeFocused();
  const target = await links.first().evaluate(({ href }) => href);
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(target);
});

test('search opens in three ways, leaves a slash to fields, and closes on a section of this page', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto('./');
  expect((await page.locator('.masthead').boundingBox()).height).toBeLessThan(60);
  const [dialog, ownField] = [dialogOf(page), page.locator('#shear [type=text]')];
  await ownField.fill('1');
  await page.keyboard.type('/4');
  await expect(ownField).toHaveValue('1/4');

  await page.keyboard.press('Control+k');
  await page.keyboard.type('further reading');
  await expect(dialog.getByRole('link').first()).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Escape');
  await expect(ownField).toBeFocused();

  await page.getByRole('button', { name: 'Search' }).click();
  await page.mouse.click(2, 636);
  await expect(dialog).toBeHidden();

  await page.keyboard.press('/');
  await dialog.locator('[href$="/#further-reading"]').first().click();
  await expect(dialog).toBeHidden();
  await expect(page.locator('#further-reading')).toBeInViewport();
});

test.describe(() => {
  test.use({ expectedFault: /ERR_FAILED/ });
  test('an index that fails to load is reported, and asked for again', async ({ page }) => {
    await page.route('**/search.json', (route) => route.abort(), { times: 1 });
    await page.goto('isolines/');
    await page.keyboard.type('/seam');
    await expect(dialogOf(page)).toContainText('could not be loaded');
    await page.keyboard.press('Control+k');
    await expect(dialogOf(page).getByRole('link').first()).toBeVisible();
  });
});

test('the index has every article, no dead anchor, no TeX and no listing', async ({ request, baseURL }) => {
  const sections = await (await request.get('search.json')).json();
  const pageOf = (address) => new URL(address.split('#')[0], baseURL).href;
  expect(new Set(sections.map(({ address }) => pageOf(address)))).toEqual(new Set(PAGES.map(pageOf)));
  for (const { address, heading, text } of sections) {
    const [path, id = 'article'] = address.split('#');
    expect((await fetchDocument(request, path)).getElementById(id), address).not.toBeNull();
    expect(heading + text, address).not.toMatch(/\\[a-z]{2,}|[_^]\{|export function skew/);
  }
});
