import { noise } from '../simplex.ts';

const SIZE = 32;
const FREQUENCY = 1 / 50;
const SEED = 7;

// Column and row run from 0 to SIZE, and include both.
export function heightAt(
  chunk: number[],
  column: number,
  row: number,
): number {
  const x = (chunk[0] * SIZE + column) * FREQUENCY;
  const y = (chunk[1] * SIZE + row) * FREQUENCY;
  return (noise(x, y, SEED) + 1) / 2;
}
