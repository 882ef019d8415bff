import { range } from 'd3';
import { CodeError } from '../code/code-error.ts';
import type { Script } from '../code/script.ts';
import type { Request, Results, Target } from '../sandbox/messages.ts';
import type { Program } from './program.ts';
import { openSession } from './session.ts';

// Each batch has the time limit to itself, so that slow code is not taken for endless code.
const POINTS_A_BATCH = 128 * 128;

export interface ScriptProgram extends Program {
  /** What a function of the script returns for each list of arguments, as text. */
  call(name: string, cases: readonly (readonly number[])[]): Promise<string[]>;
}

// The script can make its worker send anything.
const lineOrNothing = (line = 0): number | undefined => (Number.isInteger(line) && line > 0 ? line : undefined);

/** Loads a script in a worker of its own, and again in a fresh one whenever that has ended. */
export async function loadScript(script: Script, signal: AbortSignal): Promise<ScriptProgram> {
  signal.throwIfAborted();
  let session = openSession();
  let printed: readonly string[] = [];
  const stop = (): void => session.end();
  signal.addEventListener('abort', stop);

  async function send<Asked extends Request>(request: Asked): Promise<Results[Asked['kind']]> {
    const { result, failure, printed: lines } = await session.ask(request);
    printed = Array.from(lines, String);
    if (failure) throw new CodeError(String(failure.message), lineOrNothing(failure.line), printed);
    return result as Results[Asked['kind']];
  }

  async function ask<Asked extends Request>(request: Asked): Promise<Results[Asked['kind']]> {
    if (!session.isOver) return send(request);
    session = openSession();
    const [, result] = await Promise.all([send({ kind: 'load', script }), send(request)]);
    return result;
  }

  async function sample(target: Target, points: Float64Array): Promise<Float64Array> {
    const values = new Float64Array(points.length / 3);
    async function fill(start: number): Promise<void> {
      const batch = points.slice(3 * start, 3 * (start + POINTS_A_BATCH));
      values.set(await ask({ kind: 'sample', target, points: batch }), start);
    }
    await Promise.all(range(0, values.length, POINTS_A_BATCH).map(fill));
    return values;
  }

  const { noise, hasPicture } = await send({ kind: 'load', script });
  return {
    noise,
    picture: hasPicture ? 'picture' : undefined,
    sample,
    call: (name, cases) => ask({ kind: 'call', name, cases }),
    printed: () => printed,
    stop,
  };
}
