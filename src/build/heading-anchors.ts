import type { Root } from 'mdast';
import type {} from 'mdast-util-mdx';
import { visit } from 'unist-util-visit';

const ANCHOR = /^\/\* *#([\w-]+) *\*\/$/;

/** Gives a heading the anchor that a comment at its end names, so that its words can change while links to it hold. */
export function remarkHeadingAnchors(): (tree: Root) => void {
  return (tree) =>
    visit(tree, 'heading', (heading) => {
      const [words, comment] = heading.children.slice(-2);
      const id = comment?.type === 'mdxTextExpression' && ANCHOR.exec(comment.value)?.[1];
      if (!id) return;
      heading.children.pop();
      if (words.type === 'text') words.value = words.value.trimEnd();
      heading.data = { ...heading.data, hProperties: { id } };
    });
}
