// What is on screen, for the checks of the pages.

/** The matching elements whose middle is within the box, in reading order, however the contestant arranges them. */
function inView(box, selector) {
  const { left, right, top, bottom } = box.getBoundingClientRect();
  return [...box.querySelectorAll(selector)]
    .filter((element) => element.checkVisibility({ visibilityProperty: true }))
    .map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return { element, x: x + width / 2, y: y + height / 2 };
    })
    .filter(({ x, y }) => x > left && x < right && y > top && y < bottom)
    .sort((a, b) => Math.round(a.y - b.y) || a.x - b.x)
    .map(({ element }) => element);
}

/** Throws unless just these texts are in view in the box. Returns their elements. */
export function expectTexts(box, selector, expected) {
  const elements = inView(box, selector);
  const shown = elements.map((element) => element.textContent).join(', ');
  if (shown !== expected.join(', ')) throw new Error(`${selector} shows "${shown}", not "${expected.join(', ')}".`);
  return elements;
}
