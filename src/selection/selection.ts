import { isOpaque, type ItemsUpdate } from '../collections/items-update.js';
import { loadStatus, type ListChange } from '../collections/protocol.js';
import { mapThrough } from '../geometry/map-index.js';
import type { KeyedItems } from './keyed-items.js';

/** Following changes costs their number times the selection's size. Past this, one search of the list is cheaper. */
const MAX_STEPS = 100_000;

/** A chosen item. */
export interface Chosen {
  item: unknown;
  key: unknown;
  /** -1 while no item matches. */
  index: number;
  /** Whether it is kept while no item matches. That ends with the first match. */
  waiting: boolean;
}

/** A set of items, held by key so that it survives moves, diffs and recycling. The element calls `sync` in each update. */
export class Selection {
  /** Goes up with every change to the items or their indexes. */
  version = 0;
  readonly #chosen = new Map<unknown, Chosen>();
  #getKey: KeyedItems['getKey'];
  /** Whether the whole list must be searched for the items without an index. */
  #unsearched = false;

  /** Keys match if `identify` gives the same for them. */
  constructor(
    readonly source: KeyedItems,
    readonly identify = (key: unknown): unknown => key,
  ) {}

  get size(): number {
    return this.#chosen.size;
  }

  /** In the order of the list, after those that match nothing yet. */
  get all(): Chosen[] {
    return [...this.#chosen.values()].sort((a, b) => a.index - b.index);
  }

  has(key: unknown): boolean {
    return this.#chosen.has(this.identify(key));
  }

  clear(): void {
    if (this.size > 0) this.version++;
    this.#chosen.clear();
  }

  /** Selects or deselects the item at an index. */
  set(index: number, selected: boolean): void {
    const item = this.source.at(index);
    const key = this.source.keyOf(item, index);
    if (this.has(key) === selected || (item === undefined && this.source.isPlaceholder(index))) return;
    if (selected) this.#chosen.set(this.identify(key), { item, key, index, waiting: false });
    else this.#chosen.delete(this.identify(key));
    this.version++;
  }

  /** Selects whichever item has this key, now or later. */
  want(key: unknown, item?: unknown): void {
    this.#chosen.set(this.identify(key), { item, key, index: -1, waiting: true });
    this.#getKey = this.source.getKey;
    this.#unsearched = true;
    this.version++;
  }

  /** Follows the list: new instances and indexes are taken over, and items that have left are dropped. */
  sync({ changes, resumed }: ItemsUpdate): void {
    const { source } = this;
    const chosen = this.#chosen;
    if (this.#getKey !== source.getKey) this.#rekey();
    if (chosen.size === 0 || (changes.length === 0 && !this.#unsearched)) return;

    const follow = !resumed && changes.length * chosen.size <= MAX_STEPS;
    const lost = new Map<unknown, Chosen>();
    for (const [id, entry] of chosen) {
      const index = follow ? mapThrough(entry.index, changes) : entry.index;
      const there = index >= 0 && index < source.length;
      // A paged list may drop the page of a selected item, which is still there.
      if (there && source.isPlaceholder(index)) this.#match(entry, entry.item, index);
      else if (there && Object.is(this.#idAt(index), id)) this.#match(entry, source.at(index), index);
      else lost.set(id, entry);
    }
    // The pages of a refresh come one by one, so an item may have arrived on another before it left this one, or after.
    const paging = changes.some(({ type }) => type === 'change') && source.list && loadStatus(source.list);
    const displaced = paging && [...lost.values()].some(({ waiting }) => !waiting);
    if (this.#unsearched || !follow || displaced || this.#mayHaveArrived(changes, lost)) this.#search(lost);
    this.#unsearched = false;
    for (const [id, { waiting, index }] of lost) {
      const mayReturn = paging && paging.state === 'loading' && index < source.length;
      if (!waiting && !mayReturn && chosen.delete(id)) this.version++;
    }
  }

  /** Looks through the whole list, and takes what it finds out of `lost`. */
  #search(lost: Map<unknown, Chosen>): void {
    for (let index = 0; index < this.source.length && lost.size > 0; index++) {
      const id = this.#idAt(index);
      const entry = lost.get(id);
      if (entry && lost.delete(id)) this.#match(entry, this.source.at(index), index);
    }
  }

  #idAt(index: number): unknown {
    const item = this.source.at(index);
    return item === undefined ? undefined : this.identify(this.source.keyOf(item, index));
  }

  #match(entry: Chosen, item: unknown, index: number): void {
    if (entry.index !== index || !Object.is(entry.item, item)) this.version++;
    Object.assign(entry, { item, index, key: this.source.keyOf(item, index), waiting: false });
  }

  #mayHaveArrived(changes: readonly ListChange<unknown>[], lost: Map<unknown, Chosen>): boolean {
    return changes.some((change) => {
      if (lost.size === 0 || change.type === 'move' || change.type === 'remove') return false;
      const { items, index } = change;
      return (
        isOpaque(change) ||
        items.some((item, i) => item !== undefined && lost.has(this.identify(this.source.keyOf(item, index + i))))
      );
    });
  }

  /** `itemKey` is new, so the keys of the items that we hold are too. */
  #rekey(): void {
    const entries = this.all;
    this.#getKey = this.source.getKey;
    this.#chosen.clear();
    for (const entry of entries) {
      if (entry.item !== undefined) entry.key = this.source.keyOf(entry.item, entry.index);
      this.#chosen.set(this.identify(entry.key), entry);
    }
    this.#unsearched = true;
  }
}
