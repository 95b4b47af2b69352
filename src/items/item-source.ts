import { isOpaque, type ItemsUpdate } from '../collections/items-update.js';
import {
  countRestarts,
  isObservableList,
  isPlaceholder,
  loadStatus,
  watchChanges,
  type ListChange,
  type ReadonlyObservableList,
} from '../collections/protocol.js';
import { LOCAL_KIND, unwrap, type PreactSignal, type ReadonlyField } from '../observable/brands.js';
import { check } from '../observable/errors.js';
import type { Job } from '../template/scheduler.js';
import { Subscription } from '../template/subscription.js';
import { Watcher } from '../template/watcher.js';
import { arrayChanges } from './array-changes.js';
import { watchForeignChanges } from './foreign-feed.js';
import type { Hierarchy } from './hierarchy.js';

/** Any observable list, array or iterable, a field or signal that holds one, or nothing. */
export type Items<T> = Listed<T> | ReadonlyField<Listed<T>> | PreactSignal<Listed<T>>;

type Listed<T> = Iterable<T> | null | undefined;

type List = ReadonlyObservableList<unknown>;

/** Throws unless `items` can be shown as a list. */
export function checkItems(items: unknown): asserts items is Iterable<unknown> | null | undefined {
  const listable = items == null || (typeof items === 'object' && Symbol.iterator in items);
  check(listable, 'a list, an array or another iterable as items', items);
}

/** Presents every kind of `items` as one indexed list with a feed of changes. */
export class ItemSource {
  /** As of the last `take`. */
  length = 0;
  /** The observable list behind the items, if there is one. */
  list: List | undefined;
  getKey: ((item: unknown, index: number) => unknown) | undefined;
  /** Whether the items were given as plain data, which may be changed in place without notice. */
  isPlain = true;
  /** In a tree, `list` is its rows. Call `set` after changing this. */
  declare hierarchy: Hierarchy | undefined;

  #input: unknown;
  /** Our own copy, so that an array can be changed in place and given again. */
  #array: readonly unknown[] = [];
  #feed: ReturnType<typeof watchForeignChanges> | undefined;
  #outdated = true;
  #unrelated = false;
  #expectsEdits = false;
  #restarts = 0;
  readonly #job: Job;
  readonly #subscription: Subscription;
  readonly #watcher: Watcher;

  /** Schedules `job` when there is something to `take`. */
  constructor(job: Job) {
    this.#job = job;
    this.#subscription = new Subscription(job);
    this.#watcher = new Watcher(job.owner, 'items', () => {
      this.#outdated = true;
      job.schedule();
    });
  }

  set(input: unknown): void {
    this.#input = input;
    this.#outdated = true;
  }

  /**
   * Call after a two-way write to a plain object. Until the next task, an array that comes back with a string edited, or
   * with its items made anew, keeps its rows. Otherwise the row in which the user is typing would be replaced.
   */
  expectEdits(): void {
    if (!this.#expectsEdits) setTimeout(() => (this.#expectsEdits = false));
    this.#expectsEdits = true;
  }

  /** Has the next items replace all of the present ones, without a comparison. */
  expectUnrelated(): void {
    this.stop();
    this.#unrelated = true;
  }

  at(index: number): unknown {
    return this.list ? this.list.at(index) : this.#array[index];
  }

  isPlaceholder(index: number): boolean {
    return !!this.list && (this.hierarchy ? this.at(index) === undefined : isPlaceholder(this.list, index));
  }

  /** The item's key, or the item itself without `itemKey`. */
  keyOf(item: unknown, index: number): unknown {
    if (!this.getKey || (item === undefined && this.hierarchy)) return item;
    try {
      return this.getKey(item, index);
    } catch (error) {
      this.#job.owner.report(error, 'itemKey');
      return item;
    }
  }

  /** The key of an item whose index is not known. The list is searched only if the key needs the index. */
  findKey(item: unknown): unknown {
    return this.keyOf(item, this.getKey && this.getKey.length > 1 ? (this.list ?? this.#array).indexOf(item) : -1);
  }

  /** What has happened since the last call. */
  take(): ItemsUpdate {
    const previous = this.list;
    const reloaded = this.#outdated || this.#watcher.queued;
    this.#outdated = false;
    const replacement = reloaded ? this.#read() : undefined;
    const changes = replacement ?? this.#feed?.take();
    if (!changes && this.#feed) {
      // The feed has lost track of its list, so both start afresh.
      this.#feed = undefined;
      this.#outdated = true;
      return this.take();
    }
    this.length = (this.list ?? this.#array).length;
    const resumed = this.list === previous && !!replacement?.some(isOpaque);
    const restartsBefore = this.#restarts;
    this.#restarts = countRestarts(this.list);
    const restarted = this.list === previous && this.#restarts > restartsBefore;
    return { changes: changes ?? [], reloaded, resumed, restarted };
  }

  stop(): void {
    this.#watcher.stop();
    this.#subscription.replace();
    this.#feed = undefined;
    this.#outdated = true;
  }

  /** Follows the input to its list. Returns undefined if that is the one which the feed already follows. */
  #read(): ListChange<unknown>[] | undefined {
    const { hierarchy } = this;
    const { owner } = this.#job;
    // A tree reads the records of its roots, which it cannot do for a list of another copy of the package.
    const isFollowed = (items: unknown): items is List =>
      isObservableList(items) && (!hierarchy || LOCAL_KIND in items);
    let given: List | unknown[] | undefined;
    this.#watcher.stop();
    this.#watcher.track(() => {
      owner.guard('items', () => {
        const items = unwrap(this.#input, isFollowed);
        checkItems(items);
        given = isFollowed(items) ? items : Array.from(items ?? []);
      });
    });
    if (given) this.isPlain = Array.isArray(given);
    const shown = given && hierarchy ? owner.guard('items', () => hierarchy.flatten(given!)) : given;
    // After a fault, the rows that are there stay.
    const next = shown ?? this.list ?? (this.#array as unknown[]);
    if (next === this.list && this.#feed) return undefined;

    const old = !this.list && this.#array;
    const list = (this.list = Array.isArray(next) ? undefined : next);
    this.#array = Array.isArray(next) ? next : [];
    const watch = list && LOCAL_KIND in list ? watchChanges : watchForeignChanges;
    const feed = (this.#feed = list && watch(list, this.#subscription.notify.bind(this.#subscription)));
    this.#subscription.replace(feed);

    const unrelated = this.#unrelated;
    this.#unrelated = false;
    if (old && old.length > 0 && !list && !unrelated) {
      const edits = this.#expectsEdits && !this.getKey && editsBetween(old, this.#array);
      return edits || arrayChanges(old, this.#array, this);
    }
    const sized = (length: number): unknown[] => ({ length }) as unknown[];
    // The items serve only to find the old rows' places. A paged list has too few of them to be worth the search.
    const items = !list ? this.#array : this.length > 0 && !loadStatus(list) ? list.toArray() : sized(list.length);
    const changes: ListChange<unknown>[] = [];
    if (this.length > 0) changes.push({ type: 'remove', index: 0, items: sized(this.length) });
    if (items.length > 0) changes.push({ type: 'insert', index: 0, items: unrelated ? sized(items.length) : items });
    return changes;
  }
}

/** The changes from one array to another, if items were only replaced where they stand. */
function editsBetween(old: readonly unknown[], next: readonly unknown[]): ListChange<unknown>[] | false {
  if (old.length !== next.length) return false;
  const edited = [...next.keys()].filter((index) => next[index] !== old[index]);
  const present = new Set(next);
  const someMoved = edited.length > 1 && edited.some((index) => present.has(old[index]));
  return !someMoved && edited.map((index) => ({ type: 'change', index, items: [next[index]] }));
}
