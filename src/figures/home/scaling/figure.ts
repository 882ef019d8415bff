import { drawCell } from '../../../drawing/cell.ts';
import { defineFigure } from '../../../drawing/figure.ts';
import { basisOf, drawCells, drawParallels, SQUARES } from '../../../drawing/grid.ts';
import { fixed } from '../../../numbers/format.ts';
import { G2, measureCell, slide } from '../../../simplex/index.ts';
import { mix, polar } from '../../../simplex/vector.ts';
import { isEquilateral, stopAt, STOPS } from '../../stops.ts';
import { farCorner, viewOfCell } from '../far-corner.ts';

export const RANGE = { min: -0.4, max: 0.45 };
export const MARKED = [STOPS.simplex, STOPS.squares, STOPS.skew];

// The circle through the corners of the unit square.
const RING = Array.from({ length: 48 }, (_, step) => polar(Math.SQRT1_2, step * 7.5).map((value) => value + 0.5));

function describe(b: number): string {
  if (stopAt(b) === 'skew') return 'Equilateral: the other diagonal equals the sides.';
  if (stopAt(b) === 'simplex') return 'Equilateral: the diagonal equals the sides.';
  return 'The other diagonal has the same length at every b.';
}

const initial: { b: number } = { b: -G2 };

export const figure = defineFigure({
  id: 'scaling',
  initial,
  start: { b: 0 },
  panels: {
    main: {
      description: 'One cell with both diagonals, inside a circle that is stretched into an ellipse along one of them.',
      height: 300,
      view: ({ b }) => viewOfCell(b),
      draw(pen, { b }) {
        const basis = basisOf(b);
        const far = slide([1, 1], b);
        drawCells(pen, 'faint', SQUARES);
        drawCells(pen, 'grid', basis);
        drawParallels(pen, 'grid', b > 0 ? [1, -1] : [1, 1], basis[0]);
        pen.polygon(
          ['ink', '#circle'],
          RING.map((point) => slide(point, b)),
        );
        drawCell(pen, basis, isEquilateral(b));
        pen.line(['bold', 'ink', 'dashed', '#other'], ...basis);
        pen.label(['ink', '#other'], mix(basis[1], basis[0], 0.27), '× 1', [1, 1], 3);
        pen.label('diagonal', far, `× ${fixed(measureCell(b).determinant)}`, [1, 0], 18);
        pen.handle(
          farCorner(
            b,
            RANGE,
            MARKED.map(({ value }) => value),
          ),
        );
      },
    },
  },
  symbols: (state) => state,
  readouts({ b }) {
    const { side, diagonal, otherDiagonal, determinant } = measureCell(b);
    return {
      side: fixed(side),
      diagonal: fixed(diagonal),
      other: fixed(otherDiagonal),
      area: fixed(determinant),
      status: describe(b),
    };
  },
});
