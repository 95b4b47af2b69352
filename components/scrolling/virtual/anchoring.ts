import type { ListChange } from '../../../src/collections/protocol.js';
import type { Geometry } from '../../../src/geometry/geometry.js';
import type { Anchor, Slot } from '../../../src/geometry/slot.js';
import type { Row } from '../../../src/items/row.js';
import { foldedHeader } from '../folded-header.js';
import type { PlacementParts } from '../placing/linear-placement.js';
import { isAtStart } from '../row-layout.js';
import { ReadingPoint } from './reading-point.js';

/** What decides whether rows that arrive before the first one come into view. */
interface ListUse {
  /** Rows that do not fill the view, such as a lone footer, are not being read. */
  scrolls: boolean;
  /** Whether it has `stick-to-end`. */
  isChat: boolean;
  stickToStart: boolean;
}

/** Chooses what stays put while rows come, go and change their sizes. No browser's own scroll anchoring is used. */
export class Anchoring {
  readonly #parts: PlacementParts;
  #point: ReadingPoint | undefined;

  constructor(parts: PlacementParts) {
    this.#parts = parts;
  }

  /** Whether the row being read has changed its size since it was chosen. */
  get isOutdated(): boolean {
    return !!this.#point?.isRowResized;
  }

  /** Anchors the flow on what is being read now. */
  choose(view: Geometry): void {
    const { repeater, viewport, boxes, position } = this.#parts;
    const slot = position.anchorInView(view, viewport.reverse);
    const row = slot && repeater.rowAt(slot.index);
    this.#point = row ? new ReadingPoint(viewport, row, slot, boxes.measure(row), view) : undefined;
  }

  /** Gives up the reading point, since something else has decided where the view is. */
  release(): void {
    this.#point = undefined;
  }

  /** Call after rows were measured. Returns whether it has moved the flow, to keep the reading point in its place. */
  compensate(): boolean {
    const point = this.#point;
    const { boxes, position } = this.#parts;
    if (!point?.isValid || point.row.index !== position.flow.anchor.index || !point.isRowResized) return false;
    boxes.forget(point.row);
    position.shiftBy(point.takeShift());
    return true;
  }

  /** Takes the flow through changes to the list. */
  followChanges(changes: readonly ListChange<unknown>[], view: Geometry | undefined, list: ListUse): void {
    const { repeater, viewport, boxes, position } = this.#parts;
    const { flow } = position;
    const { rows, source } = repeater;
    const folded = foldedHeader(repeater, viewport, changes);
    if (folded) {
      position.itemsChanged(changes, source.length);
      position.placeRow(folded.row.nextIndex, folded.start - boxes.measure(folded.row).marginStart);
      return this.release();
    }
    const visible = flow.within(0, view?.size ?? 0);
    const read = list.isChat ? withoutHeadings(visible, rows) : visible;
    const { anchor, intact } = anchorRow(read, rows);
    const start = flow.slotOf(0)?.start;
    const point = intact && read === visible && this.#point?.isValid ? this.#point : undefined;
    const held = point ? { index: point.row.nextIndex, edges: flow.anchor.edges } : anchor;
    position.itemsChanged(changes, source.length, held);
    // At the very start the view stays there, unless it is only that rows came before it: history in a chat.
    const keepsPositionOnPrepend = list.scrolls || list.isChat;
    const isHistory = intact && keepsPositionOnPrepend && changes.every(({ type }) => type !== 'move');
    const isStuck = list.stickToStart && !!view && isAtStart(view) && start !== undefined;
    const staysAtStart =
      isStuck || !view || source.length === 0 || (view.own ? start! > -0.5 && !isHistory : view.offset < 0);
    if (staysAtStart) position.placeRow(0, start ?? 0);
    if (staysAtStart || !point) this.release();
  }
}

/** The slot that is being read: the first that starts in the view, else the one that covers its start. */
function readingSlot(visible: readonly Slot[]): Slot | undefined {
  return visible.find(({ start }) => start > -0.5) ?? visible[0];
}

/**
 * After changes to the list, the visible row that should stay where it is, with its new index. There is none if most
 * of the view was rearranged, as by a sort: following one row then would carry the reader anywhere.
 * `intact` says that the visible rows are all still there, side by side.
 */
function anchorRow(visible: readonly Slot[], rows: readonly Row[]): { anchor?: Anchor; intact: boolean } {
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
function withoutHeadings(visible: readonly Slot[], rows: readonly Row[]): readonly Slot[] {
  const shown = visible.map((slot) => rows.find(({ index }) => index === slot.index));
  const shift = (row: Row | undefined): number => (row?.wasMoved === false ? row.nextIndex - row.index : -Infinity);
  const below = shown.findIndex((row, i) => i > 0 && shift(row) > shift(shown[i - 1]));
  const isHeading = (row: Row | undefined): boolean =>
    !!row && (row.index === 0 || row.template.element !== shown[below]!.template.element);
  return below > 0 && shown.slice(0, below).every(isHeading) ? visible.slice(below) : visible;
}
