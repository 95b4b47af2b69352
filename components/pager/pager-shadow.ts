import { createElement, createSlots } from '../base/create-element.js';
import { SNAP_MARKERS } from './track.js';

/** The scroller around the pages, and the status templates. Features add their tabs and buttons around the scroller. */
export function createPagerShadow(): HTMLElement {
  // When the page that had the focus goes inert, Orca silently moves to the first thing in the track. If that is the
  // new page, its focus is not spoken. So the live region comes first, with a role, since Orca skips a plain empty box.
  const track = createElement(
    'div',
    { class: 'track', part: 'pages', tabindex: -1 },
    createElement('div', { class: 'announcer', role: 'status' }),
    ...Array.from({ length: SNAP_MARKERS }, () => createElement('div', { class: 'snap' })),
    createElement('div', { class: 'end' }),
    createElement('slot'),
  );
  return createElement('div', { class: 'pager' }, track, ...createSlots('empty', 'loading', 'error'));
}
