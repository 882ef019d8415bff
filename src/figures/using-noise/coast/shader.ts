import slope from '../../../listings/glsl/slope.glsl?raw';
import { noiseShader } from '../../noise-shader.ts';
import { glslRamp, LAND, SEA } from '../palettes.ts';
import { figure } from './figure.ts';
import main from './main.glsl?raw';

const source = [slope, glslRamp('sea', SEA), glslRamp('land', LAND), main].join('\n');

export const shader = noiseShader(figure, source, ({ octaves }) => ({ octaves }));
