import type { Entry } from '../code/noise-names.ts';
import type { Target } from '../sandbox/messages.ts';

/** The reader's code, ready to give values: a script in the sandbox, or a shader on the GPU. */
export interface Program {
  readonly noise: Entry | undefined;
  /** What is drawn in place of the noise, if anything: values from `picture`, or colours from `mainImage`. */
  readonly picture: 'picture' | 'mainImage' | undefined;
  /** `points` holds x, y and z for each. Those of a picture come row by row. */
  sample(target: Target, points: Float64Array): Promise<Float64Array>;
  printed(): readonly string[];
  /** Gives up what is under way, which then rejects with `Stopped`. The program can be sampled again. */
  stop(): void;
}

/** Work was given up because newer work took its place. */
export class Stopped extends Error {}
