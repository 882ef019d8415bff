import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base } from '@playwright/test';
import { ROOT } from './site.ts';

const PROJECT = [
  '.gitignore',
  'LICENSE',
  'README.md',
  'astro.config.mjs',
  'content',
  'docs',
  'package-lock.json',
  'package.json',
  'public',
  'src',
  'tsconfig.json',
];

export const FRONT_MATTER = '---\ntitle: A new article\ndescription: It is new.\n---\n\n';

export function copyProject(to) {
  for (const name of PROJECT) cpSync(join(ROOT, name), join(to, name), { recursive: true });
  return to;
}

/** `scratch` is an empty folder outside the checkout. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async scratch({}, use) {
    const folder = mkdtempSync(join(tmpdir(), 'simplex-grid-'));
    await use(folder);
    rmSync(folder, { recursive: true, force: true });
  },
});
