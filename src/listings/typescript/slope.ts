const SLOPE_GX = new Float64Array([1, -1, 1, -1, 1, -1, 0, 0]);
const SLOPE_GY = new Float64Array([1, 1, -1, -1, 0, 0, 1, -1]);

/**
 * Which of those eight gradients a corner has.
 * Seeds shift one field, and some overlap. For unrelated ones, hash
 * the corner with seed 0, then hash (that, 0) with the seed.
 */
function slopePick(i: number, j: number, seed: number): number {
  let h = Math.imul(i, 0x9e3779b1) + Math.imul(j, 0x85ebca77);
  h += Math.imul(seed, 0xc2b2ae3d);
  h = Math.imul(h ^ (h >>> 16), 0x27d4eb2f);
  return Math.imul(h ^ (h >>> 15), 0x165667b1) >>> 29;
}

type Sloped = [value: number, alongX: number, alongY: number];

/** The noise, from −1 to 1, and its slope. The seed is whole. */
export function noiseWithSlope(
  x: number,
  y: number,
  seed = 0,
): Sloped {
  const F = 0.36602540378443865; // (√3 − 1) / 2
  const G = 0.2113248654051871; // (3 − √3) / 6
  const i = Math.floor(x + (x + y) * F);
  const j = Math.floor(y + (x + y) * F);
  const x0 = x - i + (i + j) * G;
  const y0 = y - j + (i + j) * G;
  const lower = x0 >= y0 ? 1 : 0;
  let value = 0;
  let alongX = 0;
  let alongY = 0;
  for (let steps = 0; steps < 3; steps++) {
    const di = (steps + lower) >> 1; // 0, then lower, then 1
    const dj = steps - di;
    const dx = x0 - di + steps * G;
    const dy = y0 - dj + steps * G;
    const k = 0.5 - dx * dx - dy * dy;
    if (k <= 0) continue;
    const g = slopePick(i + di, j + dj, seed);
    const ramp = SLOPE_GX[g] * dx + SLOPE_GY[g] * dy;
    const k3 = k * k * k;
    value += k3 * k * ramp;
    alongX += k3 * (k * SLOPE_GX[g] - 8 * ramp * dx);
    alongY += k3 * (k * SLOPE_GY[g] - 8 * ramp * dy);
  }
  return [70 * value, 70 * alongX, 70 * alongY];
}
