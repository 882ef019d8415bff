const TILE_GX = new Float64Array([1, -1, 1, -1, 1, -1, 0, 0]);
const TILE_GY = new Float64Array([1, 1, -1, -1, 0, 0, 1, -1]);

/** Which of those eight gradients a corner has. */
function tilePick(i: number, j: number, seed: number): number {
  let h = Math.imul(i, 0x9e3779b1) + Math.imul(j, 0x85ebca77);
  h += Math.imul(seed, 0xc2b2ae3d);
  h = Math.imul(h ^ (h >>> 16), 0x27d4eb2f);
  return Math.imul(h ^ (h >>> 15), 0x165667b1) >>> 29;
}

/**
 * Noise from −1 to 1 that repeats along x and y. The period is
 * a whole number from 3 to 10 million, and the seed is whole.
 * Some periods above 1248 also repeat inside the tile, but 2048 and
 * 4096 do not.
 */
export function tiledNoise(
  x: number,
  y: number,
  period: number,
  seed = 0,
): number {
  // m / period stands in for F2, and m / n for G2.
  const m = Math.floor(period * 0.36602540378443865);
  const n = period + 2 * m;
  const width = period * n;
  x -= period * Math.floor(x / period);
  y -= period * Math.floor(y / period);
  const u = x + ((x + y) * m) / period;
  const v = y + ((x + y) * m) / period;
  const [i, j] = [Math.floor(u), Math.floor(v)];
  const middle = u - i >= v - j ? [i + 1, j] : [i, j + 1];
  let total = 0;
  for (const [ci, cj] of [[i, j], middle, [i + 1, j + 1]]) {
    // The corner's place, in whole nths: wrapped, it is its name.
    const cx = n * ci - m * (ci + cj);
    const cy = n * cj - m * (ci + cj);
    const g = tilePick(
      (cx + width) % width,
      (cy + width) % width,
      seed,
    );
    const [dx, dy] = [x - cx / n, y - cy / n];
    const k = Math.max(0, 0.5 - dx * dx - dy * dy);
    total += k ** 4 * (TILE_GX[g] * dx + TILE_GY[g] * dy);
  }
  return 70 * total;
}
