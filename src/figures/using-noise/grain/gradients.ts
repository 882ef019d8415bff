import { range } from 'd3';
import { evenGradient } from '../../../listings/typescript/recipes/even-gradients.ts';
import { cornerHash, cornerSlope, hashedGradients, locate, unskew, type GradientAt } from '../../../simplex/index.ts';
import { add, bearing, length, subtract } from '../../../simplex/vector.ts';

const SEED = 1;
export const SECTORS = 24;

export const eight = hashedGradients(SEED);

export const sixteen: GradientAt = (corner) => evenGradient(cornerHash(corner, SEED));

/** The share of the steepest tenth of the slopes that faces into each sector. The first is centred on the x axis. */
export function steepShares(gradientAt: GradientAt): number[] {
  const slopes = range(40_000).map((index) => {
    const point = [(index % 200) * 1.618, Math.floor(index / 200) * 2.236];
    const parts = locate(point).corners.map((corner) =>
      cornerSlope(subtract(point, unskew(corner)), gradientAt(corner)),
    );
    const slope = parts.reduce(add);
    return { steepness: length(slope), sector: Math.round((bearing(slope) / 360 + 1) * SECTORS) % SECTORS };
  });
  const steep = slopes.sort((p, q) => q.steepness - p.steepness).slice(0, slopes.length / 10);
  return range(SECTORS).map((index) => steep.filter(({ sector }) => sector === index).length / steep.length);
}
