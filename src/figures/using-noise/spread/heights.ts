import { range } from 'd3';
import { height } from '../../../listings/typescript/map.ts';

/** Heights at places so far apart that each is a fresh draw. */
export const heightsWith = (octaves: number): number[] =>
  range(40_000).map((index) => height((index % 200) * 1.618, Math.floor(index / 200) * 2.236, octaves));

/** The percentage of them that lie between −1/2 and 1/2. */
export function middleShare(octaves: number): number {
  const heights = heightsWith(octaves);
  return (100 * heights.filter((each) => Math.abs(each) < 0.5).length) / heights.length;
}
