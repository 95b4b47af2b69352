import { untracked } from '@preact/signals-core';
import { kindOf, TRACK } from '../observable/brands.js';
import { check, checkRange } from '../observable/errors.js';
import type { Cursor } from '../observable/log.js';
import { bisect } from './bisect.js';
import { concatAll } from './concat-all.js';
import { shifted, type ListChange } from './list-change.js';
import { ListWatcher } from './list-watcher.js';
import { allParts, mayPage, type Part } from './parts.js';
import { ReadonlyObservableList } from './readonly-list.js';
import type { TreeNode } from './sequence.js';
import { WeightedSequence } from './weighted-sequence.js';

/** A list, or else a single item. */
interface Segment<T> {
  readonly list?: ReadonlyObservableList<T>;
  readonly item?: T;
  /** Its length as the merge's log has it. */
  weight: number;
  leaf?: TreeNode;
  /** Whether the log has its insertion. */
  isLogged?: boolean;
  /** How far its list's changes have been passed on. */
  cursor?: Cursor<ListChange<T>>;
}

/** The segments of each list or item, in their order. */
type Occurrences<T> = Map<unknown, Segment<T>[]>;

function itemsOf<T>({ list, item }: Segment<T>): T[] {
  return list ? list.toArray() : [item as T];
}

/** A read-only concatenation of lists and single items, each of which is a segment. It keeps no copy of them. */
export class MergeObservableList<T> extends ReadonlyObservableList<T> {
  readonly #segments = new WeightedSequence<Segment<T>>();
  readonly #byList: Occurrences<T> = new Map();
  readonly #byItem: Occurrences<T> = new Map();
  readonly #watcher = new ListWatcher<Segment<T>>();
  /** The segments that are new or whose list has changed, until the log has caught up with them. */
  readonly #pending = new Set<Segment<T>>();
  /** The segments that may load by pages. */
  readonly #paging = new Set<Segment<T>>();

  /** `position` counts segments, and is the end by default. */
  insertItem(item: T, position?: number): this {
    return this.#insert({ item, weight: 0 }, position);
  }

  insertList(list: ReadonlyObservableList<T>, position?: number): this {
    check(kindOf(list) === 'list', 'an observable list', list);
    if (untracked(() => allParts(list.family?.view ?? list)).some(([part]) => part === this)) {
      throw new TypeError('Cannot merge a list into itself');
    }
    return this.#insert({ list, weight: 0 }, position);
  }

  /** Removes the first segment that `insertItem(item)` made, and says whether there was one. */
  removeItem(item: T): boolean {
    return this.#remove(this.#byItem.get(item)?.slice(0, 1));
  }

  /** Removes the first occurrence of `list`, and says whether there was one. */
  removeList(list: ReadonlyObservableList<T>): boolean {
    return this.#remove(this.#byList.get(list)?.slice(0, 1));
  }

  removeAll(): void {
    this.#remove(this.#segments.slice());
  }

  /** Where the item at `index` of `list` is in the merge; for its first occurrence. */
  toMergedIndex(list: ReadonlyObservableList<T>, index: number): number {
    const segment = this.#firstOccurrence(list);
    checkRange('an index', index, list.length - 1);
    return this.#segments.offsetOf(segment) + index;
  }

  /** Where the item at `index` of the merge is in `list`, or -1 if it belongs to another segment. */
  toSourceIndex(list: ReadonlyObservableList<T>, index: number): number {
    this.#firstOccurrence(list);
    checkRange('an index', index, this.length - 1);
    const [segment, offset] = this.#segments.find(index);
    return segment.list === list ? offset : -1;
  }

  override get length(): number {
    this[TRACK]();
    return this.#segments.weight;
  }

  override at(index: number): T | undefined {
    const { length } = this;
    index = Math.trunc(index) || 0;
    if (index < 0) index += length;
    if (index < 0 || index >= length) return undefined;
    const [{ list, item }, offset] = this.#segments.find(index);
    // The merge has brought the list up to date, and is tracked in its place.
    return list ? untracked(() => list.at(offset)) : item;
  }

  /** @internal */
  override store(): T[] {
    this[TRACK]();
    return untracked(() => concatAll(this.#segments.slice().map(({ list, item }) => list?.read() ?? [item as T])));
  }

  /** @internal */
  override parts(first: number, last: number): Part[] {
    this[TRACK]();
    return this.#inOrder(this.#paging).map((segment) => {
      const start = this.#segments.offsetOf(segment);
      return [segment.list!, first - start, last - start];
    });
  }

  /** @internal */
  override pull(): void {
    const pending = this.#pending;
    try {
      untracked(() => {
        for (const segment of this.#watcher.takeChanged()) pending.add(segment);
        for (const segment of pending) if (segment.list) this.#watcher.add(segment.list, segment);
        // Reading may throw, so it comes before any change.
        for (const { list } of pending) list?.[TRACK]();
        const segments = this.#inOrder(pending);
        const changes = segments.filter(({ isLogged }) => isLogged).flatMap((segment) => this.#catchUp(segment));
        const inserts = segments.filter(({ isLogged }) => !isLogged).flatMap((segment) => this.#catchUp(segment));
        this.record(changes.concat(inserts), this.#segments.weight);
        pending.clear();
      });
    } finally {
      this.#watcher.track();
    }
  }

  override get [Symbol.toStringTag](): string {
    return 'MergeObservableList';
  }

  /** Takes the present length of a segment, and returns the records that lead to it. */
  #catchUp(segment: Segment<T>): ListChange<T>[] {
    const { list, isLogged, cursor } = segment;
    const index = this.#segments.offsetOf(segment);
    segment.weight = list?.length ?? 1;
    segment.cursor = list?.log.end;
    segment.isLogged = true;
    this.#segments.reweigh(segment);
    if (!isLogged) return segment.weight ? [{ type: 'insert', index, items: itemsOf(segment) }] : [];
    const changes = list ? list.log.since(cursor) : [];
    if (!changes) this.log.forget();
    return shifted(changes ?? [], index);
  }

  #insert(segment: Segment<T>, position = this.#segments.length): this {
    const segments = this.#segments;
    checkRange('a position', position, segments.length);
    this.commit([], () => {
      segments.replace(position, 0, [segment]);
      const [occurrences, key] = this.#occurrences(segment);
      const same = occurrences.get(key) ?? [];
      const rank = bisect(same.length, (i) => segments.positionOf(same[i]) < position);
      same.splice(rank, 0, segment);
      occurrences.set(key, same);
      this.#pending.add(segment);
      if (segment.list && mayPage(segment.list)) this.#paging.add(segment);
    });
    return this;
  }

  /** Each of `segments` must be the first occurrence of its list or item when its turn comes. */
  #remove(segments: Segment<T>[] = []): boolean {
    if (!segments.length) return false;
    untracked(() => {
      // Reading may throw, so it comes before any change.
      const contents = segments.map((segment) => (segment.isLogged ? itemsOf(segment) : []));
      this.commit([], () => {
        const changes = segments.flatMap((segment, i) => this.#detach(segment, contents[i]));
        this.record(changes, this.#segments.weight);
      });
    });
    return true;
  }

  /** Takes out a segment that has `items`, and returns the records of that. */
  #detach(segment: Segment<T>, items: T[]): ListChange<T>[] {
    const changes = segment.isLogged ? this.#catchUp(segment) : [];
    if (items.length) changes.push({ type: 'remove', index: this.#segments.offsetOf(segment), items });
    this.#segments.replace(this.#segments.positionOf(segment), 1, []);
    const [occurrences, key] = this.#occurrences(segment);
    occurrences.get(key)!.shift();
    if (!occurrences.get(key)!.length) occurrences.delete(key);
    this.#pending.delete(segment);
    this.#paging.delete(segment);
    if (segment.list) this.#watcher.delete(segment.list, segment);
    return changes;
  }

  #occurrences({ list, item }: Segment<T>): [Occurrences<T>, unknown] {
    return list ? [this.#byList, list] : [this.#byItem, item];
  }

  #inOrder(segments: Set<Segment<T>>): Segment<T>[] {
    const positions = [...segments].map((segment) => this.#segments.positionOf(segment));
    return positions.sort((a, b) => a - b).map((position) => this.#segments.at(position)!);
  }

  #firstOccurrence(list: ReadonlyObservableList<T>): Segment<T> {
    this[TRACK]();
    const found = this.#byList.get(list);
    check(found, 'a list that is in the merge', list);
    return found[0];
  }
}
