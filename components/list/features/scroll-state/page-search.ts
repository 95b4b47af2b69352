import { hasMore, setDemand } from '../../../../src/collections/protocol.js';
import type { KeyedItems } from '../../../../src/selection/keyed-items.js';

/** How far around its old index a row is sought in a paged list, most of which is not loaded. */
export const PAGED_REACH = 5000;
/** How many more pages are loaded in each direction, for a row that is no longer where it was. */
const MAX_PAGES = 5;

/** Loads a paged list outwards from an index, in one direction and page by page. The view stays where it is. */
export class PageSearch {
  readonly #source: KeyedItems;
  readonly #step: 1 | -1;
  #pages = 0;
  /** The row that is asked for, and its list. */
  #awaited: { list: NonNullable<KeyedItems['list']>; index: number } | undefined;

  constructor(source: KeyedItems, step: 1 | -1) {
    this.#source = source;
    this.#step = step;
  }

  /** Whether the row that was asked for has come, or never will. An empty last page makes no change that would tell. */
  get isAnswered(): boolean {
    return !!this.#awaited && !this.#isUnloaded(this.#awaited.index);
  }

  /** Asks for the nearest page beyond `from` that is not loaded. Returns false if the search is over. */
  advance(from: number): boolean {
    const { list, length } = this.#source;
    if (this.#awaited && this.#awaited.list === list && !this.isAnswered) return true;
    this.#withdraw();
    if (!list || this.#pages >= MAX_PAGES) return false;
    const isInReach = (index: number): boolean => index >= 0 && index <= length && Math.abs(index - from) < PAGED_REACH;
    for (let index = Math.min(from, length - 1); isInReach(index); index += this.#step) {
      if (!this.#isUnloaded(index)) continue;
      this.#pages++;
      this.#awaited = { list, index };
      setDemand(list, this, { first: index, last: index });
      return true;
    }
    return false;
  }

  #withdraw(): void {
    if (this.#awaited) setDemand(this.#awaited.list, this, null);
    this.#awaited = undefined;
  }

  /** Ends the search, so that the next one may load as many pages again. */
  reset(): void {
    this.#withdraw();
    this.#pages = 0;
  }

  #isUnloaded(index: number): boolean {
    const source = this.#source;
    return index < source.length ? source.isPlaceholder(index) : hasMore(source.list);
  }
}
