import { defineFigure } from '../../../drawing/figure.ts';
import type { Goal } from '../../../drawing/goal.ts';
import { drawCells, ORIGIN, SQUARES } from '../../../drawing/grid.ts';
import { tuple } from '../../../numbers/format.ts';
import type { Point } from '../../../simplex/index.ts';
import { add, subtract, sum } from '../../../simplex/vector.ts';
import { drawFreeTips, drawMovedLine, entries, frame, symbols, type Sides } from '../tips.ts';

const mirrored = ([x, y]: Point): Point => [y, x];

const goal: Goal<Sides> = {
  solution: ({ first, second }, moved) =>
    moved === 'first' ? { first: mirrored(second) } : { second: mirrored(first) },
  near: 0.09,
  success: 'Both lines are home, and the sides are mirror images.',
};

const initial: Sides = { first: [1.05, 0.2], second: [0.2, 1.05] };

export const figure = defineFigure({
  id: 'symmetry',
  initial,
  start: { second: [-0.45, 0.6] },
  goal,
  panels: {
    main: {
      ...frame,
      description:
        'A cell with movable sides, the lines y = x and y = −x, and the two lines that the matrix moves them to.',
      draw(pen, sides) {
        const [rising, falling] = [add, subtract].map((combine) => combine(sides.first, sides.second));
        const [keepsRising, keepsFalling] = [rising[0] - rising[1], sum(falling)].map((gap) => Math.abs(gap) < 1e-9);
        drawCells(pen, 'faint', SQUARES);
        drawMovedLine(pen, 'rising', [ORIGIN, [1, 1]], [ORIGIN, rising], keepsRising);
        drawMovedLine(pen, 'falling', [ORIGIN, [1, -1]], [ORIGIN, falling], keepsFalling);
        drawFreeTips(pen, sides, keepsRising && keepsFalling);
        pen.label(['ink', '#rising'], [-0.8, -0.8], 'y = x', [1, -1]);
        pen.label(['ink', '#falling'], [0.8, -0.8], 'y = −x', [-1, -1]);
      },
    },
  },
  symbols,
  readouts: (sides) => ({
    ...entries(sides),
    rising: tuple(add(sides.first, sides.second)),
    falling: tuple(subtract(sides.first, sides.second)),
  }),
});
