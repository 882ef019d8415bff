import { cached } from './cache.ts';

/** Answers a request for an image. A build takes it from the cache, if it was made from these inputs before. */
export async function imageResponse(type: string, inputs: string[], make: () => Promise<Buffer>): Promise<Response> {
  const image = await (import.meta.env.DEV ? make() : cached([type, ...inputs], make));
  return new Response(new Uint8Array(image), { headers: { 'Content-Type': `image/${type}` } });
}
