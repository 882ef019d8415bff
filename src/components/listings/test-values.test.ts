import { expect, test } from 'vitest';
import { noise3D } from '../../listings/typescript/noise3d.ts';
import { noise } from '../../listings/typescript/simplex.ts';
import { TEST_VALUES } from './test-values.ts';

const published = JSON.parse(JSON.stringify(TEST_VALUES));
const sum = (values) => values.reduce((total, value) => total + value, 0);
const near = (values, places = 9) => values.map((value) => expect.closeTo(value, places));

test('version 1 has this shape, and these values', () => {
  const [first, negative, , seeded] = published.noise2D;
  expect(Object.keys(published)).toEqual(['version', 'noise2D', 'noise3D']);
  expect(published.version).toBe(1);
  expect(Object.keys(first)).toEqual(['note', 'point', 'seed', 'skewed', 'cell', 'corners', 'scale', 'result']);
  expect(Object.keys(first.corners[0])).toEqual(['corner', 'offset', 'hash', 'gradient', 'kernel', 'share']);
  expect([first.result, seeded.result]).toEqual(near([0.7857755937, 0.8445884588]));
  expect(negative).toMatchObject({ skewed: near([-3.200704, -3.900704], 6), cell: [-4, -4] });
});

function wholeHash([i, j, k], seed) {
  const low = (value) => BigInt.asUintN(32, value);
  let h = low(BigInt(i) * 0x9e3779b1n + BigInt(j) * 0x85ebca77n + BigInt(k ?? seed) * 0xc2b2ae3dn);
  h = low((h ^ (h >> 16n)) * 0x27d4eb2fn + (k === undefined ? 0n : BigInt(seed) * 0x9e3779b1n));
  return Number(low((h ^ (h >> 15n)) * 0x165667b1n));
}

test.each([...published.noise2D, ...published.noise3D])('$note, $point: each step follows from the last', (values) => {
  const { point, seed, skewed, cell, corners, scale, result } = values;
  const [f, g] = point.length === 2 ? [(Math.sqrt(3) - 1) / 2, (3 - Math.sqrt(3)) / 6] : [1 / 3, 1 / 6];
  expect(skewed).toEqual(near(point.map((value) => value + f * sum(point))));
  expect(cell).toEqual(skewed.map(Math.floor));
  for (const { corner, offset, hash, gradient, kernel, share } of corners) {
    expect(offset).toEqual(near(point.map((value, axis) => value - corner[axis] + g * sum(corner))));
    expect(hash).toBe(wholeHash(corner, seed));
    expect(kernel).toBeCloseTo(Math.max(0, 0.5 - Math.hypot(...offset) ** 2) ** 4, 12);
    expect(share).toBeCloseTo(kernel * sum(offset.map((value, axis) => value * gradient[axis])), 12);
  }
  expect(result).toBeCloseTo(scale * sum(corners.map(({ share }) => share)), 12);
  expect(result).toBeCloseTo(point.length === 2 ? noise(...point, seed) : noise3D(...point, seed), 9);
  // A result of 0 would pass a port that does nothing.
  expect(Math.abs(result)).toBeGreaterThan(0.01);
});
