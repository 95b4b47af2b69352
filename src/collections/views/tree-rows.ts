import type { ListChange } from '../list-change.js';
import type { ReadonlyObservableList } from '../readonly-list.js';
import { Sequence } from '../sequence.js';
import type { Entries, Entry } from './entries.js';

/** One place of an item in a tree. Its value is what `childrenOf` gave: a list, a copy of an array, or nothing. */
export type TreeRow<T> = Entry<T, Relatives<T>>;

interface Relatives<T> {
  /** Unset for the root, which stands for the source and is not shown. */
  readonly parent: TreeRow<T> | undefined;
  /** -1 for the root. */
  readonly depth: number;
  children?: Entries<T, Relatives<T>>;
  /** The list that `children` follows, if it is one. */
  list?: ReadonlyObservableList<T>;
}

/** The rows of a tree in the order of the view, where each is followed by its descendants. */
export class TreeRows<T> {
  readonly rows = new Sequence<TreeRow<T>>([], 'shownLeaf');
  readonly items = new Sequence<T>();
  #changes: ListChange<T>[] = [];

  indexOf(row: TreeRow<T>): number {
    return row.link!.parent ? this.rows.positionOf(row) : -1;
  }

  /** The index behind the last descendant of `row`. */
  endOf(row: TreeRow<T>): number {
    while (row.link!.children?.all.length) row = row.link!.children.all.at(-1)!;
    return this.indexOf(row) + 1;
  }

  insert(index: number, rows: TreeRow<T>[]): void {
    if (!rows.length) return;
    this.rows.replace(index, 0, rows);
    this.#record({ type: 'insert', index, items: rows.map((row) => row.item) });
  }

  /** Removes siblings with their descendants, and returns all that it removed. */
  remove(siblings: TreeRow<T>[]): TreeRow<T>[] {
    const ranges = siblings.map((row) => [this.indexOf(row), this.endOf(row)]).sort(([a], [b]) => a - b);
    const removed: TreeRow<T>[] = [];
    for (let i = 0; i < ranges.length; i++) {
      const index = ranges[i][0] - removed.length;
      while (ranges[i + 1]?.[0] === ranges[i][1]) i++;
      const end = ranges[i][1] - removed.length;
      for (const row of this.rows.slice(index, end)) removed.push(row);
      this.rows.replace(index, end - index, []);
      this.#record({ type: 'remove', index, items: this.items.slice(index, end) });
    }
    return removed;
  }

  /** Moves `row` with its descendants to just before the row that is now at `target`. */
  move(row: TreeRow<T>, target: number): void {
    const from = this.indexOf(row);
    if (from === target) return;
    const count = this.endOf(row) - from;
    const change = { type: 'move', from, to: from < target ? target - count : target, count } as const;
    this.rows.apply(change);
    this.#record(change);
  }

  change(row: TreeRow<T>): void {
    this.#record({ type: 'change', index: this.indexOf(row), items: [row.item] });
  }

  takeChanges(): ListChange<T>[] {
    return this.#changes.splice(0);
  }

  #record(change: ListChange<T>): void {
    this.items.apply(change);
    this.#changes.push(change);
  }
}

/** Finds items that are their own ancestors. It remembers the last path, so a walk through the tree is linear. */
export class Ancestry<T> {
  /** By depth. */
  readonly #path: TreeRow<T>[] = [];
  readonly #items = new Set<unknown>();
  readonly #identify: (item: T) => unknown;

  /** Two items are one if `identify` gives the same for them. */
  constructor(identify = (item: T): unknown => item) {
    this.#identify = identify;
  }

  repeats(row: TreeRow<T>): boolean {
    const path = this.#path;
    const missing: TreeRow<T>[] = [];
    let known = row.link!.parent;
    for (; known?.link!.parent && path[known.link!.depth] !== known; known = known.link!.parent) missing.push(known);
    while (path.length > (known ?? row).link!.depth + 1) this.#items.delete(this.#identify(path.pop()!.item));
    for (const ancestor of missing.reverse()) {
      path.push(ancestor);
      this.#items.add(this.#identify(ancestor.item));
    }
    return this.#items.has(this.#identify(row.item));
  }
}
