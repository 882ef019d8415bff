import grid from '../../../listings/glsl/grid.glsl?raw';
import hexTiling from '../../../listings/glsl/hex-tiling.glsl?raw';
import tiles from '../../../listings/glsl/tiles.glsl?raw';
import { noiseShader } from '../../noise-shader.ts';
import { figure } from './figure.ts';
import tile from './tile.glsl?raw';

const MAIN = `void mainImage(out vec4 colour, in vec2 fragCoord) {
  vec2 p = pointAt(fragCoord);
  colour = vec4(hexTiled(p, p.x < 0.0 ? 0.0 : shift, power), 1);
}`;

export const shader = noiseShader(figure, [grid, tiles, tile, hexTiling, MAIN].join('\n'), ({ shift, power }) => ({
  shift,
  power,
}));
