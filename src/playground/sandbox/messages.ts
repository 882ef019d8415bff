import type { Entry } from '../code/noise-names.ts';
import type { Script } from '../code/script.ts';

/** The function to judge, or one that is there only to be drawn. */
export type Target = 'noise' | 'picture';

export type Request =
  | { readonly kind: 'load'; readonly script: Script }
  /** `points` holds x, y and z for each. */
  | { readonly kind: 'sample'; readonly target: Target; readonly points: Float64Array }
  | { readonly kind: 'call'; readonly name: string; readonly cases: readonly (readonly number[])[] };

export interface Results {
  load: { readonly noise?: Entry; readonly hasPicture: boolean };
  sample: Float64Array;
  /** Each result as text. */
  call: string[];
}

export interface Reply {
  readonly result?: Results[keyof Results];
  readonly failure?: { readonly message: string; readonly line?: number };
  /** The first lines that the code has printed since it was loaded. */
  readonly printed: readonly string[];
}
