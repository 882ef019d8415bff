import type { APIRoute } from 'astro';
import { root } from 'astro:config/server';
import { fileURLToPath } from 'node:url';
import { sandboxPage } from '../playground/sandbox/page.ts';

export const GET: APIRoute = async () =>
  new Response(await sandboxPage(fileURLToPath(root)), { headers: { 'Content-Type': 'text/html; charset=utf-8' } });
