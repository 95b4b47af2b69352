import { batch } from '@preact/signals-core';
import type { ReadonlyField } from '../observable/brands.js';
import { check, checkMethod, checkRange } from '../observable/errors.js';
import { computed, ObservableField } from '../observable/field.js';
import type { ListChange } from './list-change.js';
import { ReadonlyObservableList } from './readonly-list.js';

export interface CursorPaging<T, C = unknown> {
  pageSize?: undefined;
  /** `cursor` is undefined for the first page. A page without `next` is the last. */
  load(request: { cursor: C | undefined; signal: AbortSignal }): Promise<{ items: readonly T[]; next?: C | null }>;
}

export interface OffsetPaging<T> {
  pageSize: number;
  load(request: {
    offset: number;
    limit: number;
    signal: AbortSignal;
  }): Promise<{ items: readonly T[]; total: number }>;
}

interface Page<T> {
  items: readonly T[];
  next?: unknown;
  total?: number;
}

type State = 'idle' | 'loading' | 'error';

/** A page's request, which is 'idle' once it has succeeded. */
type Request = AbortController & { state?: State; error?: unknown };

const ROWS_AHEAD = 10;
const MAX_REQUESTS = 6;
/** Loaded pages that are kept beyond those in view. */
const SPARE_PAGES = 16;

/** Sets the length without allocating: an array that has had the greatest length is stored as a dictionary. */
function resize<T>(array: T[], length: number): T[] {
  array.length = 2 ** 32 - 1;
  array.length = length;
  return array;
}

/** A list that loads what its views show: page after page by cursor, or with `pageSize` any page by offset. */
export class PagedList<T, C = unknown> extends ReadonlyObservableList<T> {
  /** @internal */
  declare items: T[];
  readonly #failure = new ObservableField<unknown>();
  readonly #state = new ObservableField<State>('idle');
  readonly state: ReadonlyField<'idle' | 'loading' | 'error'> = computed(() => this.#state.get());
  /** What `load` threw, while `state` is 'error'. */
  readonly error: ReadonlyField<unknown> = computed(() => this.#failure.get());
  /** How often `refresh` has been called. @internal */
  refreshes = 0;

  readonly #options: { load(request: object): Promise<Page<T>> };
  readonly #pageSize: number | undefined;
  readonly #ranges = new Set<[number, number]>();
  /** By page number, or in cursor mode by the index at which the rows will go. */
  readonly #requests = new Map<number, Request>();
  /** The pages that have rows in the list, oldest first. */
  readonly #loaded = new Set<number>();
  /** Set until the first reply, and again by a refresh. */
  #outdated = true;
  /** A refresh loads even if nothing is in view. */
  #refreshing = false;
  #next: unknown;

  constructor(options: OffsetPaging<T>);
  constructor(options: CursorPaging<T, C>);
  constructor(options: CursorPaging<T, C> | OffsetPaging<T>) {
    super();
    checkMethod(options, 'load');
    const size = (this.#pageSize = options.pageSize);
    this.sparse = size !== undefined;
    check(!this.sparse || (Number.isInteger(size) && size! > 0), 'a positive pageSize', size);
    this.#options = options;
  }

  /** Keeps the rows from `first` to `last` loaded until the returned function is called. The elements do this. */
  demand(first: number, last: number): () => void {
    const range: [number, number] = [first, last];
    // Waiting lets a view swap one range for the next without cancelling the requests that both need.
    const update = (): void => queueMicrotask(() => this.#update());
    this.#ranges.add(range);
    update();
    return () => {
      this.#ranges.delete(range);
      update();
    };
  }

  /** Whether a cursor leads on to rows that `length` does not count yet. @internal */
  get hasMore(): boolean {
    return !this.sparse && this.#next != null;
  }

  /** Repeats the requests that failed. */
  retry(): void {
    for (const [page, request] of this.#requests) if (request.state === 'error') this.#cancel(page);
    this.#update();
  }

  /** Loads the rows again. The old ones stay until the new ones have come. */
  refresh(): void {
    for (const [page] of this.#requests) this.#cancel(page);
    this.#outdated = this.#refreshing = true;
    this.refreshes++;
    this.#update();
  }

  /** @internal The first index from `index` on that is on a loaded page, or else the length. */
  nextLoaded(index: number): number {
    let next = this.items.length;
    for (const page of this.#loaded) {
      const start = page * this.#pageSize!;
      if (index < start + this.#pageSize!) next = Math.min(next, Math.max(start, index));
    }
    return next;
  }

  override get [Symbol.toStringTag](): string {
    return 'PagedList';
  }

  #cancel(page: number): void {
    const request = this.#requests.get(page);
    this.#requests.delete(page);
    if (request?.state === 'loading') request.abort();
  }

  #wanted(): Set<number> {
    const wanted = new Set<number>();
    const size = this.#pageSize;
    const { length } = this.items;
    let needed = this.#refreshing;
    for (const [first, last] of this.#ranges) {
      needed ||= last >= -ROWS_AHEAD;
      if (first > length + ROWS_AHEAD || last < -ROWS_AHEAD) continue;
      if (size) {
        const end = Math.min(last + ROWS_AHEAD, length - 1) / size;
        for (let page = Math.floor(Math.max(first - ROWS_AHEAD, 0) / size); page <= end; page++) wanted.add(page);
      } else if (!this.#outdated && this.#next != null && last + ROWS_AHEAD >= length) {
        wanted.add(length);
      }
    }
    if (this.#outdated && needed && !wanted.size) wanted.add(0);
    return wanted;
  }

  /** Starts, cancels and drops pages to suit the demand. */
  #update(): void {
    batch(() => {
      const wanted = this.#wanted();
      const requests = this.#requests;
      const inState = (state: State): Request[] => [...requests.values()].filter((request) => request.state === state);
      for (const [page, request] of requests) if (!wanted.has(page) && request.state !== 'idle') this.#cancel(page);
      for (const page of this.#loaded) {
        if (wanted.has(page) || (requests.has(page) && this.#loaded.size <= wanted.size + SPARE_PAGES)) continue;
        this.#cancel(page);
        this.#loaded.delete(page);
        this.#write(page * this.#pageSize!, [], this.items.length);
      }
      // Failures count too, or a server that is down would be asked for every page in turn.
      let open = requests.size - inState('idle').length;
      for (const page of wanted) if (!requests.has(page) && open++ < MAX_REQUESTS) void this.#request(page);
      const [failed] = inState('error');
      this.#failure.set(failed?.error);
      this.#state.set(failed ? 'error' : open ? 'loading' : 'idle');
    });
  }

  async #request(page: number): Promise<void> {
    const request: Request = new AbortController();
    const { signal } = request;
    const limit = this.#pageSize;
    const offset = page * (limit ?? 1);
    let items: T[] = [];
    let cursor = page ? this.#next : undefined;
    let total: number;
    request.state = 'loading';
    this.#requests.set(page, request);
    try {
      // By cursor, a refresh goes on until it has as many rows as before, and empty pages are passed ever more slowly.
      for (let delay = 0; ;) {
        await (delay && new Promise((resolve) => setTimeout(resolve, delay)));
        signal.throwIfAborted();
        const reply = await this.#options.load(limit ? { offset, limit, signal } : { cursor, signal });
        check(Array.isArray(reply?.items), 'load() to give an array of items', reply?.items);
        items = items.concat(reply.items);
        total = limit ? reply.total! : offset + items.length;
        checkRange('a total', total, 2 ** 32 - 2);
        cursor = reply.next === cursor && !reply.items.length ? undefined : reply.next;
        if (limit || cursor == null || (items.length && total >= this.items.length)) break;
        delay = reply.items.length ? 0 : delay * 2 + 50;
      }
      request.state = 'idle';
    } catch (error) {
      request.state = 'error';
      request.error = error;
    }
    if (signal.aborted) return;
    batch(() => {
      if (request.state === 'idle') {
        this.#outdated = this.#refreshing = false;
        this.#next = cursor;
        // A page that reached the old end or the new one no longer has the right rows.
        const { length } = this.items;
        for (const other of this.#loaded) {
          if (other !== page && total !== length && (other + 1) * limit! > Math.min(total, length)) this.#cancel(other);
        }
        if (limit) this.#loaded.add(page);
        else this.#requests.delete(page);
        this.#write(offset, items, total);
      }
      this.#update();
    });
  }

  /** Gives the list the length `total`, and puts a page at `index`. Rows that the page lacks become placeholders. */
  #write(index: number, page: T[], total: number): void {
    const { items } = this;
    const { length } = items;
    const end = Math.min(index + (this.#pageSize ?? page.length), total);
    const changed = Array.from({ length: Math.min(end, length) - index }, (_, i) => page[i]);
    const added = resize<T>([], Math.max(total - length, 0));
    const changes: ListChange<T>[] = [];
    if (total < length) {
      const removed = this.sparse ? resize<T>([], length - total) : items.slice(total);
      changes.push({ type: 'remove', index: total, items: removed });
    }
    if (changed.length) changes.push({ type: 'change', index, items: changed });
    if (added.length) changes.push({ type: 'insert', index: length, items: added });
    this.commit(changes, () => {
      if (this.sparse) resize(items, total);
      else items.length = total;
      for (let i = index; i < end; i++) {
        if (i - index >= page.length) delete items[i];
        else if (i < length) items[i] = page[i - index];
        else items[i] = added[i - length] = page[i - index];
      }
    });
  }
}
