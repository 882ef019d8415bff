// A processor's language is an object of three functions:
//   main(job)             the job's pasted code, with a program that prints a row of numbers for each of its samples
//   sampler(code, snippet)  a noise, with the sampling snippet pasted where its comment says
//   compile(programs)     a command for each program
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { test } from '../test.ts';

export function saved(name, text) {
  const path = test.info().outputPath(name);
  writeFileSync(path, text);
  return path;
}

/** Runs a command in the test's own folder, in a locale that writes decimal commas. */
export const run = ([program, ...args]) =>
  execFileSync(program, args, {
    cwd: test.info().outputPath(),
    env: { ...process.env, LANG: 'de_DE.UTF-8', OPENBLAS_NUM_THREADS: '1' },
    encoding: 'utf8',
    maxBuffer: 2 ** 24,
    stdio: 'pipe',
  });

/** Godot prints its version first. */
export const withoutGreeting = (text) => text.replace(/^Godot Engine .*/, '').trim();

export const rowsIn = (text) =>
  withoutGreeting(text)
    .split('\n')
    .map((line) => line.trim().split(' ').map(Number));

/** Each sample's five numbers, between the brackets that a language likes. */
export const literals = (samples, [open, close] = '[]', write = String) =>
  samples.map(({ x, y, z, period, seed }) => open + [x, y, z, period, seed].map(write).join(', ') + close).join(', ');

export const pastedBelow = (code, snippet) => `${code}\n${snippet}`;
