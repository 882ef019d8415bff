import type { GetStaticPaths } from 'astro';
import { imageResponse } from '../build/image-response.ts';
import type { Cover } from '../figures/cover.ts';
import { coverImage, type CoverFormat } from './cover-image.ts';
import encoder from './cover-image.ts?fingerprint';

const loaders = import.meta.glob<Cover>('../figures/*/cover.ts', { import: 'cover' });
const fingerprints = import.meta.glob<string>('../figures/*/cover.ts', {
  eager: true,
  import: 'default',
  query: '?fingerprint',
});

/** The articles that have a cover of their own, by the name of their folder. */
const COVERED = Object.keys(loaders).map((path) => path.split('/')[2]);

export const coverPaths: GetStaticPaths = () => COVERED.map((name) => ({ params: { name } }));

/** The name of an article's cover. One without its own has the home page's. */
export const coverOf = (article: string): string => (COVERED.includes(article) ? article : 'home');

export function coverResponse(name: string, format: CoverFormat): Promise<Response> {
  const file = `../figures/${name}/cover.ts`;
  return imageResponse(format, [encoder, fingerprints[file]], async () => coverImage(await loaders[file](), format));
}
