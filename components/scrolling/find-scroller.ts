import { parentOf } from '../../src/items/placement.js';
import type { Axis } from './axis.js';

function overflows(element: Element, axis: Axis): boolean {
  return element[axis.scrollSize] > element[axis.clientSize] + 1;
}

/**
 * The element that scrolls a list: its own box if that has a bounded size, else the nearest ancestor that scrolls,
 * else the page. `frame` is the element around everything in the box, if there is one.
 */
export function findScroller(box: HTMLElement, axis: Axis, frame?: HTMLElement): HTMLElement {
  const { body, documentElement, scrollingElement } = box.ownerDocument;
  const page = (scrollingElement ?? documentElement) as HTMLElement;
  if (overflows(box, axis)) return box;
  // A box that its rows do not fill yet is bounded too, if something else gave it its size or will limit it.
  const size = box[axis.clientSize];
  const style = getComputedStyle(box);
  const padding = (side: string): number => parseFloat(style.getPropertyValue(`padding-${side}`));
  const spare = frame ? size - frame[axis.offsetSize] - padding(axis.start) - padding(axis.end) : 0;
  const limited = spare > 1 || style[axis.maxSize] !== 'none';
  if (limited && size <= page[axis.clientSize]) return box;

  for (let element = parentOf(box); element && element !== documentElement; element = parentOf(element)) {
    // The body's overflow is the page's, unless the root has one of its own.
    if (element === body && getComputedStyle(documentElement)[axis.overflow] === 'visible') break;
    if (overflows(element, axis) && /auto|scroll/.test(getComputedStyle(element)[axis.overflow])) return element;
  }
  return page;
}
