import type { ListChange } from '../../src/collections/protocol.js';
import { mapPlace } from '../../src/geometry/map-index.js';
import type { Repeater } from '../../src/items/repeater.js';
import type { Row } from '../../src/items/row.js';
import { isSticky, rectOf } from './row-layout.js';
import type { Viewport } from './viewport/viewport.js';

/** A header, and how far from the start of the view it is to stay. */
export interface HeaderPlace {
  row: Row;
  start: number;
}

/**
 * The stuck header whose rows these changes take away, as when a click on it folds its group. It must stay where it is
 * drawn, though its own place is further back. Call this while the DOM is still as it was before the changes.
 */
export function foldedHeader(
  repeater: Repeater,
  viewport: Viewport,
  changes: readonly ListChange<unknown>[],
): HeaderPlace | undefined {
  if (!viewport.last || !changes.some(({ type }) => type === 'remove')) return undefined;
  const rows = repeater.onPage().sort((a, b) => a.index - b.index);
  const headers = rows.flatMap((row, i) => (isSticky(row) ? i : []));
  for (const [n, at] of headers.entries()) {
    const row = rows[at];
    const members = rows.slice(at + 1, headers[n + 1]);
    const last = members.at(-1);
    const hasLostAll = row.nextIndex >= 0 && !row.wasMoved && members.every(({ nextIndex }) => nextIndex < 0);
    // Rows that were replaced by others give their place to those.
    if (!last || !hasLostAll || mapPlace(last.index, changes) !== row.nextIndex + 1) continue;
    const [start, end] = viewport.span(rectOf(row));
    const liesOverItsRows = viewport.span(rectOf(members[0]))[0] < end && viewport.span(rectOf(last))[1] > start;
    if (liesOverItsRows && end > 0) return { row, start };
  }
  return undefined;
}
