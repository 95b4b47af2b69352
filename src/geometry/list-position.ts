import type { ListChange } from '../collections/protocol.js';
import type { Flow, FlowReader } from './flow.js';
import { isPassed, type Geometry } from './geometry.js';
import { Scrollbar, type Scrolling } from './scrollbar.js';
import type { RowKind } from './size-index.js';
import type { Anchor, Slot } from './slot.js';

/** Rows exist this far beyond each edge of the view. */
const OVERSCAN = 120;
/** The part of the look-ahead that must be filled once the rows are measured. */
const ENOUGH_AHEAD = 0.75;
/** A sustained scroll is drawn before the script hears of it. Rows are ready for this many more of its moves. */
const MOVES_AHEAD = 5;

/** What has happened to the view since the last update. */
export interface Movement {
  /** How far it was scrolled, or 0 for a jump. */
  step: number;
  /** The real start or end of the rows is in view, so the flow's must be exactly there. */
  pinned?: 'start' | 'end';
}

/** A row that the view is bound for, and how far that still is as rows are measured. */
export interface Aim {
  index: number;
  distance(): number;
}

/**
 * Owns the position of a virtual list: which row is where in the view. Nothing else moves the flow. The methods are
 * the things that can happen to a list, in the order of an update. `VirtualLayout` reads them from the DOM, and writes
 * the result to it.
 */
export class ListPosition {
  readonly scrollbar: Scrollbar;
  readonly #flow: Flow;
  readonly #scrolling: Scrolling;
  #seen: Geometry | undefined;
  /** How far beyond the overscan rows should be ready, towards the end or, if negative, the start. */
  #ahead = 0;

  constructor(flow: Flow, scrolling: Scrolling, setLength: (length: number) => void) {
    this.#flow = flow;
    this.#scrolling = scrolling;
    this.scrollbar = new Scrollbar(this.#flow, scrolling, setLength);
  }

  get flow(): FlowReader {
    return this.#flow;
  }

  /** The view in which rows were last shown. */
  get seen(): Geometry | undefined {
    return this.#seen;
  }

  /** Whether the rows that exist are enough for a scroll by `distance`, and for the moves that may follow it. */
  hasRowsFor(distance: number, view: Geometry): boolean {
    const [from, to] = withOverscan(distance, view, this.#safetyMargin(distance, view));
    return this.#flow.covers(from, to) && this.scrollbar.isMidway(view);
  }

  /** An empty list has got rows. With a length, its box shows at once whether it is bounded, and has its scrollbar. */
  firstRowsArrived(count: number): void {
    this.#flow.count = count;
    this.#flow.place(0, -(this.#seen?.offset ?? 0));
    this.scrollbar.resize();
    // Where the page was scrolled to means nothing if the rows make the box scroll by itself.
    if (!this.#seen?.own) this.#seen = undefined;
  }

  /** Someone else has scrolled the view by `distance`. */
  scrolled(distance: number, view: Geometry): void {
    const { scrollbar } = this;
    if (Math.abs(distance) > scrollbar.reach(view)) this.#flow.jumpTo(scrollbar.flowOffset(view));
    else this.#flow.scrollBy(scrollbar.rowDistance(distance, view));
  }

  /** The view was `last`, in the same scroller. It may have been scrolled, resized, or moved by the content above. */
  viewChanged(view: Geometry, last: Geometry): Movement {
    const wasScrolled = view.scroll !== last.scroll;
    // Content that grows above the list shifts the rows only while the top of the list is visible.
    const followsOffset = wasScrolled || last.offset <= 0;
    const distance = view.own ? view.scroll - last.scroll : followsOffset ? view.offset - last.offset : 0;
    if (distance !== 0) this.scrolled(distance, view);
    const step = Math.abs(distance) > this.scrollbar.reach(view) ? 0 : distance;
    // A reversed box counts its scroll position from the end of the list. So when it shrinks, or gets its first rows, the
    // start slips out of view although nobody has scrolled.
    const slip = view.own && !wasScrolled ? view.before - last.before : 0;
    if ((wasScrolled ? view : last).offset < 0.5) return this.#pinStart(slip - view.offset, step);
    const realEnd = this.scrollbar.realEnd(view);
    const isAtEnd = realEnd < 0 || (distance > 0 && realEnd <= view.size + 1);
    return { step, pinned: isAtEnd ? 'end' : undefined };
  }

  /**
   * The list is new, was hidden, or with `hasNewScroller` was in view all along. Showing or moving an element can reset
   * its scroll position, so a list that had a place keeps it, and the scroller is corrected.
   */
  viewAppeared(view: Geometry, hasNewScroller: boolean): Movement {
    const seen = this.#seen;
    if (view.own && !seen) return this.#pinStart(view.before - view.offset, 0);
    const hasPlace = view.own || (!!seen && seen.offset > 0);
    const isScrolledAlready = hasNewScroller && !view.own && view.scroll !== 0;
    if (hasPlace && !isScrolledAlready) return { step: 0 };
    this.#flow.jumpTo(this.scrollbar.flowOffset(view));
    if (view.offset < 0.5) return this.#pinStart(-view.offset, 0);
    return { step: 0, pinned: this.scrollbar.realEnd(view) <= view.size + 1 ? 'end' : undefined };
  }

  /** The list has changed, and has `count` items now. `held` is a row that stays where it is, with its new index. */
  itemsChanged(changes: readonly ListChange<unknown>[], count: number, held?: Anchor): void {
    this.#flow.apply(changes, count, held);
  }

  /** Puts a row at a distance from the start of the view. */
  placeRow(index: number, start: number): void {
    this.#flow.place(index, start);
  }

  /** Gives the aim that has the list's end `gap` before the real end of the rows. An empty list is put there at once. */
  aimAtEnd(view: Geometry, gap: number): Aim | undefined {
    const flow = this.#flow;
    const end = this.scrollbar.realEnd(view) - gap;
    if (flow.count > 0) return { index: flow.count - 1, distance: () => flow.end - end };
    if (isPassed(view)) flow.place(0, end);
    return undefined;
  }

  /** Makes one step of a smooth scroll of our own. */
  stepBy(distance: number, view: Geometry): void {
    const flow = this.#flow;
    if (Math.abs(distance) > this.scrollbar.reach(view)) flow.jumpTo(flow.offset + distance);
    else flow.scrollBy(distance);
  }

  /** Goes as far as the aim is now thought to be, and anchors on its row. */
  approach(aim: Aim, view: Geometry): void {
    const flow = this.#flow;
    const distance = aim.distance();
    if (flow.slots.length > 0 && Math.abs(distance) < this.scrollbar.reach(view)) flow.scrollBy(distance);
    else flow.place(aim.index, flow.startOf(aim.index) - distance);
    flow.anchor = flow.slotOf(aim.index) ?? flow.anchor;
  }

  /** A scroll that needs new rows gets a view's worth more, so that the next few need none. They stay while it lasts. */
  lookAhead(step: number, view: Geometry, isScrolling: boolean): void {
    const isBetweenSteps = step === 0 && isScrolling && this.#flow.slots.length > 0;
    if (!isBetweenSteps) this.#ahead = Math.sign(step) * (view.size + OVERSCAN) + this.#safetyMargin(step, view);
  }

  /** Where the rows to lay out start and end, from the start of the view, with this part of the look-ahead. */
  rangeToFill(view: Geometry, part = 1): [from: number, to: number] {
    const flow = this.#flow;
    // A list that is outside the page's view keeps its nearest rows ready.
    const start = view.own ? 0 : Math.max(-flow.offset, Math.min(0, flow.end - view.size));
    return withOverscan(start, view, part * this.#ahead);
  }

  /** Keeps the present rows at their measured sizes, if they fill most of the look-ahead. That spares a second render. */
  refit(view: Geometry): boolean {
    return this.#ahead !== 0 && this.#flow.refit(...this.rangeToFill(view, ENOUGH_AHEAD));
  }

  /** Lays out the rows from `from` to `to`, both measured from the start of the view. */
  fill(from: number, to: number): void {
    this.#flow.fill(from, to);
  }

  /** A row takes this much room, with the gap after it. Returns whether the slots are out of date because of that. */
  rowMeasured(index: number, size: number, kind: RowKind): boolean {
    return this.#flow.measure(index, size, kind);
  }

  /** The rows must move by `distance` for another reason than a scroll, such as a reading point that has moved. */
  shiftBy(distance: number): void {
    this.#flow.scrollBy(distance);
  }

  /** During a scroll, the rows may run out before the scroller does. Holds the end row at the edge. True if rows moved. */
  closeGapAtEnd(view: Geometry): boolean {
    const flow = this.#flow;
    const before = flow.slotOf(0) ? -flow.offset - Math.max(0, -view.offset) : 0;
    const room = Math.min(view.size, this.scrollbar.realEnd(view)) - flow.end;
    const after = flow.slotOf(flow.count - 1) ? Math.min(room, flow.offset) : 0;
    const distance = before > 0.5 ? before : after > 0.5 ? -after : 0;
    flow.scrollBy(distance);
    return distance !== 0;
  }

  /** Every row that was laid out is measured. */
  allMeasured(): void {
    this.#flow.settle();
  }

  /** Anchors on the row in view that is nearest to the top or the left of the screen, and returns its slot. */
  anchorInView(view: Geometry, isReversed: boolean): Slot | undefined {
    const flow = this.#flow;
    const slot = flow.within(0, view.size).at(isReversed ? -1 : 0);
    // Rows that are still empty are never in view, and the anchor among them must not creep.
    flow.anchor = slot ?? flow.slotOf(flow.anchor.index) ?? flow.slots[0] ?? flow.anchor;
    return slot;
  }

  /** The rows are drawn in this view. */
  shown(view: Geometry): void {
    this.#seen = view;
  }

  #pinStart(start: number, step: number): Movement {
    const flow = this.#flow;
    if (flow.slotOf(0)) flow.scrollBy(flow.startOf(0) - start);
    else flow.place(0, start);
    flow.anchor = flow.slotOf(0) ?? flow.anchor;
    return { step, pinned: 'start' };
  }

  /** How far past the overscan rows must exist after a move by `distance`, if the view is not to go blank. */
  #safetyMargin(distance: number, view: Geometry): number {
    if (this.#scrolling.source === 'other') return 0;
    return Math.sign(distance) * Math.min(MOVES_AHEAD * Math.abs(distance), 2 * view.size);
  }
}

/** A view that starts at `start`, with the overscan on both sides and `ahead` on one. */
function withOverscan(start: number, view: Geometry, ahead: number): [from: number, to: number] {
  return [start - OVERSCAN + Math.min(ahead, 0), start + view.size + OVERSCAN + Math.max(ahead, 0)];
}
