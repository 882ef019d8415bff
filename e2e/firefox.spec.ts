// Playwright cannot drive a stock Firefox, so Puppeteer does.
import puppeteer from 'puppeteer-core';
import { findFirefox } from './support/browsers.ts';
import { test } from './support/display.ts';
import { walkMainPath } from './support/main-path.ts';
import { walkPlayground } from './support/playground-path.ts';
import { expect, need } from './support/test.ts';

test('Firefox: every page, formulas, the slider, a handle, a shader and the playground', async ({
  baseURL,
  headedEnv,
}) => {
  test.slow();
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: need(findFirefox(), 'Firefox'),
    headless: false,
    env: headedEnv,
    defaultViewport: { width: 1280, height: 800 },
    extraPrefsFirefox: { 'ui.prefersReducedMotion': 1 },
  });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    async function drag(from, to) {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 4 });
      await page.mouse.up();
    }
    const controls = { goto: (url) => page.goto(url), evaluate: (code) => page.evaluate(code), drag };
    await walkMainPath(controls, baseURL);
    // Firefox may lay out a formula of which only half has arrived. pages.spec.ts counts the children of whole ones.
    expect(errors.filter((error) => !error.includes('Incorrect number of children'))).toEqual([]);
    // Last, since the sandbox's refusals are logged as errors.
    await walkPlayground(controls, baseURL);
  } finally {
    await browser.close();
  }
});
