// Writes sandbox.html. It is one file, because a frame without an origin may fetch modules only with CORS headers.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { build } from 'rolldown';
import { TARGET } from '../../build/oldest-browsers.ts';

/**
 * The frame starts a worker for each pair of ports that it is sent: one for the worker to talk on, one that stops it.
 * Opened without `sandbox`, it would have the site's origin and storage, so it then does nothing.
 */
const frameScript = (workerAddress: string): string => `
if (origin === 'null') onmessage = ({ source, ports: [talk, stop] }) => {
  if (source !== parent) return;
  const worker = new Worker(${JSON.stringify(workerAddress)});
  worker.postMessage(null, [talk]);
  stop.onmessage = () => { worker.terminate(); stop.close(); };
};`;

export async function sandboxPage(root: string): Promise<string> {
  const { output } = await build({
    input: join(root, 'src/playground/sandbox/worker.ts'),
    transform: { target: TARGET },
    output: { format: 'iife', minify: true },
    write: false,
  });
  // A worker from a data address inherits the frame's policy. One from a file would not.
  const script = frameScript(`data:text/javascript;charset=utf-8,${encodeURIComponent(output[0].code)}`);
  const hash = createHash('sha256').update(script).digest('base64');
  const policy = `default-src 'none'; script-src 'sha256-${hash}' 'unsafe-eval'; worker-src data:`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="robots" content="noindex">
<title>The playground's sandbox</title>
<script>${script}</script>`;
}
