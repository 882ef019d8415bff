import { drawCell, squareAt } from '../../../drawing/cell.ts';
import { defineFigure } from '../../../drawing/figure.ts';
import { ORIGIN, SIMPLEX_GRID } from '../../../drawing/grid.ts';
import { G2 } from '../../../simplex/index.ts';
import { add, mix, polar } from '../../../simplex/vector.ts';

const [FIRST, SECOND] = SIMPLEX_GRID;
const MIDDLE = mix(FIRST, SECOND, 0.5);
const FAR = add(FIRST, SECOND);
// The square that the cell came from, moved so that the two share the diagonal that keeps its length.
const SQUARE = squareAt([-G2, -G2]);

export const figure = defineFigure({
  id: 'root-three',
  initial: {},
  panels: {
    main: {
      description:
        'The equilateral cell inside its square. Half of one triangle has sides 1, 2 and √3, and half of the square’s diagonal is √3 too.',
      height: 280,
      view: { centre: MIDDLE, unit: 236 },
      draw(pen) {
        pen.polygon(['grid', 'dashed', '#square'], SQUARE);
        pen.line(['grid', 'dashed'], SQUARE[0], SQUARE[2]);
        pen.polygon(['lit', 'thin', '#half'], [ORIGIN, FIRST, MIDDLE]);
        drawCell(pen, SIMPLEX_GRID);
        pen.line(['bold', 'ink', 'dashed', '#other'], FIRST, SECOND);
        pen.line(
          'thin',
          ...[polar(0.05, 225), polar(0.05 * Math.SQRT2, 270), polar(0.05, 315)].map((step) => add(MIDDLE, step)),
        );
        pen.arrows(
          'ink',
          [
            [SQUARE[0], ORIGIN],
            [SQUARE[2], FAR],
          ].map(([from, to]) => [mix(from, to, 0.1), mix(from, to, 0.88)]),
        );
        pen.label('diagonal', mix(ORIGIN, MIDDLE, 0.5), '1', [-1, 1], 6);
        pen.label('diagonal', mix(FAR, MIDDLE, 0.5), '1', [-1, 1], 6);
        pen.label('first', mix(ORIGIN, FIRST, 0.42), '2', [-0.3, -1], 6);
        pen.label(['ink', '#other'], mix(MIDDLE, FIRST, 0.36), '√3', [1, 1], 6);
        pen.label(['ink', '#other'], mix(MIDDLE, SECOND, 0.36), '√3', [1, 1], 6);
      },
    },
  },
});
