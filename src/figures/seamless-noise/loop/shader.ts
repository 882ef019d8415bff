import noise3d from '../../../listings/glsl/noise3d.glsl?raw';
import { polar } from '../../../simplex/vector.ts';
import { noiseShader } from '../../noise-shader.ts';
import { figure, LOOP_TIME, SEED, STEPS, TURN_DEGREES } from './figure.ts';
import main from './main.glsl?raw';

export const shader = noiseShader(figure, `${noise3d}\n${main}`, ({ phase }) => ({
  time: phase * LOOP_TIME,
  steps: STEPS,
  turn: polar(1, TURN_DEGREES),
  seed: SEED,
}));
