import { readFileSync } from 'node:fs';

const AXE = readFileSync(new URL(import.meta.resolve('axe-core/axe.min.js')), 'utf8');
export const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];
const RULES = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];

/**
 * Formulas and code hold thousands of small spans, and their contrast is most of axe's work. This marks each span that
 * repeats an earlier one's text, type and colours on the same background. Runs in the page.
 */
function markRepeats() {
  const backgrounds = new Map([[null, '']]);
  function behind(node) {
    if (!backgrounds.has(node)) {
      const { backgroundColor, backgroundImage, opacity } = getComputedStyle(node);
      const own = `${backgroundColor} ${backgroundImage} ${opacity};`;
      backgrounds.set(node, behind(node.parentElement) + (own === 'rgba(0, 0, 0, 0) none 1;' ? '' : own));
    }
    return backgrounds.get(node);
  }
  const seen = new Set();
  for (const span of document.querySelectorAll(':is(.katex-html, pre) span:not(:has(*))')) {
    if (!span.checkVisibility({ visibilityProperty: true })) continue;
    const { color, fontSize, fontWeight } = getComputedStyle(span);
    const look = [span.textContent, color, fontSize, fontWeight, behind(span)].join();
    span.toggleAttribute('data-repeat', seen.has(look));
    seen.add(look);
  }
}

/** What axe finds wrong with the page as it now is, or with the part that the selector `within` names: a line for each element. */
export async function violationsIn(page, { within, rules = RULES } = {}) {
  if (await page.evaluate('!window.axe')) await page.evaluate(AXE);
  await page.evaluate(markRepeats);
  return page.evaluate(
    async ([within, runOnly]) => {
      window.axe.configure({ rules: [{ id: 'color-contrast', selector: ':not([data-repeat])' }] });
      const options = { runOnly, resultTypes: ['violations'], iframes: false, preload: false };
      const { violations } = await window.axe.run(within ?? document, options);
      return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id} ${target}`));
    },
    [within, rules],
  );
}
