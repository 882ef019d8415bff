import { drawCell, labelLengths } from '../../../drawing/cell.ts';
import { defineFigure } from '../../../drawing/figure.ts';
import { nearestOf } from '../../../drawing/goal.ts';
import { basisOf, drawCells, SQUARES } from '../../../drawing/grid.ts';
import type { AnyPen } from '../../../drawing/pen.ts';
import { drawAxes, graph, plotView, type Axes } from '../../../drawing/plot.ts';
import type { Style } from '../../../drawing/style.ts';
import { G2, measureCell, MIRROR_ROOT, SIDE } from '../../../simplex/index.ts';
import { isRoot } from '../../stops.ts';
import { farCorner, viewOfCell } from '../far-corner.ts';

export const RANGE = { min: -1, max: 0.2 };

const HEIGHT = 300;
const ROOTS = [-G2, MIRROR_ROOT];
const AXES: Axes = { x: [RANGE.min, RANGE.max], y: [0, 2], xTicks: [-1, -0.5, 0], yTicks: [0, 1, 2] };

/** Both curves, from one b to the right-hand end of the axis. */
function drawLengths(pen: AnyPen, style: Style, from: number): void {
  const bends = [from, Math.max(from, -0.5), RANGE.max];
  pen.line(['first', style], ...graph([from, RANGE.max], 24, (b) => measureCell(b).side));
  pen.line(['diagonal', style], ...bends.map((b) => [b, measureCell(b).diagonal]));
}

export const figure = defineFigure({
  id: 'roots',
  initial: { b: -G2 },
  start: { b: 0.1 },
  goal: {
    solution: ({ b }) => ({ b: nearestOf(b, ROOTS) }),
    near: 0.014,
    success: 'Three equal lengths. The curves cross here, and in one other place.',
  },
  panels: {
    cell: {
      description: 'The cell at this b, with the lengths of its sides and its diagonal.',
      height: HEIGHT,
      view: ({ b }) => viewOfCell(b),
      draw(pen, { b }) {
        drawCells(pen, 'faint', SQUARES);
        drawCell(pen, basisOf(b), isRoot(b));
        labelLengths(pen, basisOf(b));
        pen.handle(farCorner(b, RANGE));
      },
    },
    plot: {
      description: 'The lengths of a side and of the diagonal, plotted against b.',
      height: HEIGHT,
      view: plotView(AXES, HEIGHT),
      draw(pen, { b }) {
        const { side, diagonal } = measureCell(b);
        const towards = b < -0.4 ? 1 : -1;
        drawAxes(pen, AXES);
        drawLengths(pen, 'spoiler', RANGE.min);
        drawLengths(pen, 'bold', b);
        pen.line(['thin', 'dashed'], [b, 0], [b, 2]);
        for (const root of ROOTS) pen.circle(['dot', 'hollow', 'spoiler'], [root, SIDE], 7 / pen.plane.unit);
        pen.dot('first', [b, side], 5);
        pen.dot('diagonal', [b, diagonal], 5);
        pen.label('diagonal', [b, diagonal], 'diagonal', [towards, diagonal >= side ? 1 : -1], 12);
        pen.label('first', [b, side], 'side', [-towards, diagonal >= side ? -1 : 1], 12);
      },
    },
  },
  symbols: (state) => state,
});
