// One visit to each page, from before its script arrives until it has been read to the end.
import { PAGES, untilJudged, watchWeight } from './support/site.ts';
import { expect, shareTab, test } from './support/test.ts';
import { settle, untilIdle, watchTimers } from './support/time.ts';

/** Gzipped bytes. */
const BUDGET = { script: 45_000, all: 300_000 };
const OWN_BUDGETS = {
  './': { script: 35_000, all: 200_000 },
  'terrain/': { ...BUDGET, all: 220_000 },
  'playground/': { script: 200_000, all: 450_000 },
};

/** What is drawn, and where each block stands, in whatever fonts the page has asked for by itself. Runs in the page. */
async function shapeOfPage() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  await document.fonts.ready;
  const drawings = all('figure:not([data-start]) [data-panel] > g:not(:last-child) > *').map((mark) => {
    const attributes = [...mark.attributes].filter(({ value }) => value).map(({ name, value }) => `${name}=${value}`);
    return [mark.localName, mark.textContent, ...attributes.sort()].join(' ');
  });
  const tops = all('main :is(h2, figure), footer').map(
    (block) => `${block.id || block.localName} at ${Math.round(block.getBoundingClientRect().top)}`,
  );
  return { drawings, tops, height: document.body.offsetHeight };
}

async function visit(page, path) {
  const requests = [];
  page.on('request', (request) => requests.push(request));
  const asked = (type) => requests.filter((request) => request.resourceType() === type).map((one) => one.url());
  const weigh = watchWeight(page);
  await watchTimers(page);
  const { promise: arrival, resolve: arrive } = Promise.withResolvers();
  await page.route('**/*.js', (route) => arrival.then(() => route.continue()));

  const response = await page.goto(path, { waitUntil: 'commit' });
  await page.locator('footer').waitFor();
  const before = await page.evaluate(shapeOfPage);
  const givenAway = await page.locator('[data-goal] :is([data-panel], .goal, .spoiler):visible').count();
  const named = asked('script');
  arrive();
  await page.waitForLoadState();
  await untilJudged(page);
  await settle(page);
  const after = await page.evaluate(shapeOfPage);
  const weight = await weigh();
  const [html, scripts, stylesheets] = [await response.text(), asked('script'), asked('stylesheet')];
  return { html, named, scripts, stylesheets, before, givenAway, after, weight };
}

for (const path of PAGES) {
  test.describe(path, () => {
    let seen;
    const test = shareTab(async (page) => (seen = await visit(page, path)));

    // The benchmark's round trips rest on this.
    test('waits for no stylesheet, and for one script, named in its first packets', () => {
      expect(seen.stylesheets).toEqual([]);
      expect(seen.named).toHaveLength(1);
      // The editor alone comes later.
      if (path !== 'playground/') expect(seen.scripts).toEqual(seen.named);
      expect(seen.html.slice(0, 2000)).toContain(new URL(seen.named[0]).pathname);
    });

    test('keeps its shape when its scripts arrive, and gives nothing away before', async ({ page }) => {
      await expect(page.locator('figure[data-goal]:not([data-live]), html:not(.scripted)')).toHaveCount(0);
      expect(seen.givenAway).toBe(0);
      expect(seen.after).toEqual(seen.before);
    });

    test('keeps to its weight', () => {
      const budget = OWN_BUDGETS[path] ?? BUDGET;
      expect(seen.weight.script).toBeLessThanOrEqual(budget.script);
      expect(seen.weight.all).toBeLessThanOrEqual(budget.all);
    });

    test('runs no script while idle', async ({ page }) => {
      await untilIdle(page);
      // The playground runs its first draft, and a little later shuts that worker down.
      if (path !== 'playground/') expect(await page.evaluate('timers.late')).toEqual([]);
    });

    test('fetches no stand-in for a shader that works', async ({ page }) => {
      const fetched = await page
        .locator('.stand-in')
        .evaluateAll((images) => images.filter(({ naturalWidth }) => naturalWidth > 0).map(({ src }) => src));
      expect(fetched).toEqual([]);
    });

    test('numbers its figures in one sequence', async ({ page }) => {
      // A CSS counter is not in the DOM, so it is read from the text that the browser laid out.
      const session = await page.context().newCDPSession(page);
      const snapshot = await session.send('DOMSnapshot.captureSnapshot', { computedStyles: [] });
      const pieces = snapshot.documents[0].layout.text.map((index) => snapshot.strings[index]);
      const numbers = pieces.filter((_, index) => pieces[index - 1] === 'Figure ').map(Number);
      const count = await page.locator('figure:not(.note)').count();
      expect(numbers).toEqual(Array.from({ length: count }, (_, index) => index + 1));
    });
  });
}
