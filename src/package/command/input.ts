import { createReadStream } from 'node:fs';
import { checkSize } from '../../diagnosis/reading/read-samples.ts';
import { decodeText } from '../../numbers/decode.ts';

const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'That is a folder. Name the files in it.',
  EACCES: 'There is no permission to read it.',
};

/** The text of a file, or of standard input for `-`. It stops reading as soon as there is too much. */
export async function readText(file: string): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      chunks.push(chunk);
      size += chunk.length;
      checkSize(size);
    }
  } catch (error) {
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''];
    throw reason ? new Error(reason) : error;
  }
  const text = decodeText(Buffer.concat(chunks));
  if (text === undefined) throw new Error('That is not text in UTF-8 or UTF-16.');
  return text;
}
