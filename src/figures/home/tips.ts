// What the figures of steps 2 to 4 share: a cell whose two sides have handles at their tips.
import { drawCell } from '../../drawing/cell.ts';
import { across, drawCells, drawTriangles, SQUARES, type Basis } from '../../drawing/grid.ts';
import type { AnyPen, Pen } from '../../drawing/pen.ts';
import { fixed } from '../../numbers/format.ts';
import type { Point } from '../../simplex/index.ts';
import { add, bearing, clamp, length, polar, subtract } from '../../simplex/vector.ts';

export type Sides = { first: Point; second: Point };

export const frame = { height: 300, view: { centre: [0.3, 0.22], unit: 112 } };

// No longer than this, a side fits the frame whichever way it is turned.
const LONGEST = 1.1;
const SHORTEST = 0.35;

export function drawGrids(pen: AnyPen, basis: Basis): void {
  drawCells(pen, 'faint', SQUARES);
  drawTriangles(pen, basis);
}

export function drawTips<State>(
  pen: Pen<State>,
  basis: Basis,
  isLit: boolean,
  names: readonly string[],
  move: (side: keyof Sides, tip: Point) => Partial<State>,
): void {
  drawCell(pen, basis, isLit);
  (['first', 'second'] as const).forEach((side, index) => {
    const tip = basis[index];
    pen.label(side, tip, names[index], polar(1, bearing(tip) + (index ? 35 : -35)), 16);
    pen.handle({ style: side, name: `Tip of the ${side} side`, at: tip, move: (point) => move(side, point) });
  });
}

/** Two tips that move freely, short of pushing the far corner out of the frame. */
export function drawFreeTips(pen: Pen<Sides>, sides: Sides, isLit: boolean): void {
  drawTips(pen, [sides.first, sides.second], isLit, ['(a, c)', '(b, d)'], (side, wish) => {
    const other = side === 'first' ? sides.second : sides.first;
    const tip = polar(clamp(length(wish), SHORTEST, LONGEST), bearing(wish));
    return { [side]: subtract(pen.plane.inside(add(tip, other)), other) };
  });
}

/** A line as it was, dashed, and where the matrix has sent it: red until the two are one. */
export function drawMovedLine(
  pen: AnyPen,
  name: string,
  before: [through: Point, along: Point],
  after: typeof before,
  isHome: boolean,
): void {
  pen.line(['ink', 'dashed', `#${name}`], ...across(pen.plane, ...before));
  pen.line([isHome ? 'ink' : 'wrong', `#${name}`], ...across(pen.plane, ...after));
}

export const symbols = ({ first: [a, c], second: [b, d] }: Sides): Record<'a' | 'b' | 'c' | 'd', number> => ({
  a,
  b,
  c,
  d,
});

export function entries(sides: Sides): Record<'a' | 'b' | 'c' | 'd', string> {
  const { a, b, c, d } = symbols(sides);
  return { a: fixed(a), b: fixed(b), c: fixed(c), d: fixed(d) };
}
