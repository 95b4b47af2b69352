import type { Cursor } from '../../observable/log.js';
import { matchKeys } from '../diff-keys.js';
import type { ListChange } from '../list-change.js';
import { markIncreasing } from '../longest-increasing.js';
import { pushTo } from '../push-to.js';
import type { ReadonlyObservableList } from '../readonly-list.js';
import { Sequence, type TreeNode } from '../sequence.js';
import type { Tracked } from '../tracker.js';
import { finish } from '../work.js';

/** What a view knows of one item of its source. Its `value` is the result of the view's callback. */
export interface Entry<T, Link = unknown> extends Tracked {
  item: T;
  /** Whatever else the kind of view needs to know. */
  link: Link | undefined;
  /** Set during an update if the entry came, went, moved or changed, so that its place in the view is in doubt. */
  touched: boolean;
  /** Set during an update if the item is new or was replaced. */
  changed: boolean;
  gone: boolean;
  /** Its index in the source, during an update that has called `numbered`. */
  index: number;
  /** Its index among the entries that were last lifted out of the view with it. */
  origin: number;
  sourceLeaf: TreeNode | undefined;
  /** Unset while the view does not show it. */
  shownLeaf: TreeNode | undefined;
}

export function newEntry<T, Link>(item: T): Entry<T, Link> {
  return {
    item,
    value: undefined,
    slot: -1,
    link: undefined,
    touched: false,
    changed: false,
    gone: false,
    index: 0,
    origin: 0,
    sourceLeaf: undefined,
    shownLeaf: undefined,
  };
}

/** So many records, or the removal of so many items, may stand for a new order of the whole source. */
const LARGE_CHANGE = 500;

/** An entry for each item of a source, in its order, and the list of those that the present update has touched. */
export class Entries<T, Link = unknown> {
  readonly all = new Sequence<Entry<T, Link>>([], 'sourceLeaf');
  touched: Entry<T, Link>[] = [];
  #list: ReadonlyObservableList<T> | undefined;
  #cursor: Cursor<ListChange<T>> | undefined;
  #isNumbered = false;

  /**
   * Follows `list`, which must be up to date. With `keepsReturning`, an item that only left and came back in a large
   * change keeps its entry, since a long list reports a new order as a removal and an insertion.
   */
  follow(list: ReadonlyObservableList<T>, keepsReturning = false): void {
    const changes = list.log.since(this.#cursor);
    if (list !== this.#list) {
      this.become(list.read());
    } else if (!changes) {
      this.become(list.read(), () => true);
    } else if (changes.length > Math.max(LARGE_CHANGE, this.all.length / 2)) {
      const stale = new Set<T>();
      for (const change of changes) {
        const renews = change.type === 'change' || (change.type === 'insert' && !keepsReturning);
        if (renews) for (const item of change.items) stale.add(item);
      }
      this.become(list.read(), (item) => stale.has(item));
    } else {
      const left = keepsReturning ? new Map<T, Entry<T, Link>[]>() : undefined;
      for (const change of changes) this.#replay(change, left);
    }
    this.#list = list;
    this.#cursor = list.log.end;
  }

  /** Takes on whole new contents, which are matched with the old by identity. */
  become(items: readonly T[], isStale?: (item: T) => boolean): void {
    const old = this.all.slice();
    const oldItems = old.map((entry) => entry.item);
    const origins = old.length ? finish(matchKeys(oldItems, items)) : [];
    const stays = finish(markIncreasing(origins, 0, origins.length));
    for (const entry of old) entry.gone = true;
    const entries = items.map((item, i) => {
      const entry = old[origins[i] ?? -1];
      if (!entry) return this.#change(newEntry(item), item);
      entry.gone = false;
      if (!stays[i]) this.touch(entry);
      return isStale?.(item) ? this.#change(entry, item) : entry;
    });
    for (const entry of old) if (entry.gone) this.touch(entry);
    this.all.replace(0, old.length, entries);
    this.#list = this.#cursor = undefined;
  }

  touch(entry: Entry<T, Link>): void {
    if (!entry.touched) this.touched.push(entry);
    entry.touched = true;
  }

  /** All the entries. Until the update ends, `order` then takes constant time. */
  numbered(): Entry<T, Link>[] {
    const entries = this.all.slice();
    for (let i = 0; i < entries.length; i++) entries[i].index = i;
    this.#isNumbered = true;
    return entries;
  }

  /** Compares two entries by their places in the source. */
  readonly order = (a: Entry<T, Link>, b: Entry<T, Link>): number =>
    this.#isNumbered ? a.index - b.index : this.all.positionOf(a) - this.all.positionOf(b);

  endUpdate(): void {
    for (const entry of this.touched) entry.touched = entry.changed = false;
    this.touched = [];
    this.#isNumbered = false;
  }

  /** `left` gathers the entries of large removals by item, for an insertion to take back. */
  #replay(change: ListChange<T>, left: Map<T, Entry<T, Link>[]> | undefined): void {
    const { all } = this;
    if (change.type === 'move') {
      for (let i = 0; i < change.count; i++) this.touch(all.at(change.from + i)!);
      return all.apply(change);
    }
    const { type, index, items } = change;
    if (type === 'insert') {
      const added = items.map((item) => {
        const entry = left?.get(item)?.pop() ?? this.#change(newEntry(item), item);
        entry.gone = false;
        return entry;
      });
      return all.replace(index, 0, added);
    }
    const entries = all.slice(index, index + items.length);
    if (type === 'change') return entries.forEach((entry, i) => this.#change(entry, items[i]));
    all.replace(index, items.length, []);
    for (const entry of entries) {
      entry.gone = true;
      this.touch(entry);
    }
    if (!left || items.length <= LARGE_CHANGE) return;
    for (const entry of entries.reverse()) pushTo(left, entry.item, entry);
  }

  #change(entry: Entry<T, Link>, item: T): Entry<T, Link> {
    entry.item = item;
    entry.changed = true;
    this.touch(entry);
    return entry;
  }
}
