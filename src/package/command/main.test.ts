import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { noise2D } from '../../simplex/index.ts';
import { probePoints } from '../index.ts';
import { judgeText } from './judge-text.ts';

const folder = mkdtempSync(join(tmpdir(), 'simplex-grid-'));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (args, input = '') =>
  spawnSync(process.execPath, [join(import.meta.dirname, 'main.ts'), ...args], {
    input,
    cwd: folder,
    encoding: 'utf8',
  });

const printed = (noise) =>
  probePoints(2)
    .map((point) => `${point.join(' ')} ${noise(point)}\n`)
    .join('');
const SOUND = printed(noise2D);
const WRONG_UNSKEW = '// Noise\ndouble F2=0.3660254038; double t=(i+j)*F2, X0=i-t;\n';

test('points prints the probe points', () => {
  const lines = run(['points', '--dimensions', '3']).stdout.trim().split('\n');
  expect(lines).toEqual(probePoints(3).map((point) => point.join(' ')));
});

test('check --json prints one object for standard input, and exits 0 on a caution', () => {
  const { status, stdout } = run(
    ['check', '--json', '-'],
    printed((point) => noise2D(point) / 2),
  );
  expect([status, JSON.parse(stdout)]).toMatchObject([0, { verdict: 'caution', findings: [{ id: 'faint' }] }]);
});

test('check judges each file as samples or as source, and exits 1 on a fault', () => {
  writeFileSync(join(folder, 'sound.txt'), `\ufeff${SOUND}`, 'utf16le');
  writeFileSync(join(folder, 'noise.c'), WRONG_UNSKEW);
  const { status, stdout } = run(['check', 'sound.txt', 'noise.c']);
  expect(status).toBe(1);
  expect(stdout).toContain('sound.txt: verdict: sound.');
  expect(stdout).toContain(`noise.c:2:${WRONG_UNSKEW.split('\n')[1].lastIndexOf('F2') + 1}: fault: `);
});

test('check goes on after a file that it cannot judge, and exits 2', () => {
  const { status, stdout, stderr } = run(['check', '--json', 'absent.txt', '-'], SOUND.slice(0, 5000));
  expect([status, JSON.parse(stdout).map(Object.keys)]).toEqual([2, Array(2).fill(['file', 'error'])]);
  expect(stderr).toMatch(/absent.txt: There is no such file.\n.*Too little to judge/);
});

test('a mistyped option exits 2, not 1 as a fault does', () => {
  const { status, stderr } = run(['points', '--dimensions', '4']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('takes 2 or 3')]);
});

test('source is told from output by what it holds', () => {
  expect(judgeText('-', WRONG_UNSKEW)).toMatchObject({ kind: 'source', verdict: 'fault' });
  expect(judgeText('out.js', SOUND)).toMatchObject({ kind: 'samples', verdict: 'sound' });
  expect(judgeText('-', 'F2 = 0.5\nG2 = 0.25')).toMatchObject({ kind: 'source', verdict: 'fault' });
  expect(() => judgeText('out.js', SOUND.slice(0, 5000))).toThrow('Too little');
  expect(judgeText('menu.c', 'int main(void) { return 0; }')).toMatchObject({ kind: 'source', verdict: 'other' });
  expect(() => judgeText('-', 'Traceback:\n  value = noise(x * 2, y)\nIndexError')).toThrow('No samples');
  expect(() => judgeText('-', '0.1 0.2 0.366025\n0.3 0.4 0.211325\n')).toThrow('No samples');
});
