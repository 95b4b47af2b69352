import { isOpaque, type ItemsUpdate } from '../collections/items-update.js';
import { loadStatus, skipUnloaded, type ListChange } from '../collections/protocol.js';
import { mapThrough } from '../geometry/map-index.js';
import type { KeyedItems } from './keyed-items.js';
import { hasUnloadedRows, originsOf, wasRemoved, type Origin } from './paged-origin.js';
import { Positioned, Positions } from './positions.js';

/** Following the changes may take this many steps more than a search of the whole list, before that is done instead. */
const SPARE_STEPS = 100_000;

/**
 * What becomes of a chosen item that leaves the list. One that is merely not loaded has not left, and one that the
 * program has removed from a paged list is dropped in any case.
 *
 * - `dropped`: it is chosen no more.
 * - `kept`: it stays chosen, as when a filter has hidden it.
 * - `awaited`: only its key is kept, and the item that comes with that key is chosen.
 */
export type Absence = 'dropped' | 'kept' | 'awaited';

/** An item to be chosen, of which only the key may be known. */
export interface Wanted {
  readonly key: unknown;
  readonly item?: unknown;
}

/** A chosen item. Its index is -1 while no item matches. */
class Chosen extends Positioned {
  /** The paged list that the item came from. An item without a row has one only while that list may yet load it. */
  origin: Origin | undefined;

  constructor(
    public item: unknown,
    public key: unknown,
    /** Whether it is kept while no item matches. That ends with the first match. */
    public waiting: boolean,
  ) {
    super();
  }
}

/** A set of items, held by key so that it survives moves, diffs and recycling. The element calls `sync` in each update. */
export class Selection {
  /** Goes up when the items or their order may have changed, but not when their indexes merely shift. */
  version = 0;
  /** Whether `absence` also decides about the items that the program removes from a paged list. */
  keepsRemoved = false;
  /** By the identity of their keys, in the order of choosing. Each is either in `#positions` or in `#lost`. */
  #chosen = new Map<unknown, Chosen>();
  #positions = new Positions<Chosen>();
  readonly #lost = new Map<unknown, Chosen>();
  /** Those that another item has displaced while pages are loading, and that may yet turn up on one. */
  readonly #displaced = new Set<Chosen>();
  /** Those of `#lost` that are merely not loaded. */
  readonly #unloaded = new Set<Chosen>();
  /** The paged lists behind the items, as of the last `sync`. */
  #origins: Origin[] = [];
  #getKey: KeyedItems['getKey'];
  /** Whether the whole list must be searched for the lost items. */
  #unsearched = false;
  #absence: Absence = 'dropped';

  /** Keys match if `identify` gives the same for them. */
  constructor(
    readonly source: KeyedItems,
    readonly identify = (key: unknown): unknown => key,
  ) {}

  get size(): number {
    return this.#chosen.size;
  }

  /** How many of them the list holds. */
  get matchedSize(): number {
    return this.#chosen.size - this.#lost.size;
  }

  /** In the order of the list, after those that match nothing yet. */
  get all(): Chosen[] {
    return this.unmatched.concat(this.#positions.between(0, Infinity));
  }

  get inOrderOfChoosing(): Chosen[] {
    return [...this.#chosen.values()];
  }

  /** Those that match no item now. */
  get unmatched(): Chosen[] {
    return [...this.#lost.values()];
  }

  /** A change from `kept` drops the items that were kept. */
  set absence(absence: Absence) {
    const stopsKeeping = this.#absence === 'kept' && absence !== 'kept';
    this.#absence = absence;
    if (stopsKeeping) for (const [id, { waiting, origin }] of this.#lost) if (!waiting && !origin) this.#delete(id);
  }

  indexOf(key: unknown): number {
    return this.#chosen.get(this.identify(key))?.index ?? -1;
  }

  has(key: unknown): boolean {
    return this.#chosen.has(this.identify(key));
  }

  clear(): void {
    if (this.size > 0) this.version++;
    this.#chosen.clear();
    this.#lost.clear();
    this.#positions = new Positions();
    this.#displaced.clear();
    this.#unloaded.clear();
  }

  /** Selects or deselects the item at an index. */
  set(index: number, selected: boolean): void {
    const item = this.source.at(index);
    const key = this.source.keyOf(item, index);
    if (this.has(key) === selected || (item === undefined && this.source.isPlaceholder(index))) return;
    if (selected) this.addAt(index, item, key);
    else this.delete(key);
  }

  /** Selects an item that is known to be at an index, although its page may be unloaded. At -1 it is kept without a row. */
  addAt(index: number, item: unknown, key: unknown): void {
    this.#add(new Chosen(item, key, false), index);
  }

  delete(key: unknown): void {
    this.#delete(this.identify(key));
  }

  /**
   * Selects whichever items have these keys, now or later, and no others. One that is selected already keeps its index,
   * though its page may be unloaded.
   */
  become(wanted: readonly Wanted[]): void {
    if (this.#getKey !== this.source.getKey) this.#rekey();
    const next = new Map(wanted.map((each) => [this.identify(each.key), each]));
    for (const [id, { index, origin }] of this.#chosen) if ((index < 0 && !origin) || !next.has(id)) this.#delete(id);
    for (const [id, { key, item }] of next) if (!this.#chosen.has(id)) this.#add(new Chosen(item, key, true), -1);
    this.#chosen = new Map([...next.keys()].map((id) => [id, this.#chosen.get(id)!]));
    this.#unsearched = true;
    this.version++;
  }

  /** Follows the list: new instances and indexes are taken over, and items that have left are dropped or kept. */
  sync(update: ItemsUpdate): void {
    this.#origins = originsOf(this.source.list);
    this.#match(update);
    if (this.#unloaded.size === 0) return;
    const unfinished = update.restarted ? [] : this.#origins.filter(hasUnloadedRows);
    for (const entry of this.#unloaded) {
      const mayYetLoad = unfinished.includes(entry.origin!) && !wasRemoved(entry.origin, entry.item);
      if (!mayYetLoad) this.#leave(entry);
    }
  }

  /** Finds the row of each item. */
  #match({ changes, reloaded, resumed, restarted }: ItemsUpdate): void {
    const { source } = this;
    const rekeyed = this.#getKey !== source.getKey;
    if (rekeyed) this.#rekey();
    if (this.size === 0 || (changes.length === 0 && !this.#unsearched)) return;

    const follows = !resumed && changes.length * Math.sqrt(this.size) <= source.length + SPARE_STEPS;
    const keysShift = !!source.getKey && source.getKey.length > 1;
    const affected = follows ? changes.flatMap((change) => this.#follow(change)) : [];
    const checksAll = !follows || reloaded || restarted || rekeyed || keysShift;
    const toConfirm = affected.concat(checksAll ? this.#positions.between(0, Infinity) : [...this.#displaced]);
    const missing = toConfirm.filter((entry) => !this.#confirm(entry, restarted));

    // The pages of a refresh come one by one, so an item may have arrived on another before it left this one, or after.
    const paging = changes.some(({ type }) => type === 'change') && source.list && loadStatus(source.list);
    const mustSearch = this.#unsearched || !follows || restarted || (paging && missing.length > 0);
    if (mustSearch || !this.#findArrivals(changes)) this.#search();
    this.#unsearched = false;
    this.#displaced.clear();
    for (const entry of missing) {
      const { item, key, origin } = entry;
      if (!this.#lost.delete(this.identify(key))) continue;
      const mayHaveMoved = !restarted && !wasRemoved(origin, item);
      if (mayHaveMoved && paging && paging.state === 'loading' && entry.index < source.length) {
        this.#positions.add(entry, entry.index);
        this.#displaced.add(entry);
      } else if (origin) {
        this.#add(Object.assign(new Chosen(item, key, false), { origin }), -1);
      } else {
        this.#leave(entry);
      }
    }
  }

  /** The list is known not to hold an entry's item. */
  #leave({ item, key, origin }: Chosen): void {
    const isKept = this.#absence === 'kept';
    const isGone = this.#absence === 'dropped' || (!this.keepsRemoved && wasRemoved(origin, item));
    if (isGone) this.delete(key);
    else this.#add(new Chosen(isKept ? item : undefined, key, !isKept), -1);
  }

  /** Returns the entries whose items a change has replaced or removed. */
  #follow(change: ListChange<unknown>): Chosen[] {
    const affected = this.#positions.apply(change);
    if (change.type !== 'move') return affected;
    if (affected.length > 0) this.version++;
    return [];
  }

  /** Whether an entry's item is still at its index. If not, the entry is lost. */
  #confirm(entry: Chosen, restarted = false): boolean {
    const { source } = this;
    const { index } = entry;
    const id = this.identify(entry.key);
    if (entry.block && index < source.length) {
      // A paged list may drop the page of a selected item, which is still there.
      if (!restarted && source.isPlaceholder(index)) return true;
      if (Object.is(this.#idAt(index), id)) {
        this.#adoptItem(entry, index);
        return true;
      }
    }
    this.#positions.delete(entry);
    this.#lost.set(id, entry);
    return false;
  }

  /** Finds the lost items that `changes` have brought. Returns false if that takes a search of the list. */
  #findArrivals(changes: readonly ListChange<unknown>[]): boolean {
    const { source } = this;
    let steps = source.length + SPARE_STEPS;
    return changes.every((change, nth) => {
      if (this.#lost.size === 0 || change.type === 'move' || change.type === 'remove') return true;
      if (isOpaque(change) || change.items.length * 2 > source.length) return false;
      return change.items.every((item, i) => {
        if (item === undefined || !this.#lost.has(this.identify(source.keyOf(item, change.index + i)))) return true;
        const index = mapThrough(change.index + i, changes.slice(nth + 1));
        steps -= changes.length;
        return steps > 0 && index >= 0 && this.#matchAt(index);
      });
    });
  }

  #search(): void {
    const { list, length } = this.source;
    for (let index = 0; this.#lost.size > 0 && (index = skipUnloaded(list, index)) < length; index++) {
      this.#matchAt(index);
    }
  }

  /** Gives a lost entry its index if the item there is its own, and says whether one was. */
  #matchAt(index: number): boolean {
    const id = this.#idAt(index);
    const entry = this.#lost.get(id);
    if (!entry) return false;
    this.#lost.delete(id);
    this.#unloaded.delete(entry);
    this.#positions.add(entry, index);
    this.#adoptItem(entry, index);
    this.version++;
    return true;
  }

  #adoptItem(entry: Chosen, index: number): void {
    const item = this.source.at(index);
    if (!Object.is(entry.item, item)) this.version++;
    entry.item = item;
    entry.key = this.source.keyOf(item, index);
    entry.waiting = false;
    entry.origin = this.#originAt(index);
  }

  #originAt(index: number): Origin | undefined {
    // Asking visits every part of a merge, which would be slow for a large selection among many groups.
    return this.#origins.length > 0 ? originsOf(this.source.list, index)[0] : undefined;
  }

  #idAt(index: number): unknown {
    const item = this.source.at(index);
    return item === undefined ? undefined : this.identify(this.source.keyOf(item, index));
  }

  /** Adds an entry in place of any with its key, also in the order of choosing. */
  #add(entry: Chosen, index: number): void {
    const id = this.identify(entry.key);
    this.#unlist(id);
    this.#chosen.set(id, entry);
    if (index < 0) this.#lost.set(id, entry);
    else this.#positions.add(entry, index);
    if (index >= 0) entry.origin = this.#originAt(index);
    else if (entry.origin) this.#unloaded.add(entry);
    this.version++;
  }

  #delete(id: unknown): void {
    this.#unlist(id);
    if (this.#chosen.delete(id)) this.version++;
  }

  /** Takes an entry out of everything but `#chosen`. */
  #unlist(id: unknown): void {
    const entry = this.#chosen.get(id);
    if (!entry) return;
    this.#positions.delete(entry);
    this.#lost.delete(id);
    this.#displaced.delete(entry);
    this.#unloaded.delete(entry);
  }

  /** `itemKey` is new, so the keys of the items that we hold are too. */
  #rekey(): void {
    const entries = this.inOrderOfChoosing;
    this.#getKey = this.source.getKey;
    this.clear();
    for (const { item, key, index, waiting, origin } of entries) {
      const newKey = item === undefined ? key : this.source.keyOf(item, index);
      this.#add(Object.assign(new Chosen(item, newKey, waiting), { origin }), index);
    }
    this.#unsearched = true;
  }
}
