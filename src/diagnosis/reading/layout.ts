// Finds which numbers of a row are the sample, by trying each choice against the probe points.
import { probeFinder } from '../survey.ts';
import { numbersIn, valueOf } from './numbers-in.ts';

export interface Layout {
  readonly hasDecimalCommas: boolean;
  /** How many numbers a sample has: 3 or 4. */
  readonly width: number;
  /** How many numbers follow it on its line. Any number may come before it, such as a log's time. */
  readonly after: number;
}

const TRIED_LINES = 300;

const LAYOUTS: Layout[] = [0, 1, 2, 3].flatMap((after) =>
  [4, 3].flatMap((width) => [false, true].map((hasDecimalCommas) => ({ hasDecimalCommas, width, after }))),
);

/** The numbers of a line's sample as they are written, or nothing if it has too few. */
export function cellsOf(line: string, { hasDecimalCommas, width, after }: Layout): string[] | undefined {
  const numbers = numbersIn(line, hasDecimalCommas);
  const start = numbers.length - after - width;
  return start < 0 ? undefined : numbers.slice(start, start + width);
}

/** The layout that puts the most lines on probe points, or nothing if none puts more than a few there. */
export function layoutOf(lines: readonly string[]): Layout | undefined {
  const stride = Math.ceil(lines.length / TRIED_LINES);
  // An odd stride does not fall in step with the loops, or with a log that adds a line to each row.
  const tried = lines.filter((_, index) => index % (stride | 1) === 0);
  const finders = [probeFinder(2), probeFinder(3)];
  const scores = LAYOUTS.map((layout) => {
    const rows = tried.map((line) => cellsOf(line, layout)?.map(valueOf));
    return rows.filter((row) => row && finders[layout.width - 3](row)).length;
  });
  // Two coordinates of a 3D probe are often a 2D probe too, so a near tie goes to the earlier layout.
  const best = Math.max(...scores);
  return best > tried.length / 16 ? LAYOUTS[scores.findIndex((score) => score >= 0.7 * best)] : undefined;
}
