import { byLikelihood, type Entry } from './noise-names.ts';

interface GlslFunction {
  readonly name: string;
  readonly result: string;
  readonly parameters: readonly { type: string; name: string }[];
}

export interface GlslNoise extends Entry {
  /** Statements that set `playgroundValue` to the noise at `playgroundPoint`. */
  readonly call: string;
}

const DEFINITION = /\b(\w+)\s+(\w+)\s*\(([^()]*)\)\s*\{/g;

export function functionsIn(code: string): GlslFunction[] {
  const definitions = [...code.matchAll(DEFINITION)].filter(([, result]) => result !== 'else');
  return definitions.map(([, result, name, list]) => ({
    name,
    result,
    parameters: [...list.matchAll(/(\w+)\s+(\w+)\s*(,|$)/g)].map(([, type, name]) => ({ type, name })),
  }));
}

/** The parts of the point that the first parameters take. */
function coordinatesOf({ parameters: [first, second, third] }: GlslFunction): string[] {
  if (first?.type === 'vec2') return ['xy'];
  if (first?.type === 'vec3') return ['xyz'];
  if (first?.type !== 'float' || second?.type !== 'float') return [];
  return third?.type === 'float' && !/seed/i.test(third.name) ? ['x', 'y', 'z'] : ['x', 'y'];
}

function asNoise(found: GlslFunction): GlslNoise[] {
  const coordinates = coordinatesOf(found);
  if (coordinates.length === 0 || !/^(float|vec[234])$/.test(found.result)) return [];
  // A seed gets zero. It is a variable, so that an `out` parameter is served too.
  const others = found.parameters.slice(coordinates.length);
  const zeros = others.map(({ type }, index) => `${type} playgroundZero${index} = ${type}(0);`);
  const values = [
    ...coordinates.map((axes) => `playgroundPoint.${axes}`),
    ...others.map((_, index) => `playgroundZero${index}`),
  ];
  const call = `${zeros.join(' ')} playgroundValue = float(${found.name}(${values.join(', ')}));`;
  return [{ name: found.name, dimensions: coordinates.join('') === 'xy' ? 2 : 3, call }];
}

/** Of overloads, the one for the plane comes first. */
export const findGlslNoise = (functions: readonly GlslFunction[]): GlslNoise | undefined =>
  byLikelihood(functions.flatMap(asNoise).sort((p, q) => p.dimensions - q.dimensions))[0];
