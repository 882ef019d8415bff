import { arc } from '../../../drawing/arc.ts';
import { defineFigure } from '../../../drawing/figure.ts';
import { ORIGIN } from '../../../drawing/grid.ts';
import type { AnyPen } from '../../../drawing/pen.ts';
import type { Point } from '../../../simplex/index.ts';
import { add, mix, polar } from '../../../simplex/vector.ts';
import { CORNER_ON } from '../tilt.ts';

// The cut through the cell's diagonal and the third edge, seen along the hinge.
const FAR = polar(Math.SQRT2, CORNER_ON);
const THIRD = polar(1, CORNER_ON + 90);
const TOP = add(FAR, THIRD);
const MIDDLE = mix(ORIGIN, TOP, 0.5);
const FOOT = [FAR[0], 0];

function drawCut(pen: AnyPen): void {
  pen.line('grid', [-1.5, 0], [1.5, 0]);
  pen.polygon('cut', [ORIGIN, FAR, TOP, THIRD]);
}

function drawRightAngle(pen: AnyPen, at: Point, from: number): void {
  const size = 0.09;
  const offsets = [polar(size, from), polar(size * Math.SQRT2, from + 45), polar(size, from + 90)];
  pen.line(['ink', 'thin'], ...offsets.map((offset) => add(at, offset)));
}

function drawAngle(pen: AnyPen, at: Point, from: number): void {
  pen.line(['ink', 'thin', '#angle'], ...arc(at, 0.2, from, CORNER_ON));
  pen.label(['ink', '#angle'], add(at, polar(0.31, from + CORNER_ON / 2)), 'θ');
}

const FRAME = { height: 330, view: { centre: [0, 0.77], unit: 152 } };

export const figure = defineFigure({
  id: 'slice',
  initial: {},
  panels: {
    triangle: {
      ...FRAME,
      description: 'The cut is a rectangle, √2 by 1, with its diagonal of √3 upright. Its long side casts √(2/3).',
      draw(pen) {
        drawCut(pen);
        pen.polygon(['lit', 'thin', '#half'], [ORIGIN, FAR, TOP]);
        pen.line('ray', FAR, FOOT);
        drawAngle(pen, ORIGIN, 0);
        drawAngle(pen, TOP, -90);
        pen.line(['ink', 'thin', '#between'], ...arc(ORIGIN, 0.3, CORNER_ON, 90 - CORNER_ON));
        drawRightAngle(pen, FAR, CORNER_ON + 90);
        drawRightAngle(pen, FOOT, 90);
        pen.line(['point', 'dashed', '#long'], ORIGIN, TOP);
        pen.line(['bold', 'ink', '#third'], ORIGIN, THIRD);
        pen.line(['bold', 'diagonal'], ORIGIN, FAR);
        pen.line(['bold', 'diagonal'], ORIGIN, FOOT);
        pen.dot(['ink', '#origin'], ORIGIN);
        pen.dot('point', TOP, 5.5);
        pen.label('diagonal', mix(ORIGIN, FAR, 0.58), '√2', [1, -0.7], 4);
        pen.label('diagonal', mix(ORIGIN, FOOT, 0.5), '√(2/3)', [0, -1], 5);
        pen.label(['point', '#long'], MIDDLE, '√3', [-1, 0], 5);
        pen.label('ink', mix(FAR, TOP, 0.5), '1', FAR, 5);
        pen.label(['ink', '#third'], mix(ORIGIN, THIRD, 0.5), '1', [-1, -1.4], 5);
      },
    },
    ball: {
      ...FRAME,
      description: 'A ball of width 1 inside the cube leaves a gap of F2 at each end of the long diagonal.',
      draw(pen) {
        const [low, high] = [-90, 90].map((angle) => add(MIDDLE, polar(0.5, angle)));
        drawCut(pen);
        pen.circle(['ball', '#ball'], MIDDLE, 0.5);
        pen.line(['point', 'dashed'], low, high);
        pen.lines(
          ['bold', 'point', '#gap'],
          [
            [ORIGIN, low],
            [high, TOP],
          ],
        );
        pen.dot(['ink', '#origin'], ORIGIN);
        pen.dot('point', TOP, 5.5);
        pen.label('point', MIDDLE, '1', [1, 0], 6);
        pen.label(['point', '#gap'], mix(ORIGIN, low, 0.66), 'F2', [-1, 0], 5);
        pen.label(['point', '#gap'], mix(TOP, high, 0.66), 'F2', [1, 0], 5);
      },
    },
  },
});
