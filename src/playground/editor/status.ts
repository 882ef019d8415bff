import type { Editor } from './editor.ts';
import type { Report } from './report.ts';

export interface Status {
  show(report: Report): void;
  /** Says that a new report is on its way. The last one stays until then. */
  wait(): void;
  clear(): void;
}

export function createStatus(region: HTMLElement, editor: Editor): Status {
  return {
    show({ verdict, content, line }) {
      // The same words again would be read out again.
      if (region.textContent !== content.map(({ textContent }) => textContent).join('')) {
        region.replaceChildren(...content);
        region.querySelector('.line-number')?.addEventListener('click', () => line && editor.goTo(line));
      }
      region.dataset.verdict = verdict;
      editor.markError(line);
    },
    wait: () => void (region.dataset.verdict = 'pending'),
    clear: () => region.replaceChildren(),
  };
}
