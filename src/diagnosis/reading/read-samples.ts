import { decodeText } from '../../numbers/decode.ts';
import { SampleError } from '../sample-error.ts';
import { quantile } from '../statistics.ts';
import { MAX_SAMPLES } from '../survey.ts';
import type { Sample } from '../types.ts';
import { cellsOf, layoutOf, type Layout } from './layout.ts';
import { numbersIn, valueOf } from './numbers-in.ts';

export const MAX_BYTES = 16 * 2 ** 20;
const LONGEST_LINE = 1000;

export function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new SampleError('That is more than the limit of 16 MB. One run prints less than 1 MB.');
}

function textOf(input: string | Uint8Array): string {
  checkSize(input.length);
  const text = typeof input === 'string' ? input : decodeText(input);
  if (text === undefined) throw new SampleError('That is not text in UTF-8 or UTF-16. Print the samples as text.');
  return text;
}

/** A list of lists, as JSON writes it, may be on one line or have each number on its own. */
function linesOf(text: string): string[] {
  const lines = text.split(/[\r\n]+/, 8 * MAX_SAMPLES);
  const hasOneRowEach =
    lines.every(({ length }) => length <= LONGEST_LINE) && !/[[{]\s*[\r\n]\s*[-"\d]/.test(text.slice(0, 200));
  const rows =
    hasOneRowEach || !/^\s*[[{(]/.test(text) ? lines : text.split(/[\]})] *,/).map((row) => row.replace(/\s+/g, ' '));
  return rows.filter((row) => row.length <= LONGEST_LINE && /\d/.test(row));
}

const digitsAfterMark = (number: string): number => number.length - number.search(/[.,]|$/);

/** Drops rows whose value is shorter than a fixed format prints, and a last one that stops in the middle of it. */
function withoutCutRows(rows: readonly string[][], endsInNumber: boolean): string[][] {
  const values = rows.map((cells) => cells[cells.length - 1]);
  const lengths = values.map(digitsAfterMark);
  const usual = quantile(lengths, 0.5);
  const isFixed = quantile(lengths, 0.03) === usual && quantile(lengths, 1) === usual;
  return rows.filter((_, index) => {
    const isShort = lengths[index] < usual && Number.isFinite(valueOf(values[index]));
    const isLast = endsInNumber && index === rows.length - 1;
    const lostExponent = values.length > 1 && /e/i.test(values[index - 1] ?? '') && /e/i.test(values[0]);
    return !(isShort && (isFixed || (isLast && (lostExponent || lengths[index] < usual - 3))));
  });
}

/** Rows of three or four numbers that are not at the probe points are read as they are, for the diagnosis to count. */
function plainLayout(lines: readonly string[]): Layout {
  const widths = lines.slice(0, 1000).map((line) => numbersIn(line, false).length);
  const width = quantile(widths, 0.5);
  if (width === 3 || width === 4) return { hasDecimalCommas: false, width, after: 0 };
  throw new SampleError(
    'No samples were found. Each line needs a probe point, to at least three places, and then the value: "x y value" or "x y z value".',
  );
}

/** Reads samples as programs print them. Lines that hold none, such as a header, are passed over. */
export function readSamples(input: string | Uint8Array): Sample[] {
  const text = textOf(input);
  if (text.trim() === '') throw new SampleError('There are no samples: the input is empty.');
  const lines = linesOf(text);
  if (lines.length > MAX_SAMPLES) throw new SampleError('That is more than the limit of 200,000 rows.');
  const layout = layoutOf(lines) ?? plainLayout(lines);
  const rows = lines.map((line) => cellsOf(line, layout)).filter((cells) => cells !== undefined);
  return withoutCutRows(rows, /\d$/.test(text.slice(-1))).map((cells) => cells.map(valueOf));
}
