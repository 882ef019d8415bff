// Safari's engine, as WebKitGTK. Playwright cannot drive it, and the few WebDriver commands below need no library.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { globSync } from 'node:fs';
import { createServer } from 'node:net';
import { onPath } from './support/browsers.ts';
import { test } from './support/display.ts';
import { walkMainPath } from './support/main-path.ts';
import { walkPlayground } from './support/playground-path.ts';
import { expect, need } from './support/test.ts';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

test('WebKit: every page, formulas, the slider, a handle, a shader and the playground', async ({
  baseURL,
  headedEnv,
}) => {
  test.slow();
  const program = need(onPath('WebKitWebDriver'), 'WebKitWebDriver');
  const binary = need(globSync('/usr/lib{,exec,/*}/webkit*gtk-*/MiniBrowser')[0], "WebKit's MiniBrowser");
  const port = await freePort();
  const driver = spawn(program, ['--host=127.0.0.1', `--port=${port}`], { env: headedEnv, stdio: 'ignore' });
  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }

  let session;
  try {
    await expect(() => send('GET', 'status')).toPass();
    const alwaysMatch = { 'webkitgtk:browserOptions': { binary, args: ['--automation', '--geometry=1280x900'] } };
    session = `session/${(await send('POST', 'session', { capabilities: { alwaysMatch } })).sessionId}`;
    const post = (command, body) => send('POST', `${session}/${command}`, body);
    const move = ([x, y]) => ({ type: 'pointerMove', x, y });
    const [press, release] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
    const controls = {
      goto: (url) => post('url', { url }),
      evaluate: (code) => post('execute/sync', { script: `return ${code}`, args: [] }),
      drag: (from, to) =>
        post('actions', {
          actions: [{ type: 'pointer', id: 'mouse', actions: [move(from), press, move(to), release] }],
        }),
    };
    await walkMainPath(controls, baseURL);
    await walkPlayground(controls, baseURL);
  } finally {
    if (session) await send('DELETE', session).catch(() => {});
    driver.kill();
  }
});
