import { parentOf } from '../../../src/items/placement.js';
import { unshadowed } from '../../../src/template/unshadowed.js';
import { pixelsOf, type Axis } from './axis.js';

/** A box whose scroller is sought. */
export interface ScrolledBox {
  box: HTMLElement;
  /** Around everything in the box. A plain list has none. */
  frame?: HTMLElement;
  /** Whether the box overflows only because its rows still slide up from where its end was. */
  isShrinking?: boolean;
}

export function pageOf({ ownerDocument }: Element): HTMLElement {
  return (ownerDocument.scrollingElement ?? ownerDocument.documentElement) as HTMLElement;
}

function overflows(element: Element, axis: Axis): boolean {
  return element[axis.scrollSize] > element[axis.clientSize] + 1;
}

/** The length inside an element's padding. */
export function innerSize(element: Element, axis: Axis): number {
  const style = getComputedStyle(element);
  return element[axis.clientSize] - pixelsOf(style, `padding-${axis.start}`) - pixelsOf(style, `padding-${axis.end}`);
}

/** Whether a box has a size of its own, and does not just grow with its content. */
function isBounded({ box, frame, isShrinking }: ScrolledBox, axis: Axis): boolean {
  // The frame leaves out what hangs out of a row, such as a menu.
  const spare = frame ? innerSize(box, axis) - frame[axis.offsetSize] : 0;
  const isOutgrown = frame ? spare < -1.5 : overflows(box, axis) && !isShrinking;
  if (isOutgrown) return true;
  // A box that its rows do not fill yet is bounded too, if something else gave it its size or will limit it.
  const limited = spare > 1.5 || getComputedStyle(box)[axis.maxSize] !== 'none';
  return limited && box[axis.clientSize] <= pageOf(box)[axis.clientSize];
}

/** Whether the scrolling of the elements around this one leaves it where it is. */
function isDetached(element: HTMLElement): boolean {
  const isFixed = getComputedStyle(element).position === 'fixed' && !unshadowed(element).offsetParent;
  return isFixed || unshadowed(element).matches(':popover-open, :modal');
}

/**
 * The element that scrolls a list: its own box if that has a bounded size, else the nearest ancestor that scrolls,
 * else the page.
 */
export function findScroller(scrolled: ScrolledBox, axis: Axis): HTMLElement {
  const { box } = scrolled;
  const { body, documentElement } = box.ownerDocument;
  const page = pageOf(box);
  if (isBounded(scrolled, axis)) return box;
  for (let element: HTMLElement | null = box; element && element !== documentElement; element = parentOf(element)) {
    // The body's overflow is the page's, unless the root has one of its own.
    if (element === body && getComputedStyle(documentElement)[axis.overflow] === 'visible') break;
    const scrolls = element !== box && /auto|scroll/.test(getComputedStyle(element)[axis.overflow]);
    if (scrolls && overflows(element, axis)) return element;
    if (isDetached(element)) return element[axis.clientSize] <= page[axis.clientSize] ? element : page;
  }
  return page;
}
