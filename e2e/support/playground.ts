import { expect } from '@playwright/test';

/** Pastes over all the code, as Ctrl+A and Ctrl+V do. Runs in the page, and needs no clipboard. */
function pasteOver(code) {
  const box = document.querySelector('#playground [role=textbox]');
  box.dispatchEvent(new KeyboardEvent('keydown', { key: 'a', ctrlKey: true, bubbles: true }));
  box.dispatchEvent(Object.assign(new Event('paste', { bubbles: true }), { clipboardData: { getData: () => code } }));
}

/** The colours of the picture at fractions of its width and height. Runs in the page. */
function coloursAt(places) {
  const canvas = document.querySelector('#playground canvas');
  const context = canvas.getContext('2d');
  return places.map(([x, y]) => [...context.getImageData(x * canvas.width, y * canvas.height, 1, 1).data].slice(0, 3));
}

/** Works the playground in any browser that can `evaluate` an expression. */
export function playgroundIn(evaluate) {
  const call = (use, value) => evaluate(`(${use})(${JSON.stringify(value)})`);
  const status = () =>
    call(() => {
      const region = document.querySelector('#playground[data-live] [role=status]');
      return `${region?.dataset.verdict}: ${region?.textContent}`;
    });
  const playground = {
    paste: (code) => call(pasteOver, code),
    press: (action) => call((name) => document.querySelector(`#playground [data-do=${name}]`).click(), action),
    colours: (...places) => call(coloursAt, places),
    /** The pattern is held against the verdict, a colon and the words. */
    expectStatus: (pattern) => expect.poll(status, { intervals: [30, 60] }).toMatch(pattern),
    async run(code, pattern) {
      await playground.paste(code);
      await playground.press('run');
      await playground.expectStatus(pattern);
    },
  };
  return playground;
}

/** The ends of the scale of values, and the colour of a value that is no number. */
export const [DARK, LIGHT, RED] = [
  [43, 54, 97],
  [255, 250, 235],
  [214, 41, 51],
];
export const CORNERS = [
  [0.1, 0.1],
  [0.9, 0.1],
  [0.1, 0.9],
  [0.9, 0.9],
];
