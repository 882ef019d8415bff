import type { APIRoute } from 'astro';
import { coverResponse } from '../../layouts/covers.ts';

export { coverPaths as getStaticPaths } from '../../layouts/covers.ts';

export const GET: APIRoute = ({ params: { name = '' } }) => coverResponse(name, 'jpeg');
