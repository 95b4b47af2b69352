import type { ListChange } from '../collections/protocol.js';
import { mapPlace } from './map-index.js';
import { SizeIndex, type RowKind } from './size-index.js';
import { MAX_SLOTS, type Anchor, type Slot } from './slot.js';

/** A flow as all but `ListPosition` see it. They may ask where rows are, and say how rows are arranged, but move none. */
export type FlowReader = Pick<Flow, 'gap'> &
  Readonly<
    Pick<
      Flow,
      'count' | 'spans' | 'sizes' | 'anchor' | 'slots' | 'offset' | 'end' | 'slotOf' | 'startOf' | 'within' | 'covers'
    >
  >;

/**
 * Where the rows near the view are, in one column. Grids build on this.
 *
 * The truth is an anchor: one row and its distance from the start of the view. The other rows are laid out from it,
 * so nothing that is learnt about them, and no change elsewhere in the list, can move it. The distance from the start
 * of the list, which only the scrollbar needs, is derived, and is an estimate until the rows before have been seen.
 */
export class Flow {
  count = 0;
  spans = 1;
  /** Between lines. Every size includes it. */
  gap = 0;
  sizes = new SizeIndex();
  anchor: Anchor = { index: 0, edges: [0] };
  /** The result of the last `fill`: consecutive rows. Empty after a jump or a change. */
  slots: Slot[] = [];

  /** The distance from the start of the list to the start of the view. */
  get offset(): number {
    const first = this.slots[0] ?? this.anchor;
    return this.sizes.offsetOf(first.index) - Math.min(...first.edges);
  }

  /** The distance from the start of the view to the end of the list. */
  get end(): number {
    const { slots, sizes, count } = this;
    if (slots.length === 0) return sizes.offsetOf(count) - this.offset;
    const shown = slots.reduce((end, { start, size }) => Math.max(end, start + size), -Infinity);
    return shown + sizes.offsetOf(count) - sizes.offsetOf(slots.at(-1)!.index + 1) - this.gap;
  }

  slotOf(index: number): Slot | undefined {
    return this.slots[index - this.slots[0]?.index];
  }

  /** Where any row starts, from the start of the view: exactly for a row in `slots`, else as an estimate outside them. */
  startOf(index: number): number {
    const { slots, sizes, count } = this;
    if (index > (slots.at(-1)?.index ?? Infinity))
      return this.end + this.gap - sizes.offsetOf(count) + sizes.offsetOf(index);
    const slot = this.slotOf(index);
    if (slot) return slot.start;
    return Math.min(sizes.offsetOf(index), sizes.offsetOf(index + 1) - sizes.sizeOf(index)) - this.offset;
  }

  /** The slots that reach into the stretch from `from` to `to`. */
  within(from: number, to: number): Slot[] {
    return this.slots.filter(
      ({ start, size }) => size > this.gap && start + size - this.gap > from + 0.5 && start < to - 0.5,
    );
  }

  /** Whether the slots leave no room from `from` to `to`, in any lane. */
  covers(from: number, to: number): boolean {
    const { slots } = this;
    return slots.length > 0 && Math.max(...slots[0].edges) <= from && Math.min(...slots.at(-1)!.edges) >= to;
  }

  /** Puts a row at a distance from the start of the view. */
  place(index: number, start: number): void {
    this.anchor = { index, edges: [start] };
    this.slots = [];
  }

  scrollBy(distance: number): void {
    if (distance === 0) return;
    const shift = (edges: number[]): number[] => edges.map((edge) => edge - distance);
    this.anchor = { index: this.anchor.index, edges: shift(this.anchor.edges) };
    this.slots = this.slots.map((slot) => ({ ...slot, start: slot.start - distance, edges: shift(slot.edges) }));
  }

  jumpTo(offset: number): void {
    const index = this.sizes.indexAt(offset, this.count);
    this.place(index, this.sizes.offsetOf(index) - offset);
  }

  /** Records the room that a row takes, with the gap after it. Returns whether the slots are out of date because of it. */
  measure(index: number, size: number, kind: RowKind = 'shown'): boolean {
    const slot = this.slotOf(index);
    const seen = this.sizes.get(index);
    if (seen?.size !== size || seen.kind !== kind) this.sizes.set(index, size, this.shareOf(size, slot), kind);
    return !!slot && slot.size !== size;
  }

  /** Lays out the rows that cover `from` to `to`, both measured from the start of the view. Never none, if any exist. */
  fill(from: number, to: number): void {
    if (this.count === 0) return void (this.slots = []);
    if (this.anchor.index >= this.count) this.place(this.count - 1, this.anchor.edges[0]);
    const slots = this.layOut(from, to);
    // The walk from the anchor may have passed rows that are out of reach.
    let first = slots.findIndex(({ start, size }) => start + size >= from);
    if (first < 0) first = slots.length - 1;
    const last = slots.findLastIndex(({ start }) => start < to);
    this.slots = this.cut(slots, first, Math.max(first, last) + 1);
  }

  /**
   * Lays out the rows of the present slots again with their new sizes, if no other row is needed from `from` to `to`.
   * Otherwise it returns false, and `fill` must follow. Rows that are now far beyond that stretch are dropped.
   */
  refit(from: number, to: number): boolean {
    const [first, last] = [this.slots[0], this.slots.at(-1)];
    if (!first || !last) return false;
    const isPresent = ({ index }: Slot): boolean => index >= first.index && index <= last.index;
    this.fill(from, to);
    if (!this.slots.every(isPresent)) return false;
    const margin = to - from;
    this.fill(from - margin, to + margin);
    this.slots = this.slots.filter(isPresent);
    return true;
  }

  /** Call when every slot is measured. */
  settle(): void {
    if (this.slots.length > 0) this.sizes.trim(this.slots[0].index, this.slots.at(-1)!.index);
  }

  /** Follows changes to the list. `held` is a row that should stay where it is, with its new index. */
  apply(changes: readonly ListChange<unknown>[], count: number, held?: Anchor): void {
    this.anchor = held ?? { index: mapPlace(this.anchor.index, changes), edges: this.anchor.edges };
    this.count = count;
    this.sizes.apply(changes);
    this.slots = [];
  }

  /** Lays rows out from the anchor until they cover `from` to `to`. */
  protected layOut(from: number, to: number): Slot[] {
    const { anchor, sizes, count } = this;
    const [origin] = anchor.edges;
    const above: Slot[] = [];
    for (let index = anchor.index - 1, edge = origin; index >= 0 && above.length < MAX_SLOTS; index--) {
      if (edge <= from) break;
      const size = sizes.sizeOf(index);
      edge -= size;
      above.push({ index, edges: [edge], start: edge, size, lane: 0 });
    }
    const below: Slot[] = [];
    for (let index = anchor.index, edge = origin; index < count && below.length < MAX_SLOTS; index++) {
      if (edge >= to && index > anchor.index) break;
      const size = sizes.sizeOf(index);
      below.push({ index, edges: [edge], start: edge, size, lane: 0 });
      edge += size;
    }
    return above.reverse().concat(below);
  }

  /** The slots to keep, when those from `first` up to `end` are in reach. */
  protected cut(slots: Slot[], first: number, end: number): Slot[] {
    return slots.slice(first, end);
  }

  /** The part of the list's length that a row of this size accounts for. */
  protected shareOf(size: number, _slot: Slot | undefined): number {
    return size;
  }
}
