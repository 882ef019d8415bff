import { sizeText } from '../../intake/size.ts';

/** Input that the checker declines. Its message is for the reader. */
export class Refusal extends Error {}

export const MAX_BYTES = 2 ** 21;

export const tooLarge = (bytes: number): string =>
  `That is ${sizeText(bytes)}, and the limit is 2 MB. Try the part that holds the noise.`;

export function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new Refusal(tooLarge(bytes));
}

/** Its size in UTF-8. */
export const byteLength = (text: string): number => new TextEncoder().encode(text).length;

/** Code is mostly ASCII, so UTF-16 without a mark shows as a zero in every second byte. */
function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  for (let index = 0; index < bytes.length; index++) if (bytes[index] === 0) zeros[index % 2]++;
  if (Math.max(...zeros) <= bytes.length / 16) return 'utf-8';
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** The text of a file. In a legacy code page the ASCII survives, and with it the code. */
export function decodeFile(bytes: Uint8Array): string {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  // Some tools pad a file with zeros.
  let end = text.length;
  while (text[end - 1] === '\0') end--;
  if (text.slice(0, end).includes('\0'))
    throw new Refusal('That file is not text in UTF-8 or UTF-16. Open a source file, or paste its code.');
  return text.slice(0, end);
}
