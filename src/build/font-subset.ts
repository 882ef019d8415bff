// The Open Font License forbids a changed font, and so a subset, to keep a reserved name. Both of our families reserve theirs.
import { createFont } from 'fonteditor-core';
import { readFileSync } from 'node:fs';
import subsetFont from 'subset-font';
import { cached } from './cache.ts';

const SMALLEST = { noLayoutClosure: true, noHinting: true };

export const unreserved = (name: string): string => name.replace(/Source|KaTeX/, 'Grid').replace('_', ' ');

/** The copyright notice inside a TrueType font. KaTeX's fonts have the whole of theirs with their licence. */
export function noticeIn(font: Buffer): string {
  const { copyright, licence } = createFont(font, { type: 'ttf', subset: [32] }).get().name;
  return /copyright/i.test(licence) ? licence : copyright;
}

function renamed(font: Buffer): Buffer {
  const format = { type: 'ttf', kerning: true } as const;
  const editor = createFont(font, format);
  const { name } = editor.get();
  for (const entry of ['fontFamily', 'fullName', 'uniqueSubFamily']) name[entry] = unreserved(name[entry]);
  name.postScriptName = name.fullName.replaceAll(' ', '');
  return editor.write({ ...format, toBuffer: true });
}

/** Some characters of a TrueType font, as WOFF2 under a name of our own. */
export const subsetOf = (font: Buffer, characters: string): Promise<Buffer> =>
  cached([readFileSync(import.meta.filename), font, characters], async () => {
    const cut = await subsetFont(font, characters, SMALLEST);
    return subsetFont(renamed(cut), characters, { targetFormat: 'woff2' });
  });
