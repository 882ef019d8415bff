import { cross, mean, range } from 'd3';
import { expect, test } from 'vitest';
import {
  cornerHash,
  hashedGradients,
  largestSum,
} from '../../../simplex/index.ts';
import { evenGradient } from './even-gradients.ts';
import { hash } from './unrelated-seeds.ts';

const CORNERS = cross(range(-40, 40), range(-40, 40));

test.each([
  [1, -22395, 42744],
  [10, 2180, -1198],
  [324, -485, 1023],
  [5048, 84, -420],
  [1, 0, 0],
  [2 ** 26, 0, 0],
  [2 ** 31, 0, 0],
])(
  'mixed twice, seeds %i apart pick alike only by chance, at a shift of (%i, %i)',
  (gap, across, up) => {
    const alike = mean(
      CORNERS,
      ([i, j]) =>
        hash(i, j, 7 + gap) >>> 29 ===
        hash(i + across, j + up, 7) >>> 29,
    );
    expect(Math.abs(alike - 1 / 8)).toBeLessThan(0.015);
  },
);

test.each([
  [10, [2180, -1198]],
  [5048, [84, -420]],
  [2 ** 31, [0, 0]],
])(
  'so it is with the package’s hash taken twice, at seeds %i apart',
  (gap, [across, up]) => {
    const gradient = (corner, seed) =>
      String(hashedGradients(seed)([cornerHash(corner, 0), 0]));
    const alike = mean(
      CORNERS,
      ([i, j]) =>
        gradient([i, j], 7 + gap) ===
        gradient([i + across, j + up], 7),
    );
    expect(Math.abs(alike - 1 / 8)).toBeLessThan(0.015);
  },
);

test('that hash still repeats where the released one does', () => {
  expect(hash(-5 + 29758, 7 + 19566, 3)).toBe(hash(-5, 7, 3));
});

test('the even gradients are sixteen, of length 1, equally spaced and equally likely, and their scale is 99.2', () => {
  const counts = Array(16).fill(0);
  for (const corner of CORNERS) {
    const [x, y] = evenGradient(cornerHash(corner, 0));
    const sixteenths = (Math.atan2(y, x) * 8) / Math.PI + 16;
    expect([Math.hypot(x, y), sixteenths]).toEqual([
      expect.closeTo(1, 12),
      expect.closeTo(Math.round(sixteenths), 9),
    ]);
    counts[Math.round(sixteenths) % 16]++;
  }
  // 400 each on average, with a standard deviation of 19.
  for (const count of counts)
    expect(Math.abs(count - 400)).toBeLessThan(70);
  expect(99.2 * largestSum(1)).toSatisfy(
    (peak) => peak < 1 && peak > 0.999,
  );
});
