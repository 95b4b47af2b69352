import type { ListChange } from '../collections/protocol.js';
import { Flow, type FlowReader } from './flow.js';
import { fillLanes } from './lanes.js';
import { fillLines } from './lines.js';
import { firstTouched } from './map-index.js';
import type { MarkFinder } from './mark-finder.js';
import { SizeIndex } from './size-index.js';
import { FULL_SPAN, type Anchor, type Rows, type Slot } from './slot.js';

/** A grid's placement also says what its columns are. */
export type ColumnsReader = FlowReader & Pick<ColumnsFlow, 'fullSpan' | 'setSpans'>;

/** What both kinds of grid share. */
abstract class ColumnsFlow extends Flow implements Rows {
  fullSpan: MarkFinder | undefined;

  setSpans(spans: number): void {
    if (spans === this.spans) return;
    const start = this.slotOf(this.anchor.index)?.start ?? this.anchor.edges[0];
    this.spans = spans;
    this.sizes = new SizeIndex();
    this.place(this.anchor.index, start);
  }

  protected override shareOf(size: number, slot: Slot | undefined): number {
    return slot?.lane === FULL_SPAN ? size : size / this.spans;
  }
}

/** Rows fill lines, and a line is as tall as its tallest row. */
export class GridFlow extends ColumnsFlow {
  /** The rows of a line divide its size among them. */
  override settle(): void {
    super.settle();
    if (this.spans === 1) return;
    for (const { index, lane, size } of this.slots) {
      const seen = this.sizes.get(index);
      if (!seen) continue;
      const first = index - Math.max(lane, 0) - this.slots[0].index;
      const line = this.slots
        .slice(first, first + this.spans)
        .filter((other, i) => i === 0 || (lane >= 0 && other.lane === i));
      this.sizes.set(index, size, Math.max(...line.map((other) => other.size)) / line.length, seen.kind);
    }
  }

  protected override layOut(from: number, to: number): Slot[] {
    return fillLines(this, this.anchor, from, to);
  }

  /** It keeps whole lines. */
  protected override cut(slots: Slot[], first: number, end: number): Slot[] {
    const startsLine = (i: number): boolean => i === slots.length || slots[i].lane <= 0;
    while (!startsLine(first)) first--;
    while (!startsLine(end)) end++;
    return slots.slice(first, end);
  }
}

/** Each row goes to the shortest lane. */
export class StaggeredFlow extends ColumnsFlow {
  override place(index: number, start: number): void {
    super.place(index, start);
    this.anchor.edges = new Array<number>(this.spans).fill(start);
  }

  /** Where a row is depends on how far the filling goes. */
  override refit(): boolean {
    return false;
  }

  /** Remembers the rows' lanes. */
  override settle(): void {
    super.settle();
    if (this.spans === 1) return;
    for (const { index, lane, start, edges } of this.slots) {
      const seen = this.sizes.get(index);
      if (!seen) continue;
      if (lane === FULL_SPAN) seen.slack = edges.map((edge) => start - edge);
      else seen.lane = lane;
    }
  }

  /** A change among the rows that follow the anchor lets those after it flow anew. */
  override apply(changes: readonly ListChange<unknown>[], count: number, held?: Anchor): void {
    super.apply(changes, count, held);
    let touched = Infinity;
    for (const change of changes) {
      if (change.type === 'change') continue;
      const index = firstTouched(change);
      if (index >= this.anchor.index) touched = Math.min(touched, index);
    }
    this.sizes.forgetLanes(touched);
  }

  protected override layOut(from: number, to: number): Slot[] {
    return fillLanes(this, this.anchor, from, to);
  }
}
