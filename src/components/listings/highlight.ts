import type { Code } from 'astro:components';
import type { ComponentProps } from 'astro/types';

type Transformer = NonNullable<ComponentProps<typeof Code>['transformers']>[number];

/** The only tokens that code.css sets apart. An operator counts as a keyword, and stays plain all the same. */
const KINDS = /comment|keyword|string/;

/** Leaves plain code as plain text, where the highlighter would give every token an element and a style. */
export const fewElements: Transformer = {
  line(line) {
    line.children = line.children.flatMap((token) => {
      if (token.type !== 'element') return token;
      const kind = KINDS.exec(String(token.properties.style));
      const isWord = token.children.some((text) => text.type === 'text' && /\p{L}/u.test(text.value));
      return kind && isWord ? { ...token, properties: { class: kind[0] } } : token.children;
    });
  },
};
