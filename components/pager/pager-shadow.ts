import { createElement, createSlots } from '../base/create-element.js';

/** The snap points: one at the view, and two moves to each side of it. */
const SNAP_MARKERS = 5;

/** The scroller around the pages, and the status templates. Features add their tabs and buttons around the scroller. */
export function createPagerShadow(): HTMLElement {
  const track = createElement(
    'div',
    { class: 'track', part: 'pages', tabindex: -1 },
    ...Array.from({ length: SNAP_MARKERS }, () => createElement('div', { class: 'snap' })),
    createElement('div', { class: 'end' }),
    createElement('slot'),
  );
  const announcer = createElement('div', { class: 'announcer', 'aria-live': 'polite', 'aria-atomic': 'true' });
  return createElement('div', { class: 'pager' }, track, ...createSlots('empty', 'loading', 'error'), announcer);
}
