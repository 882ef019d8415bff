import contours from '../../listings/glsl/terrain/contours.glsl?raw';
import find from '../../listings/glsl/terrain/find.glsl?raw';
import heights from '../../listings/glsl/terrain/heights.glsl?raw';
import lines from '../../listings/glsl/terrain/lines.glsl?raw';
import shading from '../../listings/glsl/terrain/shading.glsl?raw';

/** In order: each layer uses the functions of those before it, and brings its own `mainImage`. */
export const LAYERS = { find, lines, heights, shading, contours };

export type LayerName = keyof typeof LAYERS;

/** The shader that shows one layer. */
export function sourceUpTo(last: LayerName): string {
  const names = Object.keys(LAYERS) as LayerName[];
  const earlier = names.slice(0, names.indexOf(last)).map((name) => LAYERS[name].split('void mainImage')[0].trimEnd());
  return [...earlier, LAYERS[last]].join('\n\n');
}
