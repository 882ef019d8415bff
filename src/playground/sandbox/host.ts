import { CodeError } from '../code/code-error.ts';
import { noNoiseMessage } from '../code/noise-names.ts';
import { describe } from './describe.ts';
import { findNoise, type Field, type Scope } from './find-noise.ts';
import type { Reply, Request, Results, Target } from './messages.ts';

const FILE = 'readers-code.js';
const FRAME = /readers-code\.js:(\d+)/g;

/** The innermost line of the reader's in a stack. WebKit leaves evaluated code out of stacks, but sets `line`. */
function lineOf(error: unknown, lines: number): number | undefined {
  if (!(error instanceof Error)) return undefined;
  const frames = [...String(error.stack).matchAll(FRAME)].map(([, line]) => Number(line));
  return [...frames, Number(Reflect.get(error, 'line'))].find((line) => line <= lines);
}

/** Holds one script, and answers the page's requests about it. `evaluate` runs an expression and gives its names. */
export function createHost(evaluate: (expression: string) => Scope): (request: Request) => Omit<Reply, 'printed'> {
  let scope: Scope = {};
  let lines = 0;
  const fields: Partial<Record<Target, Field>> = {};

  function load(expression: string): Results['load'] {
    scope = evaluate(`${expression}\n//# sourceURL=${FILE}`);
    const found = findNoise(scope);
    fields.noise = found?.field;
    if (typeof scope.picture === 'function') fields.picture = scope.picture as Field;
    if (!found && !fields.picture) {
      const functions = Object.keys(scope).filter((name) => typeof scope[name] === 'function');
      throw new CodeError(noNoiseMessage('noise(x, y) or noise(x, y, z)', functions));
    }
    return { noise: found && { name: found.name, dimensions: found.dimensions }, hasPicture: Boolean(fields.picture) };
  }

  function sample(target: Target, points: Float64Array): Float64Array {
    const field = fields[target];
    const values = new Float64Array(points.length / 3);
    for (let index = 0; index < values.length; index++) {
      const value = field?.(points[3 * index], points[3 * index + 1], points[3 * index + 2]);
      if (typeof value !== 'number') {
        const shown = typeof value === 'string' ? `the text “${describe(value)}”` : describe(value);
        throw new CodeError(`The function must return a number, but it returned ${shown}.`);
      }
      values[index] = value;
    }
    return values;
  }

  function resultOf(request: Request): Reply['result'] {
    if (request.kind === 'sample') return sample(request.target, request.points);
    if (request.kind === 'load') {
      lines = request.script.lines;
      return load(request.script.expression);
    }
    const named = scope[request.name];
    if (typeof named !== 'function') throw new CodeError(`This step needs a function named ${request.name}.`);
    return request.cases.map((values) => describe(named(...values)));
  }

  return (request) => {
    try {
      return { result: resultOf(request) };
    } catch (error) {
      if (error instanceof CodeError) return { failure: { message: error.message } };
      const message = error instanceof Error ? describe(error) : `The code threw ${describe(error)}`;
      return { failure: { message, line: lineOf(error, lines) } };
    }
  };
}
