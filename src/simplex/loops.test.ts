import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hashedGradients3D, loopingNoise, rawNoise, turnToDiagonal } from './index.ts';

const seeded = { seed: 2001, numRuns: 300 };
const coordinate = fc.integer({ min: -1e8, max: 1e8 }).map((whole) => whole / 999_983);
const point = fc.tuple(coordinate, coordinate);
// These stay exact when whole loops are added.
const phase = fc.nat(1024).map((whole) => whole / 1024);
const fewSteps = fc.integer({ min: 1, max: 40 });
const anySteps = fc.oneof(fewSteps, fc.integer({ min: 1, max: 2 ** 32 }));

test('four steps have their known value at time 0.7', () => {
  expect(loopingNoise([0.3, 0.1], 0.7 / (2 * Math.sqrt(3)), 4)).toBeCloseTo(0.3855039536, 9);
});

test('it is a turned slice of 3D noise whose corners are named round the loop', () => {
  fc.assert(
    fc.property(point, phase, fewSteps, fc.integer(), (at, phase, steps, seed) => {
      const gradientAt = ([i, j, k]) => hashedGradients3D(seed)([i - k, j - k, k - steps * Math.floor(k / steps)]);
      const turned = turnToDiagonal([...at, phase * steps * Math.sqrt(0.75)]);
      expect(loopingNoise(at, phase, steps, seed)).toBeCloseTo(76.88 * rawNoise(turned, gradientAt), 10);
    }),
    seeded,
  );
});

test('it loops to the last bit, forwards and backwards', () => {
  fc.assert(
    fc.property(point, phase, anySteps, fc.integer(), (at, phase, steps, loops) => {
      expect(loopingNoise(at, phase + loops, steps)).toBe(loopingNoise(at, phase, steps));
    }),
    seeded,
  );
  expect(loopingNoise([0.3, 0.1], -1e300, 4)).toBe(loopingNoise([0.3, 0.1], 0, 4));
});

test('neither the picture nor its speed jumps at the end of the loop, or at its middle, where the phase is wrapped', () => {
  fc.assert(
    fc.property(point, fewSteps, fc.constantFrom(0, 0.5, 1), (at, steps, join) => {
      const [before, on, after] = [-1e-4, 0, 1e-4].map((part) => loopingNoise(at, join + part / steps, steps));
      expect(after - on).toBeCloseTo(on - before, 6);
    }),
    seeded,
  );
});

test('the longest loop is as precise as a short one', () => {
  const [before, after] = [0.3, 0.3 + 1e-9].map((x) => loopingNoise([x, 0.1], 0.4, 2 ** 32));
  expect(Math.abs(after - before)).toSatisfy((change) => change > 0 && change < 1e-8);
});

test.each([1, 2, 6])('a loop of %i steps does not come round early', (steps) => {
  const frameAt = (phase) => Array.from({ length: 200 }, (_, n) => loopingNoise([n * 0.618, n * 0.414], phase, steps));
  const first = frameAt(0);
  for (const parts of [2, 3, 6])
    expect(Math.max(...frameAt(1 / parts).map((value, n) => Math.abs(value - first[n])))).toBeGreaterThan(0.2);
});
