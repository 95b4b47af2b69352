import { batch, untracked } from '@preact/signals-core';
import { unwrap, type ReadonlyField } from '../observable/brands.js';
import { check, checkMethod, report } from '../observable/errors.js';
import { computed, ObservableField } from '../observable/field.js';
import type { ListChange } from './list-change.js';
import { CursorPages } from './paging/cursor-pages.js';
import { Edits } from './paging/edits.js';
import { OffsetPages } from './paging/offset-pages.js';
import { PagedRows } from './paging/paged-rows.js';
import { ROWS_AHEAD, type Pages, type Range, type Reply } from './paging/pages.js';
import { Query } from './paging/query.js';
import { readName } from './read-name.js';
import { ReadonlyObservableList } from './readonly-list.js';

/** A query as `load` gets it, with the values of the fields in it. */
type Settled<Q> =
  Q extends ReadonlyField<infer Value>
    ? Value
    : Q extends Record<string, unknown>
      ? { [Name in keyof Q]: Settled<Q[Name]> }
      : Q;

interface Paging<T, Q> {
  /** An item's id: a property path or a function. Edits need it. */
  key?: string | ((item: T) => unknown);
  /** Tracked. When its result changes, the list loads again from the start. */
  query?: () => Q;
  /** The server's order, which says where an edited item belongs. */
  compare?: (a: T, b: T) => number;
  /** How many milliseconds a new query must last before it is loaded. */
  debounce?: number;
}

export interface CursorPaging<T, C = unknown, Q = unknown> extends Paging<T, Q> {
  pageSize?: undefined;
  /** `cursor` is undefined for the first page. A page without `next` is the last. */
  load(request: {
    cursor: C | undefined;
    query: Settled<Q>;
    signal: AbortSignal;
  }): Promise<{ items: readonly T[]; next?: C | null; total?: unknown }>;
}

export interface OffsetPaging<T, Q = unknown> extends Paging<T, Q> {
  pageSize: number;
  load(request: {
    offset: number;
    limit: number;
    query: Settled<Q>;
    signal: AbortSignal;
  }): Promise<{ items: readonly T[]; total: number }>;
}

type State = 'idle' | 'loading' | 'error';

/** A request that is under way, or has failed. */
type Request = AbortController & { failure?: { error: unknown } };

const MAX_REQUESTS = 6;

/**
 * A list that loads what its views show: page after page by cursor, or with `pageSize` any page by offset. It owns the
 * requests. `Pages` says which are needed and applies their replies, and `Edits` keeps what the program has changed.
 */
export class PagedList<T, C = unknown, Q = unknown> extends ReadonlyObservableList<T> {
  /** @internal */
  override items = new PagedRows<T>();
  readonly #failure = new ObservableField<unknown>();
  readonly #state = new ObservableField<State>('idle');
  readonly #total = new ObservableField<number | undefined>();
  readonly state: ReadonlyField<'idle' | 'loading' | 'error'> = computed(() => this.#state.get());
  /** What `load` threw, while `state` is 'error'. */
  readonly error: ReadonlyField<unknown> = computed(() => this.#failure.get());
  /** How many rows the server last said that it has, adjusted by the edits since. Undefined until it has said so. */
  readonly total: ReadonlyField<number | undefined> = computed(() => this.#total.get());
  /** How often the rows were asked for anew, by `refresh` or by another query. @internal */
  refreshes = 0;
  /** How often the rows of a new query have replaced the old ones. @internal */
  restarts = 0;

  readonly #options: Paging<T, Q> & { pageSize?: number; load(request: object): Promise<Reply<T>> };
  readonly #query: Query;
  readonly #ranges = new Set<Range>();
  readonly #requests = new Map<number, Request>();
  /** These two are made anew for each query. */
  #edits!: Edits<T>;
  #pages!: Pages<T>;
  /** A refresh loads even if nothing is in view. */
  #isRefreshing = false;
  /** Whether the rows are still those of an earlier query. */
  #isRestarting = false;
  #debounce: ReturnType<typeof setTimeout> | undefined;
  /** What the update that is due was asked for by, if one is. */
  #due: 'demand' | 'edit' | undefined;

  constructor(options: OffsetPaging<T, Q>);
  constructor(options: CursorPaging<T, C, Q>);
  constructor(options: CursorPaging<T, C, Q> | OffsetPaging<T, Q>) {
    super();
    checkMethod(options, 'load');
    const { pageSize, key, debounce = 0 } = options;
    this.sparse = pageSize !== undefined;
    check(!this.sparse || (Number.isInteger(pageSize) && pageSize! > 0), 'a positive pageSize', pageSize);
    check(/undefined|string|function/.test(typeof key), 'a property path or a function as "key"', key);
    check(debounce >= 0, 'a number of milliseconds as "debounce"', debounce);
    for (const name of ['query', 'compare'] as const) if (options[name] !== undefined) checkMethod(options, name);
    this.#options = options as never;
    this.#query = new Query(options.query, () => this.#restart());
    this.#begin();
  }

  /** Keeps the rows from `first` to `last` loaded until the returned function is called. The elements do this. */
  demand(first: number, last: number): () => void {
    const range: Range = [first, last];
    this.#ranges.add(range);
    this.#schedule('demand');
    return () => {
      this.#ranges.delete(range);
      this.#schedule('demand');
    };
  }

  /** Whether a cursor leads on to rows that `length` does not count yet. @internal */
  get hasMore(): boolean {
    return this.#pages.hasMore;
  }

  /** Repeats the requests that failed. */
  retry(): void {
    for (const [id, { failure }] of this.#requests) if (failure) this.#requests.delete(id);
    this.#pages.renew?.('retry');
    this.#update();
  }

  /** Loads the rows again, and takes the server's word over all edits so far. The old rows stay until the new ones come. */
  refresh(): void {
    this.#cancelAll();
    this.#edits.clear();
    this.#pages.outdate();
    this.#isRefreshing = true;
    this.refreshes++;
    this.#update();
  }

  /** Replaces the item that has this one's key, or adds it. Returns the function that undoes that. */
  upsert(item: T): () => void {
    this.#checkKeyed('upsert');
    const key = this.#keyOf(item);
    return this.#edit(() => this.#edits.upsert(key, item));
  }

  /** Removes the items with these keys, also those that have yet to load. Returns the function that undoes that. */
  removeKeys(keys: Iterable<unknown>): () => void {
    this.#checkKeyed('removeKeys');
    check(typeof keys === 'object' && keys && Symbol.iterator in keys, 'an array of keys', keys);
    const all = [...keys];
    return this.#edit(() => this.#edits.remove(all));
  }

  /** Whether an item has left by `removeKeys`, and is not merely unloaded. @internal */
  wasRemoved(item: T): boolean {
    return this.#edits.isEdited && item != null && this.#edits.isRemoved(this.#readKey(item));
  }

  /** @internal The first index from `index` on that is loaded, or else the length. */
  nextLoaded(index: number): number {
    return this.items.nextLoaded(index);
  }

  override get [Symbol.toStringTag](): string {
    return 'PagedList';
  }

  #begin(): void {
    const { key, compare, pageSize } = this.#options;
    const rows = this.items;
    const isKeyed = key !== undefined;
    const edits = new Edits(rows, {
      keyOf: (item) => (isKeyed ? this.#readKey(item) : undefined),
      compare: compare && ((a, b) => compareOrReport(compare, a, b)),
      hasMore: () => this.hasMore,
    });
    this.#edits = edits;
    this.#pages = pageSize
      ? new OffsetPages({ rows, edits, isKeyed }, pageSize)
      : new CursorPages({ rows, edits, isKeyed });
  }

  #restart(): void {
    const { debounce } = this.#options;
    this.#cancelAll();
    this.#isRestarting ||= this.#edits.hasRows;
    this.#begin();
    this.refreshes++;
    clearTimeout(this.#debounce);
    const load = (): void => {
      this.#debounce = undefined;
      this.#update();
    };
    this.#debounce = debounce ? setTimeout(load, debounce) : undefined;
    this.#state.set('loading');
    this.#schedule('demand');
  }

  #checkKeyed(method: string): void {
    if (this.#options.key === undefined) {
      throw new TypeError(`Cannot ${method}: this PagedList has no key. Give it the option key, such as key: 'id'`);
    }
  }

  #readKey(item: T): unknown {
    const key = this.#options.key!;
    if (typeof key === 'function') return key(item);
    return key.split('.').reduce((value: unknown, name) => unwrap(readName(value, name)), item);
  }

  #keyOf(item: T): unknown {
    const key = item == null ? undefined : untracked(() => this.#readKey(item));
    check(key != null, 'an item that has a key', item);
    return key;
  }

  /** Makes an edit. Its undoing counts only for the query that it was made for. */
  #edit(edit: () => () => void): () => void {
    this.#query.update(this.#ranges.size > 0);
    const edits = this.#edits;
    const apply = (change: () => void): void =>
      batch(() => {
        this.#change(change);
        this.#pages.renew?.('edit');
        this.#schedule('edit');
      });
    let undo!: () => void;
    apply(() => (undo = edit()));
    return () => {
      if (edits === this.#edits) apply(undo);
    };
  }

  /** Lets `change` work on the rows, and tells of what it has done. */
  #change(change: () => void): void {
    const records: ListChange<T>[] = [];
    batch(() => {
      untracked(change);
      for (const record of this.items.takeChanges()) records.push(record);
      if (records.length > 0) this.commit(records, () => {});
      if (!this.#isRestarting) this.#total.set(this.#pages.total);
    });
  }

  /** Waiting lets a view swap one range for the next without cancelling the requests that both need. */
  #schedule(cause: 'demand' | 'edit'): void {
    if (!this.#due) {
      queueMicrotask(() => {
        const isByEdit = this.#due === 'edit';
        this.#due = undefined;
        this.#update(isByEdit);
      });
    }
    if (this.#due !== 'demand') this.#due = cause;
  }

  #cancelAll(): void {
    for (const request of this.#requests.values()) if (!request.failure) request.abort();
    this.#requests.clear();
  }

  /** Starts and cancels requests to suit the demand, and drops rows that are far from it. An edit cannot have added any. */
  #update(isByEdit = false): void {
    batch(() => {
      const ranges = [...this.#ranges];
      const requests = this.#requests;
      this.#query.update(ranges.length > 0);
      const isShown = this.#isRefreshing || ranges.some(([, last]) => last >= -ROWS_AHEAD);
      const isWaiting = isShown && this.#debounce !== undefined;
      const wanted = isShown && !isWaiting ? this.#pages.wanted(ranges, [...requests.keys()]) : [];
      for (const [id, request] of requests) {
        if (!wanted.includes(id) && requests.delete(id) && !request.failure) request.abort();
      }
      if (!isByEdit) this.#change(() => this.#pages.tidy?.(ranges, requests.size === 0));
      // Failures count too, or a server that is down would be asked for every page in turn.
      for (const id of wanted) if (!requests.has(id) && requests.size < MAX_REQUESTS) void this.#request(id);
      if (requests.size === 0 && !isByEdit) this.#edits.counted.dropConfirmed();
      const failure = [...requests.values()].find((request) => request.failure)?.failure;
      this.#failure.set(failure?.error);
      this.#state.set(failure ? 'error' : requests.size > 0 || isWaiting ? 'loading' : 'idle');
    });
  }

  async #request(id: number): Promise<void> {
    const request: Request = new AbortController();
    const { signal } = request;
    const ask = async (parameters: object): Promise<Reply<T>> => {
      const reply = await this.#options.load({ ...parameters, ...this.#query.parameters, signal });
      signal.throwIfAborted();
      check(Array.isArray(reply?.items), 'load() to give an array of items', reply?.items);
      if (this.#options.key !== undefined) for (const item of reply.items) this.#keyOf(item);
      return reply;
    };
    let apply: (() => void) | undefined;
    this.#requests.set(id, request);
    try {
      apply = await this.#pages.fetch(id, ask, signal);
    } catch (error) {
      request.failure = { error };
    }
    if (signal.aborted) return;
    const isRestart = this.#isRestarting && !!apply;
    batch(() => {
      if (apply) {
        this.#requests.delete(id);
        this.#isRefreshing = this.#isRestarting = false;
        this.restarts += Number(isRestart);
        this.#change(apply);
      }
      if (!isRestart) this.#update();
    });
    // The views go back to the first rows meanwhile, so nothing is loaded for where they were.
    if (isRestart) queueMicrotask(() => this.#schedule('demand'));
  }
}

/** A fault costs one item its place. The rows are in the middle of a change, which must be finished. */
function compareOrReport<T>(compare: (a: T, b: T) => number, a: T, b: T): number {
  try {
    return compare(a, b) || 0;
  } catch (error) {
    report(error);
    return 0;
  }
}
