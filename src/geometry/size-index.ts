import { bisect } from '../collections/bisect.js';
import type { ListChange } from '../collections/protocol.js';
import { mapThrough } from './map-index.js';

/** Rows remembered besides those that exist. It bounds memory and the cost of every operation, whatever the list's length. */
const CAPACITY = 2048;
/** Past this many changes at once, the order is so new that the sizes are not worth carrying over. */
const MAX_CHANGES = 256;
const FIRST_GUESS = 64;
/** Hidden rows lower the estimate as if this many more were shown, so that a run of them is searched in growing steps. */
const ASSUMED_SHOWN = 4;

/** An `empty` row has no size yet, and says nothing about other rows. A `hidden` one is meant to take no room. */
export type RowKind = 'shown' | 'empty' | 'hidden';

/** What is known about a row that was shown. */
export interface Seen {
  index: number;
  size: number;
  kind: RowKind;
  /** The part of the list's length that the row accounts for. In a grid, a line's rows divide its size. */
  share: number;
  /** In a staggered grid: its lane, and for a full-span row the space before it in each lane. */
  lane?: number;
  slack?: number[];
}

/** The sizes of the rows that were seen, and estimates for all others. */
export class SizeIndex {
  /** Sorted by index. */
  #seen: Seen[] = [];
  /** `#sums[k]` is the total share of the first k seen rows. Emptied by any change. */
  #sums: number[] = [];
  /** Of the rows that are shown. */
  #shownSize = FIRST_GUESS;
  #shownShare = FIRST_GUESS;
  /** Of all rows, hidden ones too. */
  #averageSize = FIRST_GUESS;
  #averageShare = FIRST_GUESS;

  get(index: number): Seen | undefined {
    const seen = this.#seen[this.#rank(index)];
    return seen?.index === index ? seen : undefined;
  }

  /** The size to expect of a row that has content. */
  get typicalSize(): number {
    this.#sum();
    return this.#shownSize;
  }

  /** The measured size, or else the average of the measured ones. */
  sizeOf(index: number): number {
    this.#sum();
    return this.get(index)?.size ?? this.#averageSize;
  }

  /** Records a measurement. */
  set(index: number, size: number, share = size, kind: RowKind = 'shown'): void {
    const seen = this.get(index);
    if (seen?.size === size && seen.share === share && seen.kind === kind) return;
    if (seen) Object.assign(seen, { size, share, kind });
    else this.#seen.splice(this.#rank(index), 0, { index, size, share, kind });
    this.#sums.length = 0;
  }

  /** If too many rows are remembered, forgets those furthest from the ones from `first` to `last`. */
  trim(first: number, last: number): void {
    if (this.#seen.length <= CAPACITY + last - first) return;
    this.#seen = this.#seen.slice(Math.max(0, this.#rank(first) - CAPACITY / 4), this.#rank(last) + CAPACITY / 4);
    this.#sums.length = 0;
  }

  /** The estimated distance from the start of the list to the row at `index`. */
  offsetOf(index: number): number {
    const rank = this.#rank(index);
    return this.#sum()[rank] + (index - rank) * this.#averageShare;
  }

  /** The last of `count` rows that starts at or before `offset`. */
  indexAt(offset: number, count: number): number {
    return Math.max(0, bisect(count, (index) => this.offsetOf(index) <= offset) - 1);
  }

  apply(changes: readonly ListChange<unknown>[]): void {
    this.#sum();
    if (changes.length > MAX_CHANGES) this.#seen = [];
    for (const seen of this.#seen) seen.index = mapThrough(seen.index, changes);
    this.#seen = this.#seen.filter(({ index }) => index >= 0).sort((a, b) => a.index - b.index);
    this.#sums.length = 0;
  }

  /** Lets the rows from `index` on find new lanes. */
  forgetLanes(index: number): void {
    for (const seen of this.#seen.slice(this.#rank(index))) seen.lane = seen.slack = undefined;
  }

  /** How many seen rows come before `index`. */
  #rank(index: number): number {
    return bisect(this.#seen.length, (rank) => this.#seen[rank].index < index);
  }

  #sum(): number[] {
    const sums = this.#sums;
    if (sums.length > 0) return sums;
    let total = 0;
    let [shown, hidden, shownSizes, shownShares] = [0, 0, 0, 0];
    sums.push(0);
    for (const { size, share, kind } of this.#seen) {
      sums.push((total += share));
      if (kind === 'hidden') hidden++;
      if (kind !== 'shown') continue;
      shown++;
      shownSizes += size;
      shownShares += share;
    }
    if (shownSizes > 0) [this.#shownSize, this.#shownShare] = [shownSizes / shown, shownShares / shown];
    const part = (shown + ASSUMED_SHOWN) / (shown + hidden + ASSUMED_SHOWN);
    [this.#averageSize, this.#averageShare] = [this.#shownSize * part, this.#shownShare * part];
    return sums;
  }
}
