import { create } from 'fontkitten';
import { PAGES } from './support/site.ts';
import { expect, test } from './support/test.ts';

/** Lays out one sample of each character in each face that sets it, even if its own place is hidden. */
function addSamples() {
  const samples = new Map();
  function note(text, { fontStyle, fontWeight, fontFamily }) {
    const font = `${fontStyle} ${fontWeight} 16px ${fontFamily}`;
    if (!fontFamily.includes('monospace')) samples.set(font, new Set([...(samples.get(font) ?? []), ...text]));
  }
  for (const element of document.querySelectorAll('body :not(script, style, math *)')) {
    const texts = [...element.childNodes].filter((node) => node instanceof Text);
    if (texts.length > 0) note(texts.map(({ data }) => data).join(''), getComputedStyle(element));
  }
  for (const [font, characters] of samples) {
    const sample = Object.assign(document.createElement('p'), { className: 'font-sample' });
    sample.style.font = font;
    sample.append([...characters].join('').replace(/[\s\u200b]/g, ''));
    document.body.append(sample);
  }
  return document.body.offsetHeight && document.fonts.ready;
}

test("every character outside code is set in the site's own fonts, which need no request", async ({ page }) => {
  const fontRequests = [];
  page.on('request', (request) => request.resourceType() === 'font' && fontRequests.push(request.url()));
  const session = await page.context().newCDPSession(page);
  await session.send('DOM.enable');
  await session.send('CSS.enable');
  const strays = [];
  for (const path of PAGES) {
    await page.goto(path);
    await page.evaluate(addSamples);
    const { root } = await session.send('DOM.getDocument');
    const { nodeIds } = await session.send('DOM.querySelectorAll', { nodeId: root.nodeId, selector: '.font-sample' });
    expect(nodeIds.length).toBeGreaterThan(1);
    for (const nodeId of nodeIds) {
      const { fonts } = await session.send('CSS.getPlatformFontsForNode', { nodeId });
      if (fonts.every(({ familyName }) => familyName.startsWith('Grid '))) continue;
      strays.push(`${path} ${(await session.send('DOM.getOuterHTML', { nodeId })).outerHTML}`);
    }
  }
  expect(strays).toEqual([]);
  expect(fontRequests).toEqual([]);
});

test('the subsets keep their copyright and kerning, drop the reserved names, and have the signs', async ({
  request,
}) => {
  const html = await (await request.get('./')).text();
  expect(html).not.toMatch(/KaTeX_|Source Serif/);
  const fonts = html.match(/(?<=font\/woff2;base64,)[^)]+/g).map((data) => create(Buffer.from(data, 'base64')));
  for (const font of fonts) {
    expect(`${font.familyName} ${font.fullName} ${font.postscriptName}`).toMatch(/^Grid (?!.*(KaTeX|Source))/);
    expect(font.copyright).toMatch(/Adobe|Design Science/);
  }
  const textFaces = fonts.filter(({ familyName }) => familyName.startsWith('Grid Serif'));
  expect(textFaces).toHaveLength(3);
  for (const font of textFaces) {
    expect([...'√≈≠'].filter((sign) => !font.hasGlyphForCodePoint(sign.codePointAt(0)))).toEqual([]);
    expect(font.directory.tables).toHaveProperty('GPOS');
  }
});
