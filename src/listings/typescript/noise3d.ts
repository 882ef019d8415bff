// The twelve gradients that have one 0 and two ±1, as x, y, z.
// prettier-ignore
const EDGES = new Float64Array([
  1, 1, 0,   -1, 1, 0,   1, -1, 0,   -1, -1, 0,
  1, 0, 1,   -1, 0, 1,   1, 0, -1,   -1, 0, -1,
  0, 1, 1,   0, -1, 1,   0, 1, -1,   0, -1, -1,
]);

// A corner's hash is i·PER_I + j·PER_J + k·PER_K, scrambled.
const PER_I = 0x9e3779b1 | 0;
const PER_J = 0x85ebca77 | 0;
const PER_K = 0xc2b2ae3d | 0;

/** What a corner adds at the offset (x, y, z) from it. */
function term3D(
  h: number,
  salt: number,
  x: number,
  y: number,
  z: number,
): number {
  let k = 0.5 - x * x - y * y - z * z;
  k = (k + Math.abs(k)) * 0.5; // max(k, 0), with no branch
  h = Math.imul(h ^ (h >>> 16), 0x27d4eb2f) + salt;
  h = Math.imul(h ^ (h >>> 15), 0x165667b1);
  const g = 3 * (((h >>> 16) * 12) >>> 16);
  const ramp = EDGES[g] * x + EDGES[g + 1] * y + EDGES[g + 2] * z;
  return k * k * (k * k) * ramp;
}

/** Visits four corners, stepping where the offset is largest. */
function walk3D(
  h: number,
  salt: number,
  x: number,
  y: number,
  z: number,
): number {
  let total = 0;
  for (let steps = 0; ; steps++) {
    total += term3D(h, salt, x, y, z);
    if (steps === 3) return total;
    if (x >= y && x >= z) {
      x -= 1;
      h = (h + PER_I) | 0;
    } else if (y >= z) {
      y -= 1;
      h = (h + PER_J) | 0;
    } else {
      z -= 1;
      h = (h + PER_K) | 0;
    }
    x += 1 / 6; // G3
    y += 1 / 6;
    z += 1 / 6;
  }
}

/**
 * Noise from −1 to 1. It repeats on a slant, 1173 units away.
 * The seed is whole. Keep seeds within 1000 of each other: some
 * that are far apart, as by 2^31, give related noise.
 */
export function noise3D(
  x: number,
  y: number,
  z: number,
  seed = 0,
): number {
  const s = (x + y + z) * (1 / 3); // F3
  const i = Math.floor(x + s);
  const j = Math.floor(y + s);
  const k = Math.floor(z + s);
  const t = (i + j + k) * (1 / 6); // G3
  const h =
    Math.imul(i, PER_I) + Math.imul(j, PER_J) + Math.imul(k, PER_K);
  const salt = Math.imul(seed, PER_I);
  return (
    76.88 * walk3D(h | 0, salt, x - i + t, y - j + t, z - k + t)
  );
}
