const LONGEST = 240;

function textOf(value: unknown): string {
  if (typeof value !== 'object' || value === null || value instanceof Error) return String(value);
  const isList = Array.isArray(value) || ArrayBuffer.isView(value);
  if (!isList) return JSON.stringify(value);
  const items = (value as unknown[]).slice(0, LONGEST);
  return `[${Array.from(items, textOf).join(', ')}]`;
}

/** Any value as a short text. */
export function describe(value: unknown): string {
  try {
    const text = textOf(value);
    return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
  } catch {
    return 'something that cannot be shown';
  }
}
