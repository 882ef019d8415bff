import type { ShikiConfig } from 'astro';

/** How Shiki writes a block of code. It makes each a tab stop, and a tab stop needs a role and a name. */
export const CODE_BLOCKS = {
  theme: 'css-variables',
  transformers: [{ pre: ({ properties }) => void Object.assign(properties, { role: 'group', ariaLabel: 'Code' }) }],
} satisfies Partial<ShikiConfig>;
