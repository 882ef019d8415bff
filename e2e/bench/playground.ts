import { gzipSync } from 'node:zlib';
import { TYPING_PAUSE_MS } from '../../src/playground/editor/pause.ts';
import { playgroundIn } from '../support/playground.ts';
import { PAGES } from '../support/site.ts';
import { median, round } from './measure.ts';

const KEYSTROKES = 9;
const MOST_MS = 150;
const MOST_KB = 200;

/** Times each run from the end of the pause for typing to the frame that shows its picture. Runs in the page. */
function recordRuns(pause) {
  const { setTimeout } = window;
  window.setTimeout = (callback, delay, ...rest) =>
    setTimeout(() => {
      if (delay === pause) window.times = { start: performance.now() };
      callback(...rest);
    }, delay);
  const { putImageData } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.putImageData = function (image, ...rest) {
    putImageData.call(this, image, ...rest);
    const { times } = window;
    if (times && image.width === 256) requestAnimationFrame(() => (times.shown ??= performance.now() - times.start));
  };
}

async function timeKeystrokes(page, url, language) {
  const { expectStatus } = playgroundIn((code) => page.evaluate(code));
  await page.goto(`${url}playground/#edit-simplex-${language}`);
  await expectStatus(/^sound/);
  await page.locator('#playground [role=textbox]').focus();
  await page.keyboard.press('Control+End');
  await page.keyboard.insertText('// ');
  const times = [];
  for (let key = 0; key < KEYSTROKES; key++) {
    await expectStatus(/^sound/);
    await page.keyboard.press('x');
    await expectStatus(/^sound/);
    times.push(await page.evaluate('times.shown'));
  }
  return median(times);
}

/** The gzipped bytes of each script that a page loads, by address. The sandbox is one too. */
async function scriptsOf(browser, url, whenReady) {
  const context = await browser.newContext();
  const addresses = new Set();
  context.on('request', (request) => /\.js$|sandbox\.html$/.test(request.url()) && addresses.add(request.url()));
  const page = await context.newPage();
  await page.goto(url);
  await whenReady?.(page);
  const sizes = new Map();
  for (const address of addresses) sizes.set(address, gzipSync(await (await page.request.get(address)).body()).length);
  await context.close();
  return sizes;
}

export async function playground({ browser, url }) {
  const scripts = await scriptsOf(browser, `${url}playground/#your-own`, (page) =>
    page.waitForSelector('[data-verdict=sound]'),
  );
  const kB = [...scripts.values()].reduce((sum, bytes) => sum + bytes) / 1000;
  let shared = 0;
  for (const path of PAGES.filter((each) => each !== 'playground/'))
    for (const address of (await scriptsOf(browser, url + path)).keys()) shared += Number(scripts.has(address));
  const rows = [
    { measure: 'script before TypeScript, kB', value: round(kB, 1), 'on target': kB <= MOST_KB },
    { measure: 'of its files, loaded by other pages', value: shared, 'on target': shared === 0 },
  ];

  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.addInitScript(recordRuns, TYPING_PAUSE_MS);
  for (const language of ['js', 'ts', 'glsl']) {
    const ms = await timeKeystrokes(page, url, language);
    rows.push({ measure: `end of pause to picture, ${language}, ms`, value: round(ms, 0), 'on target': ms <= MOST_MS });
  }
  const { run } = playgroundIn((code) => page.evaluate(code));
  const start = performance.now();
  await run('for (;;);', /^error.*stopped/);
  const stopped = performance.now() - start;
  rows.push({
    measure: 'Run to an endless loop’s message, ms',
    value: round(stopped, 0),
    'on target': stopped <= 2000,
  });
  await page.close();
  return rows;
}
