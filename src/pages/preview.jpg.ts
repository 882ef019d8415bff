import type { APIRoute } from 'astro';
import { coverResponse } from '../layouts/covers.ts';

export const GET: APIRoute = () => coverResponse('home', 'jpeg');
