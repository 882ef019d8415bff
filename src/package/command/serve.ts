import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { serveSite } from '../server.ts';
import { DEFAULT_PORT } from './help.ts';

export async function serve(args: string[]): Promise<void> {
  const { port, version } = parseArgs({
    args,
    options: {
      port: { type: 'string', short: 'p', default: DEFAULT_PORT },
      version: { type: 'boolean', short: 'v' },
    },
  }).values;
  if (version) return console.log(createRequire(import.meta.url)('../../../package.json').version);
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    throw new Error(`--port takes a whole number from 0 to 65535, not "${port}".`);
  const { url } = await serveSite(fileURLToPath(new URL('../../site', import.meta.url)), Number(port)).catch(
    (error: NodeJS.ErrnoException) => {
      throw error.code === 'EADDRINUSE' ? new Error(`Port ${port} is in use. Choose another with --port.`) : error;
    },
  );
  console.log(`The Simplex Grid is at ${url} (Ctrl+C stops it)`);
}
