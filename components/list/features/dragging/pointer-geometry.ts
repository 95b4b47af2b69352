import { bisect } from '../../../../src/collections/bisect.js';
import type { Row } from '../../../../src/items/row.js';
import type { IndexRange } from '../../../scrolling/row-layout.js';
import type { ListContext } from '../../list-feature.js';

/** Within this many pixels of an edge a view scrolls, faster the closer the pointer is. */
export const SCROLL_ZONE = 48;

export function distanceTo(element: Element, { x, y }: PointerEvent): number {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return Math.hypot(Math.max(left - x, x - right, 0), Math.max(top - y, y - bottom, 0));
}

/** The row in view that is nearest to the pointer. */
export function nearestRow({ repeater, visible }: ListContext, pointer: PointerEvent): Row | undefined {
  let nearest: Row | undefined;
  let least = Infinity;
  for (const row of rowsIn(repeater.rows, visible())) {
    const distance = distanceTo(row.box, pointer);
    if (distance < least) [nearest, least] = [row, distance];
  }
  return nearest;
}

/** How far to scroll in `elapsed` milliseconds, if the pointer is `at` this distance into a view of `size`. */
export function scrollStep(at: number, size: number, elapsed: number): number {
  const zone = Math.min(SCROLL_ZONE, size / 4);
  const depth = Math.min(at - zone, 0) + Math.max(at - size + zone, 0);
  return elapsed > 0 ? Math.sign(depth) + (depth * elapsed) / 50 : 0;
}

/** The sides of a row at which the item before it and the item after it are. */
export function sidesOf({ index, box }: Row, { host, repeater, layout }: ListContext): [before: string, after: string] {
  const { viewport, spans, virtual } = layout();
  let isSideways = viewport.horizontal !== spans > 1;
  let isFlipped = spans > 1 ? isSideways && getComputedStyle(host).direction === 'rtl' : viewport.flipped;
  // The page's CSS arranges a plain list, so only a look at the neighbours tells. One in the same line says the most.
  const own = box.getBoundingClientRect();
  for (const other of virtual ? [] : rowsIn(repeater.rows, { first: index - 1, last: index + 1 })) {
    const { top, bottom, left, height } = other.box.getBoundingClientRect();
    if (other.index === index || height === 0) continue;
    isSideways = top < own.bottom - own.height / 2 && bottom > own.top + Math.min(own.height, height) / 2;
    isFlipped = (isSideways ? left < own.left : top < own.top) === other.index > index;
    if (isSideways) break;
  }
  const [near, far] = isSideways ? ['left', 'right'] : ['top', 'bottom'];
  return isFlipped ? [far, near] : [near, far];
}

/** The rows that exist in a range. A plain list has all of its rows, so they are not searched one by one. */
function rowsIn(rows: readonly Row[], { first, last }: IndexRange): Row[] {
  const countBefore = (index: number): number => bisect(rows.length, (i) => rows[i].index < index);
  return rows.slice(countBefore(first), countBefore(last + 1));
}
