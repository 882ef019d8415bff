import { byLikelihood, type Dimensions, type Entry } from '../code/noise-names.ts';

export type Scope = Readonly<Record<string, unknown>>;
export type Field = (x: number, y: number, z: number) => unknown;

type AnyFunction = (...values: unknown[]) => unknown;

interface Candidate {
  readonly name: string;
  readonly own: AnyFunction;
  readonly owner?: unknown;
}

const FACTORY = /^(create|make|build)_?(\w*noise_?([23]d)?)$/i;
const CONSTRUCTOR = /^[A-Z]/;
const MOST_MEMBERS = 100;

const isFunction = (value: unknown): value is AnyFunction => typeof value === 'function';
const isPlain = (value: object): boolean => Object.getPrototypeOf(value) === Object.prototype;

function methodsOf(label: string, owner: object): Candidate[] {
  if (Array.isArray(owner) || ArrayBuffer.isView(owner)) return [];
  const holders = isPlain(owner) || isFunction(owner) ? [owner] : [owner, Object.getPrototypeOf(owner) ?? {}];
  return holders
    .flatMap((holder) => Object.entries(Object.getOwnPropertyDescriptors(holder)).slice(0, MOST_MEMBERS))
    .filter(([, { value }]) => isFunction(value))
    .map(([name, { value }]) => ({ name: `${label}.${name}`, own: value, owner }));
}

const hasNoiseMethod = (value: AnyFunction): boolean => byLikelihood(methodsOf('', value.prototype ?? {})).length > 0;

/** What is there without running anything more: functions, and the methods of objects. */
function ready([name, value]: [string, unknown]): Candidate[] {
  if (typeof value === 'object' && value) return methodsOf(name, value);
  if (!isFunction(value) || FACTORY.test(name) || hasNoiseMethod(value)) return [];
  const statics = CONSTRUCTOR.test(name) ? methodsOf(name, value) : [];
  return byLikelihood(statics).length > 0 ? statics : [{ name, own: value }];
}

/** What a class or a factory such as `createNoise2D` makes when it is given nothing. */
function made([name, value]: [string, unknown]): Candidate[] {
  if (!isFunction(value)) return [];
  if (hasNoiseMethod(value)) return methodsOf(name, Reflect.construct(value, []));
  const product = FACTORY.exec(name)?.[2];
  return product ? ready([product, value()]) : [];
}

function parametersOf(own: AnyFunction): string[] {
  const [, bare, list = bare ?? ''] = /^(\w+)\s*=>|\(([^)]*)\)/.exec(String(own)) ?? [];
  return list.split(',').map((parameter) => parameter.trim());
}

function dimensionsOf({ name, own }: Candidate, [, , third = '']: string[]): Dimensions {
  const [, digit] = /([23])d?$/i.exec(name) ?? [];
  if (digit) return digit === '3' ? 3 : 2;
  return /^z/i.test(third) || (own.length >= 3 && !/seed/i.test(third)) ? 3 : 2;
}

function asField(candidate: Candidate): Entry & { field: Field } {
  const { name, own, owner } = candidate;
  const parameters = parametersOf(own);
  const dimensions = dimensionsOf(candidate, parameters);
  const takesPoint = own.length === 1 || /^[[{]/.test(parameters[0]) || /^seed/i.test(parameters[1] ?? '');
  // A seed that has no default gets zero.
  const zeros = Array<number>(Math.max(0, own.length - (takesPoint ? 1 : dimensions))).fill(0);
  const call = own.bind(owner);
  const point = (x: number, y: number, z: number): object => Object.assign([x, y, z].slice(0, dimensions), { x, y, z });
  if (takesPoint) return { name, dimensions, field: (x, y, z) => call(point(x, y, z), ...zeros) };
  if (dimensions === 2) return { name, dimensions, field: (x, y) => call(x, y, ...zeros) };
  return { name, dimensions, field: (x, y, z) => call(x, y, z, ...zeros) };
}

/** The likeliest noise among the things that a script declared, whatever its shape, as a function of x, y and z. */
export function findNoise(scope: Scope): (Entry & { field: Field }) | undefined {
  const entries = Object.entries(scope);
  const found = byLikelihood(entries.flatMap(ready))[0] ?? byLikelihood(entries.flatMap(made))[0];
  return found && asField(found);
}
