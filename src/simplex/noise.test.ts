import fc from 'fast-check';
import { buildPermutationTable, createNoise2D } from 'simplex-noise';
import { expect, test } from 'vitest';
import {
  cornerHash,
  fractalNoise,
  G2,
  hashedGradients,
  largestSum,
  locate,
  noise2D,
  rawNoise,
  rawNoiseOnGrid,
  unskew,
} from './index.ts';

const seeded = { seed: 2001, numRuns: 1000 };
const coordinate = fc.integer({ min: -3e8, max: 3e8 }).map((whole) => whole / 1e6);

function randomSource() {
  let state = 12345;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

test('with its gradients, 70 times ours is the simplex-noise package', () => {
  const theirs = createNoise2D(randomSource());
  const table = buildPermutationTable(randomSource());
  const gradients = [
    [1, 1],
    [-1, 1],
    [1, -1],
    [-1, -1],
    [1, 0],
    [-1, 0],
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
    [0, 1],
    [0, -1],
  ];
  const gradientAt = ([i, j]) => gradients[table[(i & 255) + table[j & 255]] % 12];
  fc.assert(
    fc.property(coordinate, coordinate, (x, y) => {
      expect(Math.abs(70 * rawNoise([x, y], gradientAt) - theirs(x, y))).toBeLessThan(1e-9);
    }),
    seeded,
  );
});

test.each([2, 3, 4])('in %i dimensions, no corner outside the simplex would add anything', (n) => {
  const gradientAt = (corner) => corner.map((value, axis) => Math.sin(value * 3 + corner[0] + axis));
  let around = [[]];
  for (let axis = 0; axis < n; axis++)
    around = around.flatMap((start) => [-1, 0, 1, 2].map((step) => [...start, step]));
  fc.assert(
    fc.property(fc.array(coordinate, { minLength: n, maxLength: n }), (point) => {
      const [base] = locate(point).corners;
      let everyCorner = 0;
      for (const corner of around.map((steps) => steps.map((step, axis) => step + base[axis]))) {
        const d = unskew(corner).map((value, axis) => point[axis] - value);
        const slope = gradientAt(corner).reduce((total, g, axis) => total + g * d[axis], 0);
        everyCorner += Math.max(0, 0.5 - Math.hypot(...d) ** 2) ** 4 * slope;
      }
      expect(rawNoise(point, gradientAt)).toBeCloseTo(everyCorner, 11);
    }),
    { ...seeded, numRuns: 100 },
  );
});

test('a search of the triangle finds no sum above the one at the middle of an edge', () => {
  let largest = 0;
  for (let u = 0; u <= 120; u++) {
    for (let v = 0; v <= u; v++) {
      const point = unskew([u / 120, v / 120]);
      const towardsPoint = (corner) => {
        const d = unskew(corner).map((value, axis) => point[axis] - value);
        return d.map((value) => value / (Math.hypot(...d) || 1));
      };
      largest = Math.max(largest, rawNoise(point, towardsPoint));
    }
  }
  expect(largest).toBeCloseTo(largestSum(1), 12);
  expect(1 / largestSum(1)).toBeCloseTo(99.204, 3);
  expect(1 / largestSum(Math.SQRT2)).toBeCloseTo(70.148, 3);
});

test('in every dimension the altitude is √(1/2), and from six on no kernel reaches the centre', () => {
  for (let n = 2; n <= 9; n++) {
    const centre = unskew(Array.from({ length: n }, (_, axis) => (n - axis) / (n + 1)));
    // A weight falls from 1 to 0 over one altitude, so its steepness is one over that.
    const nudged = centre.map((_, axis) => locate(centre.with(axis, centre[axis] + 1e-3)).weights);
    locate(centre).weights.forEach((weight, corner) => {
      expect(Math.hypot(...nudged.map((weights) => (weights[corner] - weight) / 1e-3))).toBeCloseTo(Math.SQRT2, 9);
    });
    const towardsCentre = (corner) => unskew(corner).map((value, axis) => centre[axis] - value);
    expect(rawNoise(centre, towardsCentre) > 0, `${n}D`).toBe(n < 6);
  }
});

test('the hash agrees with arbitrary-precision integers', () => {
  expect([cornerHash([1, 2], 3), cornerHash([-5, 7], 0)]).toEqual([1525955662, 3296847959]);
});

test('the hash picks eight gradients evenly, whatever the neighbour picked', () => {
  const pairs = new Map();
  for (let i = -100; i < 100; i++) {
    for (let j = -100; j < 100; j++) {
      const key = String([hashedGradients(0)([i, j]), hashedGradients(0)([i + 1, j])]);
      pairs.set(key, (pairs.get(key) ?? 0) + 1);
    }
  }
  expect(pairs.size).toBe(64);
  // 625 each on average, with a standard deviation of 25.
  for (const count of pairs.values()) expect(Math.abs(count - 625)).toBeLessThan(100);
});

test('the noise stays within ±1, and is the noise on the grid of −G2', () => {
  fc.assert(
    fc.property(coordinate, coordinate, fc.nat(99), (x, y, seed) => {
      const value = noise2D([x, y], seed);
      expect(Math.abs(value)).toBeLessThan(1);
      expect(70 * rawNoiseOnGrid([x, y], hashedGradients(seed), 0.5, -G2)).toBeCloseTo(value, 9);
      expect(fractalNoise([x, y], seed, 2)).toBeCloseTo((2 * value + noise2D([2 * x, 2 * y], seed + 1)) / 3, 12);
    }),
    seeded,
  );
});

test('bad input names its cause', () => {
  const level = () => [0, 0];
  expect(() => rawNoise([0, Infinity], level)).toThrow(/finite/);
  expect(() => rawNoise([0, 0], level, NaN)).toThrow(/squared radius must be a finite/);
  expect(() => rawNoise([0, 0], level, -1)).toThrow(/negative/);
  expect(() => rawNoise([0, 0, 0], level)).toThrow(/gradient has dimension 2, but the point has 3/);
  expect(() => rawNoise([0, 0], () => [NaN, 0])).toThrow(/of the gradient/);
});
