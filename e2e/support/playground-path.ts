import { expect } from '@playwright/test';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { CORNERS, DARK, LIGHT, playgroundIn } from './playground.ts';

const listing = (path) => readFileSync(new URL(`../../src/listings/${path}`, import.meta.url), 'utf8');

/** Code that tries each way out, and prints the names of those that were open. */
const escapeAttempts = (url) => `
const ways = {
  page: () => parent.document,
  localStorage: () => localStorage.length,
  indexedDB: () => indexedDB.open('test'),
  postMessage: () => postMessage('flood'),
  request() { const request = new XMLHttpRequest(); request.open('GET', '${url}request', false); request.send(); },
  importScripts: () => importScripts('${url}script'),
};
for (const later of [
  () => fetch('${url}fetch', { mode: 'no-cors' }),
  () => import('${url}module'),
  () => new WebSocket('${url.replace('http', 'ws')}socket'),
  () => new EventSource('${url}events'),
  () => new FontFace('a', 'url(${url}font)').load(),
  () => new Worker('data:text/javascript,fetch("${url}nested").catch(String)'),
]) try { later(); } catch {}
const isOpen = (name) => { try { ways[name](); return true; } catch { return false; } };
console.log('origin', origin, 'open:', Object.keys(ways).filter(isOpen));
function picture() { return 0; }`;

/** The playground's main path and its guards, in any browser that can `goto` an address and `evaluate` an expression. */
export async function walkPlayground({ goto, evaluate }, site) {
  const { run, press, expectStatus, colours } = playgroundIn(evaluate);
  const heard = [];
  const server = createServer((request, response) => {
    heard.push(request.url);
    response.writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Content-Type': 'text/javascript' }).end();
  }).on('upgrade', (request, socket) => heard.push(request.url) && socket.destroy());
  await once(server.listen(0, '127.0.0.1'), 'listening');

  try {
    await goto(new URL('playground/', site).href);
    await expectStatus(/^unfinished/);
    await press('solve');
    await expectStatus(/^right/);

    await evaluate('location.hash = "your-own"');
    await expectStatus(/^sound/);
    await run(escapeAttempts(`http://127.0.0.1:${server.address().port}/`), /origin null open: \[\]$/);
    await run('function noise(x, y) {\n  return missing;\n}', /^error.*Line 2.*missing/);
    await run('function noise(x, y) { for (;;); }', /^error.*stopped/);
    await run(listing('typescript/simplex.ts').replaceAll('Math.floor', 'Math.trunc'), /^fault.*floor/);

    await run(listing('glsl/simplex.glsl'), /^sound/);
    await run('float picture(vec2 p) { return p.x > 0.0 && p.y > 0.0 ? 1.0 : -1.0; }', /^unjudged/);
    await run('float noise(vec2 p) {\n  return q.x;\n}', /^error.*Line 2.*undeclared/);
    await run('float noise(vec2 p) {\n\n  while (p.x < 9.0) p.y += 1.0;\n  return p.y;\n}', /^error.*Line 3.*stopped/);
    expect(await colours(...CORNERS)).toEqual([DARK, LIGHT, DARK, DARK]);
    expect(heard).toEqual([]);
  } finally {
    server.close().closeAllConnections();
  }
}
