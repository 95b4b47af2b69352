import { computed as computedSignal, signal } from '@preact/signals-core';
import { KIND, LOCAL_KIND, TRACK, type Subscribable } from '../observable/brands.js';
import { checkFunction } from '../observable/errors.js';
import { Field, OBSERVABLE } from '../observable/field.js';
import { notify, track } from '../observable/graph.js';
import { Log, shareOfHistory } from '../observable/log.js';
import type { ListChange, LoggedChange } from './list-change.js';
import type { Descent, Family } from './list-watcher.js';
import type { Part } from './parts.js';
import { filtered } from './views/filtered.js';
import { flattened, type FlattenedList } from './views/flattened.js';
import { grouped, type Group } from './views/grouped.js';
import { mapped } from './views/mapped.js';
import { sorted } from './views/sorted.js';

/** The global type of this name needs TypeScript 5.6. */
type ArrayIterator<T> = ReturnType<T[]['values']>;
type Callback<T, R = unknown> = (item: T, index: number, items: T[]) => R;

/** What holds a list's items, where that is no array. It reads like one. */
interface Store<T> {
  readonly length: number;
  at(index: number): T | undefined;
  slice(start?: number, end?: number): T[];
  indexOf(item: T, from?: number): number;
}

const MUTATORS =
  'push pop shift unshift splice insertAll set remove removeAt removeWhere move sort reverse replaceAll clear';

/** Small, because a list may have as many groups as items. */
const SPARE_LENGTH_OF_GROUP = 4;

function newList<T>(): ReadonlyObservableList<T> {
  return new ReadonlyObservableList();
}

/**
 * What every list has: tracked reads, change records and live views.
 *
 * A derived list catches up with its sources when it is read, inside a computed signal. So it is current at every read,
 * also within a batch, and its sources refer to it only while something watches it.
 */
export class ReadonlyObservableList<T> implements Iterable<T> {
  declare [Symbol.observable]: () => Subscribable<T[]>;
  /** @internal */
  items: T[] | Store<T> = [];
  /** @internal Set for the items of a group. */
  declare family?: Family;
  /** @internal Set for a view that is made from the items of a group. */
  declare descent?: Descent;
  /** @internal Set if rows that are not loaded are holes in `items`. */
  declare sparse?: boolean;
  /** @internal */
  readonly log = new Log<LoggedChange<T>>();
  readonly #edited = signal<unknown>();
  readonly #current = computedSignal(() => {
    track(this.#edited);
    this.pull!();
    return this.log.version;
  });

  static {
    // The types hide these; they tell someone without types what is wrong.
    const methods = this.prototype as unknown as Record<string, unknown>;
    for (const name of MUTATORS.split(' ')) {
      methods[name] = function (this: ReadonlyObservableList<unknown>): never {
        throw new TypeError(`Cannot ${name}: a ${this[Symbol.toStringTag]} is read-only`);
      };
    }
  }

  /** @internal Brings a derived list and its log up to date. */
  pull?(): void;

  /** @internal The lists that this one is made of, with a range of its indices translated to each. */
  parts?(first: number, last: number): Part[];

  /** @internal Runs `change`, logs `records` and notifies. */
  commit(records: readonly LoggedChange<T>[], change: () => void): void {
    notify(this.#edited, () => {
      change();
      this.record(records);
    });
  }

  /** @internal Logs `changes`, which have left `length` items in memory. */
  record(changes: readonly LoggedChange<T>[], length = this.sparse ? 0 : this.items.length): void {
    let size = 0;
    for (const change of changes) size += change.type === 'move' ? 1 : change.items.length;
    this.log.add(changes, shareOfHistory(size, length, this.family && SPARE_LENGTH_OF_GROUP));
  }

  /** @internal What holds the current items. Tracked. */
  store(): T[] | Store<T> {
    this[TRACK]();
    return this.items;
  }

  /** @internal The current items, not to be changed or kept. It may take a pass over them all. */
  read(): readonly T[] {
    const items = this.store();
    return Array.isArray(items) ? items : items.slice();
  }

  get length(): number {
    return this.store().length;
  }

  /** A negative index counts from the end. */
  at(index: number): T | undefined {
    return this.store().at(index);
  }

  toArray(): T[] {
    const items = this.store();
    // Unlike slice, concat keeps the sparse array of a merge with a PagedList sparse.
    return Array.isArray(items) ? items.concat() : items.slice();
  }

  toJSON(): T[] {
    return this.toArray();
  }

  /** Iterates over the items as they are now, so the loop may change the list. */
  [Symbol.iterator](): ArrayIterator<T> {
    return this.values();
  }

  values(): ArrayIterator<T> {
    return this.toArray().values();
  }

  keys(): ArrayIterator<number> {
    return this.toArray().keys();
  }

  entries(): ArrayIterator<[number, T]> {
    return this.toArray().entries();
  }

  indexOf(item: T, from?: number): number {
    return this.store().indexOf(item, from);
  }

  lastIndexOf(item: T, from = -1): number {
    return this.read().lastIndexOf(item, from);
  }

  includes(item: T, from?: number): boolean {
    // `indexOf` needs no copy of the items, but finds neither NaN nor the holes of a PagedList.
    return item === item && item !== undefined ? this.indexOf(item, from) >= 0 : this.read().includes(item, from);
  }

  slice(start?: number, end?: number): T[] {
    return this.store().slice(start, end);
  }

  join(separator?: string): string {
    return this.read().join(separator);
  }

  forEach(callback: Callback<T>): void {
    return this.toArray().forEach(callback);
  }

  map<R>(callback: Callback<T, R>): R[] {
    return this.toArray().map(callback);
  }

  flatMap<R>(callback: Callback<T, R | readonly R[]>): R[] {
    return this.toArray().flatMap(callback);
  }

  filter(callback: Callback<T>): T[] {
    return this.toArray().filter(callback);
  }

  find(callback: Callback<T>): T | undefined {
    return this.toArray().find(callback);
  }

  findIndex(callback: Callback<T>): number {
    return this.toArray().findIndex(callback);
  }

  findLast(callback: Callback<T>): T | undefined {
    return this.toArray().findLast(callback);
  }

  findLastIndex(callback: Callback<T>): number {
    return this.toArray().findLastIndex(callback);
  }

  some(callback: Callback<T>): boolean {
    return this.toArray().some(callback);
  }

  every(callback: Callback<T>): boolean {
    return this.toArray().every(callback);
  }

  reduce(callback: (result: T, item: T, index: number) => T): T;
  reduce<R>(callback: (result: R, item: T, index: number) => R, initial: R): R;
  reduce(...args: unknown[]): unknown {
    return this.toArray().reduce(...(args as [() => T]));
  }

  /** A live view of the items that pass `test`. */
  filtered<S extends T>(test: (item: T) => item is S): ReadonlyObservableList<S>;
  filtered(test: (item: T) => unknown): ReadonlyObservableList<T>;
  filtered(test: (item: T) => unknown): ReadonlyObservableList<T> {
    return filtered(newList(), this, checkFunction(test));
  }

  /** A live view in the order of `compare`. Equal items keep the order of this list. */
  sorted(compare: (a: T, b: T) => number): ReadonlyObservableList<T> {
    return sorted(newList(), this, checkFunction(compare));
  }

  /** A live view of the results of `convert`, each kept until its item or something that it read changes. */
  mapped<R>(convert: (item: T) => R): ReadonlyObservableList<R> {
    return mapped(newList(), this, checkFunction(convert));
  }

  /** A live view of the groups of items that have the same key, in the order of their first items. */
  grouped<K>(keyOf: (item: T) => K): ReadonlyObservableList<Group<K, T>> {
    return grouped(newList, this, checkFunction(keyOf));
  }

  /** A live view of each item followed by its descendants. `childrenOf` is also asked about each of those. */
  flattened<Child = T>(childrenOf: (item: T) => Iterable<Child> | null | undefined | false): FlattenedList<T | Child> {
    return flattened<T | Child>(newList(), this, checkFunction(childrenOf as (item: T | Child) => unknown));
  }

  /** Calls `listener` at the end of each mutation or batch. Returns the unsubscriber. */
  onChange(listener: (changes: ListChange<T>[]) => void): () => void {
    checkFunction(listener);
    return this.log.listen(
      () => this[TRACK](),
      (records) => {
        const changes = records.filter((record) => !record.quiet);
        if (changes.length) listener(changes);
      },
    );
  }

  [TRACK](): void {
    track(this.pull ? this.#current : this.#edited);
  }

  /** @internal */
  [OBSERVABLE](): unknown {
    return (new Field(() => this.toArray()) as unknown as Record<symbol, () => unknown>)[OBSERVABLE]();
  }

  /** @internal */
  get [KIND](): string {
    return 'list';
  }

  /** @internal */
  get [LOCAL_KIND](): string {
    return 'list';
  }

  get [Symbol.toStringTag](): string {
    return 'ReadonlyObservableList';
  }
}
