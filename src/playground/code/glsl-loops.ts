import { CodeError } from './code-error.ts';
import { lineAt } from './text.ts';

/** Turns of all loops together, for one point. Eight octaves of 3D noise take forty. */
export const MOST_TURNS = 10_000;

export const LOOP_GUARD = `
int playgroundTurns = 0;
int playgroundStoppedAt = 0;
bool playgroundTurn(int line) {
  if (++playgroundTurns <= ${MOST_TURNS}) return true;
  if (playgroundStoppedAt == 0) playgroundStoppedAt = line;
  return false;
}`;

/** The index of the bracket that closes the one at `open`, or −1. */
function closing(code: string, open: number): number {
  let depth = 0;
  for (let index = open; index < code.length; index++) {
    if (code[index] === '(') depth++;
    if (code[index] === ')' && --depth === 0) return index;
  }
  return -1;
}

function boundLoop(code: string, { index, 1: keyword, 2: bracket, 0: opening }: RegExpExecArray): string {
  const line = lineAt(code, index);
  const start = index + opening.length;
  const end = bracket ? closing(code, start - 1) : -1;
  const clauses = code.slice(start, end).split(';');
  if (end < 0 || clauses.length !== (keyword === 'for' ? 3 : 1)) {
    const form = keyword === 'for' ? 'for (start; condition; step)' : 'while (condition)';
    throw new CodeError(`Write this loop out as ${form}.`, line);
  }
  const place = keyword === 'for' ? 1 : 0;
  const condition = clauses[place].trim() ? clauses[place] : `true${clauses[place]}`;
  clauses[place] = `playgroundTurn(${line}) && (${condition})`;
  return code.slice(0, start) + clauses.join(';') + code.slice(end);
}

/** A running shader cannot be stopped from outside, so each of its loops asks the guard before every turn. */
export const boundLoops = (code: string): string =>
  [...code.matchAll(/\b(for|while)\b\s*(\()?/g)].reduceRight(boundLoop, code);
