const F2 = 0.36602540378443865; // (√3 − 1) / 2
const G2 = 0.2113248654051871; // (3 − √3) / 6

type Vec2 = [number, number];
type Triangle = { corners: Vec2[]; weights: number[] };

/** From the plane to grid space. */
export function skew(x: number, y: number): Vec2 {
  const s = (x + y) * F2;
  return [x + s, y + s];
}

/** From grid space to the plane. */
export function unskew(u: number, v: number): Vec2 {
  const t = (u + v) * G2;
  return [u - t, v - t];
}

/** The triangle around a point, in grid space. */
export function locate(x: number, y: number): Triangle {
  const [u, v] = skew(x, y);
  const [i, j] = [Math.floor(u), Math.floor(v)];
  const high = Math.max(u - i, v - j);
  const low = Math.min(u - i, v - j);
  const middle: Vec2 = u - i >= v - j ? [i + 1, j] : [i, j + 1];
  return {
    corners: [[i, j], middle, [i + 1, j + 1]],
    weights: [1 - high, high - low, low],
  };
}

const GX = new Float64Array([1, -1, 1, -1, 1, -1, 0, 0]);
const GY = new Float64Array([1, 1, -1, -1, 0, 0, 1, -1]);

// A corner's hash is i·HI + j·HJ + seed·HS, scrambled.
// Seeds shift one field, and some overlap. For unrelated ones, hash
// the corner with seed 0, then hash (that, 0) with the seed.
const HI = 0x9e3779b1 | 0;
const HJ = 0x85ebca77 | 0;
const HS = 0xc2b2ae3d | 0;

function term(h: number, dx: number, dy: number): number {
  const k = 0.5 - dx * dx - dy * dy;
  if (k <= 0) return 0;
  h = Math.imul(h ^ (h >>> 16), 0x27d4eb2f);
  const g = Math.imul(h ^ (h >>> 15), 0x165667b1) >>> 29;
  return k * k * (k * k) * (GX[g] * dx + GY[g] * dy);
}

/** From −1 to 1. Repeats locate's steps, to make no arrays. */
export function noise(x: number, y: number, seed = 0): number {
  const s = (x + y) * F2;
  const i = Math.floor(x + s);
  const j = Math.floor(y + s);
  const t = (i + j) * G2;
  const dx = x - i + t;
  const dy = y - j + t;
  const di = dx >= dy ? 1 : 0;
  const h =
    Math.imul(i, HI) + Math.imul(j, HJ) + Math.imul(seed, HS);
  const total =
    term(h, dx, dy) +
    term(h + (di ? HI : HJ), dx - di + G2, dy - 1 + di + G2) +
    term(h + HI + HJ, dx - 1 + 2 * G2, dy - 1 + 2 * G2);
  return 70 * total;
}
