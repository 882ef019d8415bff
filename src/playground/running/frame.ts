import { address } from '../../components/address.ts';
import { CodeError } from '../code/code-error.ts';

const PATIENCE_MS = 30_000;
const UNAVAILABLE = 'The sandbox that runs your code did not load. Check your connection, then press Run.';

/** A fresh worker inside the sandbox. */
export interface Line {
  readonly port: MessagePort;
  end(): void;
}

let frame: HTMLIFrameElement | undefined;
let loaded: Promise<unknown> | undefined;
let spare: Promise<Line | undefined> | undefined;

/** Without `allow-same-origin` the frame has no origin, and so no way to the page or its storage. */
function addFrame(): HTMLIFrameElement {
  const added = Object.assign(document.createElement('iframe'), { hidden: true, src: address('sandbox.html') });
  added.setAttribute('sandbox', 'allow-scripts');
  loaded = new Promise((resolve) => added.addEventListener('load', resolve));
  return document.body.appendChild(added);
}

function startWorker(): Promise<Line | undefined> {
  const host = (frame ??= addFrame());
  const [talk, stop] = [new MessageChannel(), new MessageChannel()];
  function end(): void {
    talk.port1.close();
    stop.port1.postMessage('stop');
  }
  void loaded?.then(() => host.contentWindow?.postMessage('start', '*', [talk.port2, stop.port2]));
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MS);
    talk.port1.onmessage = () => {
      clearTimeout(timer);
      resolve({ port: talk.port1, end });
    };
  });
}

/** Starts a worker ahead of need, so that a keystroke does not wait for one. */
export function warmSandbox(): void {
  spare ??= startWorker();
}

export async function takeLine(): Promise<Line> {
  const taken = spare ?? startWorker();
  spare = undefined;
  const line = await taken;
  if (line) return line;
  frame?.remove();
  frame = spare = undefined;
  throw new CodeError(UNAVAILABLE);
}
