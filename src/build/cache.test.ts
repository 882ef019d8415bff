import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'rolldown';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cached } from './cache.ts';
import { fingerprints } from './fingerprints.ts';

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'simplex-grid-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test('a file is made once for the same inputs, and again for any others', async () => {
  vi.stubEnv('SIMPLEX_GRID_CACHE', scratchFolder());
  onTestFinished(() => vi.unstubAllEnvs());
  let made = 0;
  const get = async (...inputs) => String(await cached(inputs, async () => Buffer.from(`file ${++made}`)));
  expect(await get('a', 'bc')).toBe('file 1');
  expect(await get('ab', 'c')).toBe('file 2');
  expect(await get('a', 'bc')).toBe('file 1');
});

const FILES = {
  'entry.js': "export { default } from './picture.js?fingerprint'; export * from './unrelated.js';",
  'picture.js': "export { colour } from './palette.js'; export const later = () => import('./lazy.js');",
  'palette.js': "import './picture.js'; export { colour } from './deep.js';",
  'deep.js': 'export const colour = 1;',
  'lazy.js': 'export const size = 1;',
  'unrelated.js': 'export const other = 1;',
};

async function fingerprintWith(changedFile) {
  const folder = scratchFolder();
  for (const [file, code] of Object.entries(FILES))
    writeFileSync(join(folder, file), file === changedFile ? code.replace('1', '2') : code);
  const { output } = await build({ input: join(folder, 'entry.js'), plugins: [fingerprints()], write: false });
  return /[\da-f]{64}/.exec(output[0].code)[0];
}

test('a fingerprint follows every import, and neither the folder nor other files', async () => {
  const original = await fingerprintWith();
  expect(await fingerprintWith('unrelated.js')).toBe(original);
  expect(await fingerprintWith('deep.js')).not.toBe(original);
  expect(await fingerprintWith('lazy.js')).not.toBe(original);
});
