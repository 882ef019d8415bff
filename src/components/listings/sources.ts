import { textsFrom } from './texts.ts';

const FILES = import.meta.glob<string>('../../listings/**/*.*', { query: '?raw', import: 'default', eager: true });

/** The text of a file under src/listings. */
export function readListing(path: string): string {
  const code = FILES[`../../listings/${path}`];
  if (!code) throw new Error(`src/listings/${path} is missing.`);
  return code;
}

export const { listing, download } = textsFrom(readListing);
