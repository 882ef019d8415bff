import * as simplex from '../../simplex/index.ts';
import { dot, subtract } from '../../simplex/vector.ts';

export interface CornerValues {
  /** In grid space. The first corner is the cell. */
  corner: number[];
  /** From the corner to the point, in the plane. */
  offset: number[];
  hash: number;
  gradient: simplex.Point;
  kernel: number;
  /** The kernel times the gradient's dot product with the offset. The result is the scale times their sum. */
  share: number;
}

export interface PointValues {
  note: string;
  point: number[];
  seed: number;
  skewed: number[];
  cell: number[];
  corners: CornerValues[];
  scale: number;
  result: number;
}

const PLANE = { hash: simplex.cornerHash, gradients: simplex.hashedGradients, noise: simplex.noise2D };
const SPACE = { hash: simplex.cornerHash3D, gradients: simplex.hashedGradients3D, noise: simplex.noise3D };

function valuesAt(note: string, point: number[], seed = 0): PointValues {
  const { hash, gradients, noise } = point.length === 2 ? PLANE : SPACE;
  const scale = point.length === 2 ? simplex.NOISE_SCALE : simplex.NOISE_SCALE_3D;
  const skewed = simplex.skew(point);
  const corners = simplex.locate(point).corners.map((corner) => {
    const offset = simplex.unskew(subtract(skewed, corner));
    const gradient = gradients(seed)(corner);
    const kernel = simplex.kernel(dot(offset, offset));
    return { corner, offset, hash: hash(corner, seed), gradient, kernel, share: simplex.cornerTerm(offset, gradient) };
  });
  return { note, point, seed, skewed, cell: corners[0].corner, corners, scale, result: noise(point, seed) };
}

/** Every step of the noise at a few points. Readers' tests read this as JSON: raise `version` if its shape changes. */
export const TEST_VALUES = {
  version: 1,
  noise2D: [
    valuesAt('Near the origin', [0.3, 0.1]),
    valuesAt('Negative', [-1.7, -2.4]),
    valuesAt('A tie', [1.25, 1.25]),
    valuesAt('Another seed', [12.5, -3.25], 42),
    valuesAt('Far out', [-5000.5, 9000.25]),
  ],
  noise3D: [
    valuesAt('Near the origin', [0.3, 0.1, 0.7]),
    valuesAt('Negative', [-1.7, -2.4, -0.3]),
    valuesAt('A tie', [2.375, 2.375, 2.375]),
    valuesAt('Another seed', [12.5, -3.25, 1.1], 42),
    valuesAt('Far out', [-5000.5, 9000.25, 700.125]),
  ],
};
