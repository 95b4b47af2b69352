import type { ListChange } from '../collections/protocol.js';
import { firstTouched, mapIndex } from './map-index.js';

/**
 * Finds the last marked row, such as a group's header, at or before an index. That takes a walk back through the
 * group, so the stretch last walked is kept: scrolling within a group, or on to the next, costs only the new rows.
 */
export class MarkFinder {
  /** No row after `#mark` and up to `#through` is marked. -1 is the start of the list. */
  #mark = -1;
  #through = -1;

  constructor(readonly has: (index: number) => boolean) {}

  /** Returns -1 if there is none. */
  before(index: number): number {
    if (index >= this.#mark && index <= this.#through) return this.#mark;
    const known = index > this.#through ? this.#through : -1;
    let mark = index;
    while (mark > known && !this.has(mark)) mark--;
    if (mark > known || index < this.#mark) this.#mark = mark;
    this.#through = index;
    return this.#mark;
  }

  /** Takes in what a row turned out to be, since an item can change without a change to the list. */
  check(index: number, marked: boolean): void {
    if (index >= this.#mark && index <= this.#through && marked !== (index === this.#mark)) this.forget();
  }

  forget(): void {
    this.#mark = this.#through = -1;
  }

  apply(changes: readonly ListChange<unknown>[]): void {
    for (const change of changes) {
      const index = firstTouched(change);
      if (index > this.#through) continue;
      if (index > this.#mark) {
        this.#through = index - 1;
      } else if (change.type === 'insert' || (change.type !== 'move' && index + change.items.length <= this.#mark)) {
        const shift = mapIndex(this.#mark, change) - this.#mark;
        this.#mark += shift;
        this.#through += shift;
      } else {
        this.forget();
      }
    }
  }
}
