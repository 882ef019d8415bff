// The triangles' side, and the angle of the first side.
const GRID_SIDE = 1.0;
const GRID_DEGREES = 0.0;

const COS = Math.cos((GRID_DEGREES * Math.PI) / 180);
const SIN = Math.sin((GRID_DEGREES * Math.PI) / 180);
const ROW_HEIGHT = 0.8660254037844386; // √3 / 2

/** From the plane to grid space. */
export function gridSkew(x: number, y: number): number[] {
  const along = (x * COS + y * SIN) / GRID_SIDE;
  const row = (y * COS - x * SIN) / GRID_SIDE / ROW_HEIGHT;
  return [along + row / 2, row];
}

/** From grid space to the plane. */
export function gridUnskew(u: number, v: number): number[] {
  const along = (u - v / 2) * GRID_SIDE;
  const up = v * ROW_HEIGHT * GRID_SIDE;
  return [along * COS - up * SIN, along * SIN + up * COS];
}

type GridTriangle = { corners: number[][]; weights: number[] };

/** The triangle around a point, in grid space. */
export function gridLocate(x: number, y: number): GridTriangle {
  const [u, v] = gridSkew(x, y);
  const [i, j] = [Math.floor(u), Math.floor(v)];
  const high = Math.max(u - i, v - j);
  const low = Math.min(u - i, v - j);
  const middle = u - i >= v - j ? [i + 1, j] : [i, j + 1];
  return {
    corners: [[i, j], middle, [i + 1, j + 1]],
    weights: [1 - high, high - low, low],
  };
}

/** The hexagon around a point: the corner of largest weight. */
export function nearestCorner(x: number, y: number): number[] {
  const { corners, weights } = gridLocate(x, y);
  return corners[weights.indexOf(Math.max(...weights))];
}
