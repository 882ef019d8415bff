// Simplex noise as a row of stages, so that a mistake is the same recipe with one stage replaced.
import { skewFactor, unskewFactor } from '../../simplex/factors.ts';
import { SEAMLESS_RADIUS_SQUARED } from '../../simplex/noise.ts';
import { add, dot, subtract, sum, type Point } from '../../simplex/vector.ts';
import { range } from '../integers.ts';

/** A corner's role is its place in the simplex: 0 for the base corner, up to n for the far one. */
export interface Recipe {
  readonly toGrid: (point: Point) => Point;
  readonly floor: (coordinate: number, axis: number) => number;
  readonly baseToPlane: (base: Point) => Point;
  /** From the base corner to each corner, in grid space. */
  readonly steps: (fractions: Point, point: Point) => readonly Point[];
  readonly stepToPlane: (step: Point, role: number) => Point;
  /** From a corner to the point, given the right offsets. */
  readonly offset: (offsets: readonly Point[], role: number, steps: readonly Point[]) => Point;
  readonly distanceSquared: (offsets: readonly Point[], role: number) => number;
  readonly radiusSquared: (role: number) => number;
  /** A corner's say, from the squared radius less the squared distance. */
  readonly kernel: (room: number, role: number) => number;
  /** What the gradient is multiplied with. */
  readonly ramp: (offsets: readonly Point[], role: number) => Point;
  /** Up to eight integers. Corners that have the same ones share a gradient. */
  readonly hashed: (base: Point, steps: readonly Point[], role: number) => Point;
}

/** M(b), without the checks of `slide`, which a search would repeat a million times. */
export const slideBy =
  (b: number) =>
  (point: Point): Point => {
    const shift = b * sum(point);
    return point.map((value) => value + shift);
  };

/** Ports do not sum a step: they write G, 2·G and so on, which differs if the step is wrong. */
export const stepWith =
  (g: number) =>
  (step: Point, role: number): Point =>
    step.map((value) => value - role * g);

/** The stages that add `f` times the sum to skew, and subtract `g` times it to unskew. */
export const withFactors = (f: number, g: number): Pick<Recipe, 'toGrid' | 'baseToPlane' | 'stepToPlane'> => ({
  toGrid: slideBy(f),
  baseToPlane: slideBy(-g),
  stepToPlane: stepWith(g),
});

/** Each axis's place in the order of the fractions, 0 for the largest. On a tie the earlier axis is first. */
export function ranks(fractions: Point): number[] {
  return fractions.map((value, axis) => {
    let ahead = 0;
    for (let other = 0; other < fractions.length; other++) {
      if (fractions[other] > value || (fractions[other] === value && other < axis)) ahead++;
    }
    return ahead;
  });
}

export function stepsByRank(rankOf: Point): Point[] {
  const steps = [];
  for (let role = 0; role <= rankOf.length; role++) steps.push(rankOf.map((rank) => (rank < role ? 1 : 0)));
  return steps;
}

export const soundRecipe = (n: number): Recipe => ({
  ...withFactors(skewFactor(n), unskewFactor(n)),
  floor: Math.floor,
  steps: (fractions) => stepsByRank(ranks(fractions)),
  offset: (offsets, role) => offsets[role],
  distanceSquared: (offsets, role) => dot(offsets[role], offsets[role]),
  radiusSquared: () => SEAMLESS_RADIUS_SQUARED,
  kernel: (room) => (room > 0 ? room * room * room * room : 0),
  ramp: (offsets, role) => offsets[role],
  hashed: (base, steps, role) => add(base, steps[role]),
});

/** One corner's share of a value is `say` times the dot product of `ramp` and the gradient that `key` names. */
export interface Term {
  readonly key: number;
  readonly say: number;
  readonly ramp: Point;
}

/** A noise with its gradients left open. */
export type Model = (point: Point) => Term[];

/** Six bits an integer tell apart the corners of one patch, and keep them in order. */
export const keyOf = (integers: Point): number => integers.reduce((key, value) => key * 64 + ((value + 32) & 63), 1);

/** The corner near the origin that has this key. */
export const cornerOf = (key: number, n: number): Point =>
  range(n).map((axis) => (Math.floor(key / 64 ** (n - 1 - axis)) % 64) - 32);

export const modelOf =
  (recipe: Recipe): Model =>
  (point) => {
    const gridPoint = recipe.toGrid(point);
    const base = gridPoint.map(recipe.floor);
    const steps = recipe.steps(subtract(gridPoint, base), point);
    const fromBase = subtract(point, recipe.baseToPlane(base));
    const right = steps.map((step, role) => subtract(fromBase, recipe.stepToPlane(step, role)));
    const offsets = steps.map((_, role) => recipe.offset(right, role, steps));
    return offsets.map((_, role) => ({
      key: keyOf(recipe.hashed(base, steps, role)),
      say: recipe.kernel(recipe.radiusSquared(role) - recipe.distanceSquared(offsets, role), role),
      ramp: recipe.ramp(offsets, role),
    }));
  };
