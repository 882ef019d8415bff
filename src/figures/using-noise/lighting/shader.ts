import slope from '../../../listings/glsl/slope.glsl?raw';
import { noiseShader } from '../../noise-shader.ts';
import { DUNES, glslRamp } from '../palettes.ts';
import { figure, SEED } from './figure.ts';
import main from './main.glsl?raw';

const source = [slope, glslRamp('dunes', DUNES), main].join('\n');

export const shader = noiseShader(figure, source, ({ power }) => ({ h: 10 ** power, seed: SEED }));
