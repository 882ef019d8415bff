/** Works a figure's controls in a seeded order, and reports each subject that leaves its frame. Runs in the page. */
export function lostSubjects(figure) {
  let seed = 2001;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  // The ends are where things go wrong, so half of all choices are one.
  const share = () => Math.min(1, Math.max(0, 2 * random() - 0.5));
  const all = (selector) => [...figure.querySelectorAll(selector)];
  const moves = [
    ...all('button[data-set], button[data-key], .goal button').map((button) => () => button.click()),
    ...all('[type=range]').flatMap((input) =>
      Array(3).fill(() => {
        input.value = Number(input.min) + share() * (input.max - input.min);
        input.dispatchEvent(new Event('input'));
      }),
    ),
    ...all('.handle').flatMap((handle) =>
      Array(3).fill(() => {
        const [frame, from] = [handle.closest('svg'), handle.querySelector('.target')].map((node) =>
          node.getBoundingClientRect(),
        );
        const send = (target, type, clientX, clientY) =>
          target.dispatchEvent(new MouseEvent(type, { clientX, clientY, view: window, bubbles: true }));
        const to = [frame.x + share() * frame.width, frame.y + share() * frame.height];
        send(handle, 'mousedown', from.x + from.width / 2, from.y + from.height / 2);
        send(window, 'mousemove', ...to);
        send(window, 'mouseup', ...to);
      }),
    ),
  ];
  const SUBJECT = '[data-panel] :is(.handle .dot, .handle .rim, [data-cell], .subject)';
  if (moves.length > 0 && !figure.querySelector(`${SUBJECT}, .pictured`)) return ['it has no subject'];
  const lost = new Set();
  for (let step = 0; step < 150 && moves.length > 0; step++) {
    moves[Math.floor(random() * moves.length)]();
    for (const subject of all(SUBJECT)) {
      const [box, frame] = [subject, subject.closest('svg')].map((node) => node.getBoundingClientRect());
      if (
        box.left < frame.left - 2 ||
        box.right > frame.right + 2 ||
        box.top < frame.top - 2 ||
        box.bottom > frame.bottom + 2
      )
        lost.add(
          `${subject.parentNode.getAttribute('aria-label') ?? subject.getAttribute('class')} in ${subject.closest('svg').dataset.panel}`,
        );
    }
  }
  return [...lost];
}
