import { readFileSync } from 'node:fs';
import { median, round } from './measure.ts';

const SIZES = [250_000, 2_000_000];
const ROUNDS = 3;
// Linear time gives 1, and quadratic time 8.
const MOST_GROWTH = 2;
const LONGEST_STALL_MS = 200;

const FILLERS = {
  'the C listing': readFileSync(new URL('../../src/listings/c/simplex.c', import.meta.url), 'utf8'),
  'one table': '0.130526192, ',
  'one sum': 'x * 0.5 + ',
  'a fault a line': 'const float G2 = 0.25, F2 = 0.5;\n',
};

/** Pastes a text, and times the answer and the longest gap between two frames meanwhile. */
const timePaste = (page, filler, size) =>
  page.evaluate(
    async ([filler, size]) => {
      const status = document.querySelector('#decoder [role=status]');
      const clipboardData = new DataTransfer();
      clipboardData.setData('text', filler.repeat(size / filler.length));
      const start = performance.now();
      let [last, stall] = [start, 0];
      document.querySelector('#decoder textarea').dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
      // The frame after the answer pays for its layout.
      for (let framesLeft = 2; framesLeft > 0; framesLeft -= status.ariaBusy ? 0 : 1) {
        await new Promise(requestAnimationFrame);
        [last, stall] = [performance.now(), Math.max(stall, performance.now() - last)];
      }
      if (!status.querySelector('.decoder-summary')) throw new Error(`No report: ${status.textContent}`);
      return { ms: last - start, stall };
    },
    [filler, size],
  );

export async function decoder({ browser, url }) {
  const page = await browser.newPage();
  await page.goto(`${url}reference/#decoder`);
  await page.waitForSelector('#decoder[data-live]');
  const rows = [];
  for (const [input, filler] of Object.entries(FILLERS)) {
    await timePaste(page, filler, SIZES[0]);
    const runs = SIZES.map(() => []);
    for (let turn = 0; turn < ROUNDS; turn++)
      for (const [index, size] of SIZES.entries()) runs[index].push(await timePaste(page, filler, size));
    const [small, large] = runs.map((each) => median(each.map(({ ms }) => ms)));
    const growth = large / small / (SIZES[1] / SIZES[0]);
    const stall = median(runs[1].map((run) => run.stall));
    rows.push({
      input,
      '250 kB, ms': round(small, 0),
      '2 MB, ms': round(large, 0),
      'growth of time a byte': round(growth),
      'longest frame, ms': round(stall, 0),
      'on target': growth <= MOST_GROWTH && stall <= LONGEST_STALL_MS,
    });
  }
  await page.close();
  return rows;
}
