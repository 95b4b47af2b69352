import { ownTags } from '../../src/template/brand.js';
import { unshadowed } from '../../src/template/unshadowed.js';

/** What the browser draws above the whole document, wherever it is in the tree. */
export const TOP_LAYER = ':modal, :popover-open, :fullscreen';

/** What has a use of its own for a drag or an arrow key. Links and buttons have none: they only want a click. */
const WIDGETS =
  'input, select, textarea, audio, video[controls], [contenteditable]:read-write, [draggable=true], ' +
  '[tabindex]:not(a, button)';

/** Whether a press or a key is for the page's content: a widget, or something that is shown above the pager. */
export function keepsInput(event: Event, page: Element): boolean {
  const path = event.composedPath() as Element[];
  const inPage = path.slice(0, path.indexOf(page));
  const matching = (selector: string) => (node: Element) => unshadowed(node).matches?.(selector);
  return inPage.some(matching(`${WIDGETS}, ${ownTags('spinner')}`)) || [...inPage, page].some(matching(TOP_LAYER));
}

/** The elements of a page that match a selector: the page itself, and those in it and in its open shadow roots. */
export function findInPage<T extends Element>(page: Element, selector: string): T[] {
  const found: Element[] = [];
  const visit = (element: Element): void => {
    const members = unshadowed(element);
    if (members.matches(selector)) found.push(element);
    for (const child of [...members.children, ...(members.shadowRoot?.children ?? [])]) visit(child);
  };
  visit(page);
  return found as T[];
}

/** The audio and video that is playing in a page, except for background videos. */
export function playingMedia(page: Element): HTMLMediaElement[] {
  return findInPage<HTMLMediaElement>(page, 'audio, video').filter((media) => !media.paused && !isBackground(media));
}

/** A muted video that plays by itself. Nothing would start it again after a pause. */
function isBackground({ localName, muted, autoplay, loop, controls }: HTMLMediaElement): boolean {
  return localName === 'video' && muted && (autoplay || (loop && !controls));
}
