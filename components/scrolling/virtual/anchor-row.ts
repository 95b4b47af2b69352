import type { Anchor, Slot } from '../../../src/geometry/slot.js';
import type { Row } from '../../../src/items/row.js';

/** The slot that is being read: the first that starts in the view, else the one that covers its start. */
function readingSlot(visible: readonly Slot[]): Slot | undefined {
  return visible.find(({ start }) => start > -0.5) ?? visible[0];
}

/**
 * After changes to the list, the visible row that should stay where it is, with its new index. There is none if most
 * of the view was rearranged, as by a sort: following one row then would carry the reader anywhere.
 * `intact` says that the visible rows are all still there, side by side.
 */
export function anchorRow(visible: readonly Slot[], rows: readonly Row[]): { anchor?: Anchor; intact: boolean } {
  const byOldIndex = new Map(rows.map((row) => [row.index, row]));
  const staying = visible.filter(({ index }) => byOldIndex.get(index)?.wasMoved === false);
  const moved = visible.filter(({ index }) => byOldIndex.get(index)?.wasMoved);
  const shiftOf = ({ index }: Slot): number => byOldIndex.get(index)!.nextIndex - index;
  const reading = readingSlot(visible);
  if (staying.length === 0 || moved.length > staying.length) return { intact: false };
  // If the row being read has gone, the one before it holds, so that the rows after it close the gap.
  const slot = staying.findLast(({ index }) => index <= reading!.index) ?? staying[0];
  return {
    anchor: { index: slot.index + shiftOf(slot), edges: slot.edges },
    intact: staying.length === visible.length && staying.every((each) => shiftOf(each) === shiftOf(slot)),
  };
}

/**
 * The visible slots of a chat, less the headings above its messages if rows have just arrived below those: older messages
 * of the same day, which must not push the others away. A heading is the list's first row, or has another template than
 * the message below the new rows.
 */
export function withoutHeadings(visible: readonly Slot[], rows: readonly Row[]): readonly Slot[] {
  const shown = visible.map((slot) => rows.find(({ index }) => index === slot.index));
  const shift = (row: Row | undefined): number => (row?.wasMoved === false ? row.nextIndex - row.index : -Infinity);
  const below = shown.findIndex((row, i) => i > 0 && shift(row) > shift(shown[i - 1]));
  const isHeading = (row: Row | undefined): boolean =>
    !!row && (row.index === 0 || row.template.element !== shown[below]!.template.element);
  return below > 0 && shown.slice(0, below).every(isHeading) ? visible.slice(below) : visible;
}
