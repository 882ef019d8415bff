import sharp from 'sharp';
import { raster } from '../build/raster.ts';
import { COVER, PAINT, type Cover } from '../figures/cover.ts';

export type CoverFormat = 'jpeg' | 'webp';

const rendered = new WeakMap<Cover, Promise<Buffer>>();

function render({ picture, unit = 1, markup = [] }: Cover): Promise<Buffer> {
  const { width, height } = COVER;
  const ground = picture
    ? raster(picture).resize(width, height)
    : sharp({ create: { width, height, channels: 3, background: PAINT.wash } });
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" stroke-linecap="round" stroke-linejoin="round">
    <g transform="matrix(${unit} 0 0 ${-unit} ${width / 2} ${height / 2})">${markup.join('')}</g></svg>`;
  return ground
    .composite([{ input: Buffer.from(svg) }])
    .png({ compressionLevel: 1 })
    .toBuffer();
}

/** A cover as a link preview (`jpeg`) or as a card (`webp`). */
export async function coverImage(cover: Cover, format: CoverFormat): Promise<Buffer> {
  if (!rendered.has(cover)) rendered.set(cover, render(cover));
  const image = sharp(await rendered.get(cover));
  const file =
    format === 'jpeg' ? image.jpeg({ quality: 86, mozjpeg: true }) : image.resize(300).webp({ quality: 55, effort: 6 });
  return file.toBuffer();
}
