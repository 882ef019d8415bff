import { defineFigure } from '../../../drawing/figure.ts';
import { missOf, type Goal } from '../../../drawing/goal.ts';
import { drawCells, SQUARES } from '../../../drawing/grid.ts';
import { fixed } from '../../../numbers/format.ts';
import { clamp } from '../../../simplex/vector.ts';
import { drawMovedLine, drawTips } from '../tips.ts';

type State = { a: number; b: number };

export const RANGES = { a: { min: 0.55, max: 1.45 }, b: { min: -0.4, max: 0.4 } };

const within = (value: number, { min, max }: { min: number; max: number }): number =>
  Number(clamp(value, min, max).toFixed(2));

const goal: Goal<State> = {
  solution: ({ a, b }, moved) => (moved === 'b' && Math.abs(a - 1) <= RANGES.b.max ? { b: a - 1 } : { a: b + 1 }),
  near: 0.03,
  success: 'The line is home, and a is exactly 1 more than b.',
};

const initial: State = { a: 0.85, b: -0.15 };

export const figure = defineFigure({
  id: 'drift',
  initial,
  start: { a: 1.35 },
  goal,
  panels: {
    main: {
      description: 'A cell with mirrored sides, the line y = x + 1, dashed, and the line that the matrix moves it to.',
      height: 280,
      view: { centre: [0.25, 0.72], unit: 108 },
      draw(pen, state) {
        const { a, b } = state;
        const isHome = missOf(goal, state) === 0;
        drawCells(pen, 'faint', SQUARES);
        drawMovedLine(
          pen,
          'line',
          [
            [0, 1],
            [1, 1],
          ],
          [
            [b, a],
            [1, 1],
          ],
          isHome,
        );
        drawTips(
          pen,
          [
            [a, b],
            [b, a],
          ],
          isHome,
          ['(a, b)', '(b, a)'],
          (side, [x, y]) => ({
            a: within(side === 'first' ? x : y, RANGES.a),
            b: within(side === 'first' ? y : x, RANGES.b),
          }),
        );
        pen.label(['ink', '#line'], [-1.25, -0.25], 'y = x + 1', a - b >= 1 ? [1, -1] : [-1, 1]);
      },
    },
  },
  // The algebra follows the tip of the second side, where u is 0.
  symbols: (state) => ({ ...state, u: 0 }),
  readouts: ({ a, b }) => ({ a: fixed(a), b: fixed(b) }),
});
