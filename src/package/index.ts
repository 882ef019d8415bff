// What the package exports.
export * from '../simplex/index.ts';
export { diagnoseNoise, probePoints, readSamples, SampleError } from '../diagnosis/index.ts';
export type { Diagnosis, Finding, Sample, Verdict } from '../diagnosis/index.ts';
