import { checkRange } from '../observable/errors.js';
import { changesBetween } from './diff-keys.js';
import type { ListChange } from './list-change.js';
import { ReadonlyObservableList } from './readonly-list.js';
import { Sequence } from './sequence.js';

/** A longer list reports a new order as one removal and one insertion, which is cheaper to follow than its moves. */
const MAX_REORDER_BY_MOVES = 1000;

/** A list that reports its changes. A mutation that throws has changed nothing, unless the error is a listener's. */
export class ObservableList<T> extends ReadonlyObservableList<T> {
  /** @internal */
  declare items: Sequence<T>;

  constructor(items?: Iterable<T> | null) {
    super();
    this.items = new Sequence([...(items ?? [])]);
  }

  push(...items: T[]): number {
    this.#replace(this.items.length, 0, items);
    return this.items.length;
  }

  unshift(...items: T[]): number {
    this.#replace(0, 0, items);
    return this.items.length;
  }

  pop(): T | undefined {
    return this.splice(-1)[0];
  }

  shift(): T | undefined {
    return this.splice(0, 1)[0];
  }

  /** As for an array: a negative `start` counts from the end, and both numbers are clamped. */
  splice(start: number, count?: number, ...items: T[]): T[];
  splice(...args: [number, number?, ...T[]]): T[] {
    const [start = 0, count = args.length === 1 ? Infinity : 0, ...items] = args;
    const { length } = this.items;
    const index = start < 0 ? Math.max(length + start, 0) : Math.min(start, length);
    return this.#replace(checkRange('an index', index, length), Math.max(count, 0), items);
  }

  insertAll(index: number, items: Iterable<T>): void {
    const added = [...items];
    checkRange('an index', index, this.items.length);
    this.#replace(index, 0, added);
  }

  /** Notifies even if the item is the same, which refreshes its row. */
  set(index: number, item: T): void {
    checkRange('an index', index, this.items.length - 1);
    this.#apply([{ type: 'change', index, items: [item] }]);
  }

  /** Removes the first occurrence, and says whether there was one. */
  remove(item: T): boolean {
    const index = item === item ? this.items.indexOf(item) : this.items.slice().findIndex((other) => other !== other);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  removeAt(index: number): T {
    checkRange('an index', index, this.items.length - 1);
    return this.#replace(index, 1, [])[0];
  }

  /** Returns the removed items. */
  removeWhere(test: (item: T, index: number) => unknown): T[] {
    const { version } = this.log;
    const kept: T[] = [];
    const runs: { type: 'remove'; index: number; items: T[] }[] = [];
    this.items.slice().forEach((item, index) => {
      if (!test(item, index)) kept.push(item);
      else if (runs.at(-1)?.index === kept.length) runs.at(-1)!.items.push(item);
      else runs.push({ type: 'remove', index: kept.length, items: [item] });
    });
    this.#checkUnchanged(version);
    this.#become(kept, runs);
    return runs.flatMap((run) => run.items);
  }

  /** Moves `count` items so that the first of them ends up at `to`. */
  move(from: number, to: number, count = 1): void {
    checkRange('a count', count, this.items.length);
    for (const index of [from, to]) checkRange('an index', index, this.items.length - count);
    if (count && from !== to) this.#apply([{ type: 'move', from, to, count }]);
  }

  sort(compare?: (a: T, b: T) => number): this {
    const { version } = this.log;
    const items = this.items.slice().sort(compare);
    this.#checkUnchanged(version);
    return this.#reorder(items);
  }

  reverse(): this {
    return this.#reorder(this.items.slice().reverse());
  }

  replaceAll(items: Iterable<T>): void {
    this.#replace(0, Infinity, [...items]);
  }

  clear(): void {
    this.splice(0);
  }

  override get [Symbol.toStringTag](): string {
    return 'ObservableList';
  }

  #replace(index: number, count: number, items: T[]): T[] {
    const removed = this.items.slice(index, index + count);
    const changes: ListChange<T>[] = [];
    if (removed.length) changes.push({ type: 'remove', index, items: removed });
    if (items.length) changes.push({ type: 'insert', index, items });
    this.#apply(changes);
    // The record must not change with what the caller does to the result.
    return removed.concat();
  }

  #checkUnchanged(since: number): void {
    if (since !== this.log.version) throw new Error('The list was changed by its own callback');
  }

  #reorder(items: T[]): this {
    if (items.length > MAX_REORDER_BY_MOVES) {
      this.replaceAll(items);
    } else {
      const old = this.items.slice();
      this.#become(items, changesBetween(old, old, items, items));
    }
    return this;
  }

  #apply(changes: ListChange<T>[]): void {
    if (changes.length) this.commit(changes, () => changes.forEach((change) => this.items.apply(change)));
  }

  #become(items: T[], changes: ListChange<T>[]): void {
    if (changes.length) this.commit(changes, () => (this.items = new Sequence(items)));
  }
}
