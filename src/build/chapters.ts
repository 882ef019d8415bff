import type { Root, RootContent } from 'mdast';

/** Wraps each `##` heading and what follows it in a section, which a drag elsewhere can skip as one. */
export function remarkChapters(): (tree: Root) => void {
  return (tree) => {
    const top: RootContent[] = [];
    let open = top;
    for (const node of tree.children) {
      if (node.type === 'heading' && node.depth === 2) {
        const attributes = [{ type: 'mdxJsxAttribute' as const, name: 'class', value: 'chapter' }];
        const chapter = { type: 'mdxJsxFlowElement' as const, name: 'section', attributes, children: [] };
        top.push(chapter);
        open = chapter.children;
      }
      // Imports and exports count only at the top level.
      (node.type === 'mdxjsEsm' ? top : open).push(node);
    }
    tree.children = top;
  };
}
