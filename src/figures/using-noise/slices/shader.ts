import noise3d from '../../../listings/glsl/noise3d.glsl?raw';
import { noiseShader } from '../../noise-shader.ts';
import { figure, SEED } from './figure.ts';
import main from './main.glsl?raw';
import { sliceAxes } from './slice.ts';

export const shader = noiseShader(figure, `${noise3d}\n${main}`, ({ time, turn }) => {
  const [[, b], , [rise]] = sliceAxes(turn);
  return { time, b, rise, seed: SEED };
});
