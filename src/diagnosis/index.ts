import { SampleError } from './sample-error.ts';
import type { Diagnosis, Examination, Sample } from './types.ts';

export { probePoints } from './probes.ts';
export { SampleError } from './sample-error.ts';
export type { Diagnosis, Examination, Finding, Picture, Pixel, Sample, Verdict } from './types.ts';

export const MAX_BYTES = 16 * 2 ** 20;

export function examineNoise(samples: readonly Sample[]): Examination {
  throw new SampleError(`The fit is not written yet, so ${samples.length} samples were not judged.`);
}

export const diagnoseNoise = (samples: readonly Sample[]): Diagnosis => examineNoise(samples);

export function readSamples(input: string | Uint8Array): Sample[] {
  throw new SampleError(`The reader is not written yet, so ${input.length} characters were not read.`);
}
