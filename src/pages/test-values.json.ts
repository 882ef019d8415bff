import type { APIRoute } from 'astro';
import { TEST_VALUES } from '../components/listings/test-values.ts';

export const GET: APIRoute = () =>
  new Response(JSON.stringify(TEST_VALUES, null, 2), { headers: { 'Content-Type': 'application/json' } });
