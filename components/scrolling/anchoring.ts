import type { ListChange } from '../../src/collections/protocol.js';
import type { Flow } from '../../src/geometry/flow.js';
import { anchorRow, withoutHeadings } from './anchor-row.js';
import { foldedHeader } from './folded-header.js';
import type { PlacementParts } from './linear-placement.js';
import { ReadingPoint } from './reading-point.js';
import type { Geometry } from './viewport.js';

/** What decides whether rows that arrive before the first one come into view. */
interface ListUse {
  /** Rows that do not fill the view, such as a lone footer, are not being read. */
  scrolls: boolean;
  /** Whether it has `stick-to-end`. */
  isChat: boolean;
}

/** Chooses what stays put while rows come, go and change their sizes. No browser's own scroll anchoring is used. */
export class Anchoring {
  readonly #parts: PlacementParts;
  readonly #flow: Flow;
  #point: ReadingPoint | undefined;

  constructor(parts: PlacementParts, flow: Flow) {
    this.#parts = parts;
    this.#flow = flow;
  }

  /** Whether the row being read has changed its size since it was chosen. */
  get isOutdated(): boolean {
    return !!this.#point?.isRowResized;
  }

  /** Anchors the flow on what is being read now. */
  choose(view: Geometry): void {
    const flow = this.#flow;
    const { repeater, viewport, boxes } = this.#parts;
    const slot = flow.within(0, view.size).at(viewport.reverse ? -1 : 0);
    // Rows that are still empty are never in view, and the anchor among them must not creep.
    flow.anchor = slot ?? flow.slotOf(flow.anchor.index) ?? flow.slots[0] ?? flow.anchor;
    const row = repeater.rows.find(({ index }) => index === slot?.index);
    this.#point = row ? new ReadingPoint(viewport, row, slot!, boxes.measure(row), view) : undefined;
  }

  /** Gives up the reading point, since something else has decided where the view is. */
  release(): void {
    this.#point = undefined;
  }

  /** Call after rows were measured. Returns whether it has moved the flow, to keep the reading point in its place. */
  compensate(): boolean {
    const point = this.#point;
    if (!point?.isValid || point.row.index !== this.#flow.anchor.index || !point.isRowResized) return false;
    this.#parts.boxes.forget(point.row);
    this.#flow.scrollBy(point.takeShift());
    return true;
  }

  /** Takes the flow through changes to the list. */
  followChanges(changes: readonly ListChange<unknown>[], view: Geometry | undefined, list: ListUse): void {
    const flow = this.#flow;
    const { repeater, viewport, boxes } = this.#parts;
    const { rows, source } = repeater;
    const folded = foldedHeader(repeater, viewport, changes);
    if (folded) {
      flow.apply(changes, source.length);
      flow.place(folded.row.nextIndex, folded.start - boxes.measure(folded.row).marginStart);
      return this.release();
    }
    const visible = flow.within(0, view?.size ?? 0);
    const read = list.isChat ? withoutHeadings(visible, rows) : visible;
    const { anchor, intact } = anchorRow(read, rows);
    const start = flow.slotOf(0)?.start;
    const point = intact && read === visible && this.#point?.isValid ? this.#point : undefined;
    flow.apply(changes, source.length, point ? { index: point.row.nextIndex, edges: flow.anchor.edges } : anchor);
    // At the very start the view stays there, unless it is only that rows came before it: history in a chat.
    const isHistory = intact && (list.scrolls || list.isChat) && changes.every(({ type }) => type !== 'move');
    const staysAtStart = !view || source.length === 0 || (view.own ? start! > -0.5 && !isHistory : view.offset < 0);
    if (staysAtStart) flow.place(0, start ?? 0);
    if (staysAtStart || !point) this.release();
  }
}
