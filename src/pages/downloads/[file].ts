import type { APIRoute, GetStaticPaths } from 'astro';
import { LANGUAGES } from '../../components/listings/languages.ts';
import { download } from '../../components/listings/sources.ts';

export const getStaticPaths: GetStaticPaths = () =>
  LANGUAGES.map((language) => ({ params: { file: language.download }, props: { id: language.id } }));

export const GET: APIRoute<{ id: string }> = async ({ props }) =>
  new Response(await download(props.id), { headers: { 'Content-Type': 'text/plain; charset=utf-8' } });
