/** Moves a phrase's figure elsewhere by each of its controls, and tells whether the phrase then changes it. Runs in the page. */
export function isIdle(phrase) {
  const figures = [...document.querySelectorAll('figure')];
  const figure =
    figures.find(({ id }) => id === phrase.dataset.for) ??
    figures.findLast((each) => phrase.compareDocumentPosition(each) & Node.DOCUMENT_POSITION_PRECEDING);
  const picture = () => figure.querySelector('.stage').innerHTML;
  const press = (control, key) => control.dispatchEvent(new KeyboardEvent('keydown', { key }));
  const moves = [...figure.querySelectorAll('.stage :is([type=range], .handle, button[data-set])')].flatMap(
    (control) =>
      control.localName === 'button'
        ? () => control.click()
        : ['ArrowLeft', 'ArrowRight'].map((key) => () => press(control, key)),
  );
  return moves.every((move) => {
    move();
    const before = picture();
    press(phrase, 'Enter');
    return picture() === before;
  });
}
