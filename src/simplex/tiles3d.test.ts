import { cross } from 'd3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hashedGradients3D, tiledNoise3D } from './index.ts';

const seeded = { seed: 2001, numRuns: 300 };
const triples = (part) => fc.tuple(part, part, part);
// Sixty-fourths stay exact when whole periods are added.
const point = triples(fc.integer({ min: -6400, max: 6400 }).map((whole) => whole / 64));
const periodsTo = (most) => fc.integer({ min: 1, max: most / 3 }).map((thirds) => 3 * thirds);
const anyPeriod = fc.oneof(periodsTo(60), periodsTo(3e8));

test('it is the sum over every corner nearby, each named by its place in the tile', () => {
  const around = [-1, 0, 1, 2];
  fc.assert(
    fc.property(point, anyPeriod, fc.integer(), ([x, y, z], period, seed) => {
      let total = 0;
      for (const steps of cross(around, around, around)) {
        const [i, j, k] = [x, y, z].map((value, axis) => Math.floor(value + (x + y + z) / 3) + steps[axis]);
        const place = [i, j, k].map((index) => index - (i + j + k) / 6);
        const name = place.map((value) => Math.round(6 * (value - period * Math.floor(value / period))));
        const [gx, gy, gz] = hashedGradients3D(seed)(name);
        const [dx, dy, dz] = [x - place[0], y - place[1], z - place[2]];
        total += Math.max(0, 0.5 - dx * dx - dy * dy - dz * dz) ** 4 * (gx * dx + gy * dy + gz * dz);
      }
      expect(tiledNoise3D([x, y, z], period, seed)).toBeCloseTo(76.88 * total, 10);
    }),
    seeded,
  );
});

test('tiles repeat to the last bit, along each axis and either way', () => {
  fc.assert(
    fc.property(point, anyPeriod, triples(fc.integer({ min: -999, max: 999 })), (at, period, turns) => {
      const moved = at.map((value, axis) => value + turns[axis] * period);
      expect(tiledNoise3D(moved, period)).toBe(tiledNoise3D(at, period));
    }),
    seeded,
  );
  expect(tiledNoise3D([3 * 2 ** 900, 0.4, 0.1], 3)).toBe(tiledNoise3D([0, 0.4, 0.1], 3));
});

test('there is no seam at the face of a tile, nor at its middle, where the point is wrapped', () => {
  fc.assert(
    fc.property(point, anyPeriod, fc.nat(2), fc.constantFrom(0, 0.5), (at, period, axis, share) => {
      const [before, after] = [-1e-5, 1e-5].map((step) => tiledNoise3D(at.with(axis, share * period + step), period));
      expect(after).toBeCloseTo(before, 3);
    }),
    seeded,
  );
});
