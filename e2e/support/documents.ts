import { parseHTML } from 'linkedom';

const documents = new Map();

/** A page as it is served, parsed without a browser and only once. Callers share it, so they must not change it. */
export async function fetchDocument(request, url) {
  const [address] = url.split('#');
  if (!documents.has(address)) {
    const response = await request.get(address, { failOnStatusCode: true });
    documents.set(address, parseHTML(await response.text()).document);
  }
  return documents.get(address);
}
