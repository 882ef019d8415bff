import { createMarkdownProcessor } from '@astrojs/markdown-remark';
import { parseHTML } from 'linkedom';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fillListing } from './fill-listing.ts';

const markdown = await createMarkdownProcessor({ shikiConfig: { theme: 'css-variables' } });

test.each(['ts', 'glsl', 'wgsl', 'py', 'c'])('filling grid.%s changes its two numbers and no more', async (lang) => {
  const source = readFileSync(
    new URL(`../listings/${{ ts: 'typescript', py: 'python' }[lang] ?? lang}/grid.${lang}`, import.meta.url),
    'utf8',
  ).trimEnd();
  const { code } = await markdown.render(`~~~${lang}\n${source}\n~~~`);
  const pre = parseHTML(code).document.querySelector('pre');
  fillListing(pre, { GRID_SIDE: 1e-7, GRID_DEGREES: -22.5 });
  fillListing(pre, { GRID_SIDE: 0.75, GRID_DEGREES: 30 });
  expect(pre.textContent).toBe(source.replace('SIDE = 1.0', 'SIDE = 0.75').replace('DEGREES = 0.0', 'DEGREES = 30.0'));
  expect(() => fillListing(pre, { GRID_SIZE: 1 })).toThrow(/sets GRID_SIZE/);
});
