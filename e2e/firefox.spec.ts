// Playwright cannot drive a stock Firefox, so Puppeteer does.
import puppeteer from 'puppeteer-core';
import { findFirefox } from './support/browsers.ts';
import { expectEquilateral, thumbAt } from './support/figures.ts';
import { expect, need, test } from './support/test.ts';

test('Firefox: formulas, the slider, a handle and the terrain', async ({ baseURL }) => {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: need(findFirefox(), 'Firefox'),
    defaultViewport: { width: 1280, height: 800 },
    extraPrefsFirefox: { 'ui.prefersReducedMotion': 1 },
  });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    const box = (selector) => page.$eval(selector, (node) => node.getBoundingClientRect().toJSON());
    const show = (selector) => page.$eval(selector, (node) => node.scrollIntoView());
    const drag = async (from, to) => {
      await page.mouse.move(...from.map(Math.round));
      await page.mouse.down();
      await page.mouse.move(...to.map(Math.round), { steps: 4 });
      await page.mouse.up();
    };

    await page.goto(`${baseURL}?b=0`);
    await page.waitForSelector('#shear[data-live]');
    expect((await box('#eq-g2 .sqrt svg')).height).toBeGreaterThan(15);
    expect((await box('#eq-g2 .frac-line')).width).toBeGreaterThan(40);

    const slider = await page.$('#shear [type=range]');
    await drag(await thumbAt(slider, 0), await thumbAt(slider, -0.207));
    expectEquilateral(await page.$eval('#shear [data-cell]', (node) => Array.from(node.points, ({ x, y }) => [x, y])));

    await show('#basis');
    const before = await box('#basis .handle .dot');
    await drag([before.x + 7, before.y + 7], [before.x - 43, before.y + 37]);
    const after = await box('#basis .handle .dot');
    expect([after.x - before.x, after.y - before.y]).toEqual([expect.closeTo(-50, 0), expect.closeTo(30, 0)]);

    await page.goto(`${baseURL}terrain/`);
    await show('#terrain-explorer');
    await page.waitForSelector('#terrain-explorer[data-shader]');
    const { source, sea } = await page.$eval('#terrain-explorer', async (figure) => {
      const shown = figure.querySelector(figure.dataset.shader === 'on' ? 'canvas' : 'img');
      await shown.decode?.();
      const context = new OffscreenCanvas(60, 40).getContext('2d');
      context.drawImage(shown, 0, 0, 60, 40);
      const { data } = context.getImageData(0, 0, 60, 40);
      return {
        source: shown.localName,
        sea: data.filter((red, index) => index % 4 === 0 && data[index + 2] > red + 30).length / 2400,
      };
    });
    console.log(`Firefox showed the terrain as ${source === 'img' ? 'its stand-in' : 'a shader'}.`);
    expect(sea).toBeGreaterThan(0.15);
    expect(sea).toBeLessThan(0.7);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
