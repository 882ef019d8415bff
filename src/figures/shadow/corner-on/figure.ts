import { defineFigure } from '../../../drawing/figure.ts';
import type { AnyPen } from '../../../drawing/pen.ts';
import { fixed } from '../../../numbers/format.ts';
import type { Point } from '../../../simplex/index.ts';
import { clamp, length, sum } from '../../../simplex/vector.ts';
import {
  BASE,
  drawGlassCube,
  drawThreeEdges,
  EDGES,
  faceOf,
  TONES_FROM_ABOVE,
  TOP,
  wireframe,
  type Viewpoint,
} from '../cubes.ts';
import { drawLattice, outlineOf } from '../lattice.ts';
import { drawShade, drawSun, hullOf, labelFromAbove } from '../light.ts';
import { createRoom } from '../room.ts';
import { CORNER_ON, fromAbove, radians } from '../tilt.ts';

export const RANGE = { min: 0, max: 80 };

const room = createRoom(1.52, 1.65, 7);
const FAR_OVERHEAD = [0, 0, 1e9];
const CORNERS = [...faceOf(BASE, 2, 0), ...faceOf(BASE, 2, 1)];

/** The long diagonal, √3 long, leans from the upright by as much as the tilt falls short of corner-on. */
function tiltFor(shadowOfTop: Point): number {
  const lean = Math.asin(clamp(sum(shadowOfTop) / Math.sqrt(6), -1, 1)) / radians(1);
  return clamp(CORNER_ON - lean, RANGE.min, RANGE.max);
}

function drawCube(pen: AnyPen, tilt: number, viewpoint: Viewpoint): void {
  const { project } = viewpoint;
  drawGlassCube(pen, tilt, viewpoint);
  pen.line('diagonal', project(BASE), project([1, 1, 0]));
  pen.line(['point', 'dashed', '#long'], project(BASE), project(TOP));
  pen.dot(['ink', '#origin'], project(BASE));
}

export const figure = defineFigure({
  id: 'corner-on',
  initial: { tilt: CORNER_ON },
  start: { tilt: 30 },
  goal: {
    solution: () => ({ tilt: CORNER_ON }),
    near: 2.5,
    success: 'The very same tilt as before.',
  },
  panels: {
    side: {
      description: 'A glass cube stands on one square of the tilted sheet, and casts its shadow on the table.',
      height: 380,
      view: { centre: [0, -0.26], unit: 87 },
      draw(pen, { tilt }) {
        const [above, below] = [room.inTheAir(tilt), room.onTheTable(tilt)];
        drawSun(pen);
        room.drawTable(pen);
        room.drawPost(pen, -1, Math.SQRT2);
        pen.polygon('shade', outlineOf(1).map(below));
        pen.polygon('cast-ground', hullOf(CORNERS.map(below)));
        pen.lines('cast-lines', wireframe(below));
        drawThreeEdges(pen, below);
        pen.dot('point', below(TOP));
        drawShade(pen, CORNERS, above, below);
        drawLattice(pen, 'sheet', 1, above);
        drawCube(pen, tilt, { project: above, eye: room.eye, tones: ['mid', 'deep', 'pale'] });
        pen.dot('point', above(TOP), 5.5);
        room.drawPost(pen, 1, Math.SQRT2);
      },
    },
    above: {
      description: 'The cube and the sheet from straight above. Corner-on, the cube is a regular hexagon on the grid.',
      height: 380,
      view: { centre: [0, 0.02], unit: 160 },
      draw(pen, { tilt }) {
        drawLattice(pen, 'sheet', 1, fromAbove(tilt));
        drawCube(pen, tilt, { project: fromAbove(tilt), eye: FAR_OVERHEAD, tones: TONES_FROM_ABOVE });
        labelFromAbove(pen);
        pen.handle({
          style: 'point',
          name: 'Opposite corner of the cube',
          at: fromAbove(tilt)(TOP),
          spoken: `tilted ${fixed(tilt, 1)} degrees`,
          move: (point) => ({ tilt: tiltFor(point) }),
        });
      },
    },
  },
  readouts({ tilt }) {
    const [first, second, third] = EDGES.map((edge) => fixed(length(fromAbove(tilt)(edge))));
    return { first, second, third };
  },
});
