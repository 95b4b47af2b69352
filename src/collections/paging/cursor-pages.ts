import type { Loaded } from './paged-rows.js';
import { ROWS_AHEAD, type Ask, type Pages, type PagesContext, type Range } from './pages.js';

const [FIRST, NEXT] = [0, 1];

/** Pages that each name the next. The rows have no gaps, and grow at their end. */
export class CursorPages<T> implements Pages<T> {
  readonly #context: PagesContext<T>;
  #next: unknown;
  /** What the server last said, less the edits that it did not show then. */
  #total: number | undefined;
  #isOutdated = true;

  constructor(context: PagesContext<T>) {
    this.#context = context;
  }

  get hasMore(): boolean {
    return this.#next !== undefined;
  }

  get total(): number | undefined {
    const { rows, edits } = this.#context;
    if (this.#total === undefined) return undefined;
    // An item that comes up from the unloaded rows counts as new, so the sum is only a guess.
    return edits.isEdited && !this.hasMore ? rows.length : Math.max(0, this.#total + edits.growth);
  }

  wanted(ranges: readonly Range[]): number[] {
    const { length } = this.#context.rows;
    if (this.#isOutdated) return [FIRST];
    const nearsEnd = ranges.some(([first, last]) => first <= length + ROWS_AHEAD && last + ROWS_AHEAD >= length);
    return this.hasMore && nearsEnd ? [NEXT] : [];
  }

  outdate(): void {
    this.#isOutdated = true;
  }

  /** A refresh goes on until it has as many rows as before. Pages that bring nothing are passed ever more slowly. */
  async fetch(request: number, ask: Ask<T>, signal: AbortSignal): Promise<() => void> {
    const { rows, edits } = this.#context;
    const askedAt = ++edits.time;
    const needed = request === FIRST && edits.hasRows ? rows.length : 1;
    const fruitless = new Set<unknown>();
    let cursor = request === FIRST ? undefined : this.#next;
    let items: T[] = [];
    let total: number | undefined;
    for (let delay = 0, count = 0; ;) {
      await (delay && new Promise((resolve) => setTimeout(resolve, delay)));
      signal.throwIfAborted();
      const reply = await ask({ cursor });
      items = items.concat(reply.items);
      if (Number.isInteger(reply.total) && reply.total! >= 0) total = reply.total;
      const gain = reply.items.filter((item) => request === FIRST || edits.isNew(item)).length;
      count += gain;
      if (gain === 0) fruitless.add(cursor);
      // A cursor that has brought nothing before would only go round in a circle.
      const isLast = reply.next == null || reply.next === '' || (gain === 0 && fruitless.has(reply.next));
      cursor = isLast ? undefined : reply.next;
      if (isLast || (count > 0 && count >= needed)) break;
      delay = gain > 0 ? 0 : delay * 2 + 50;
    }
    return () => this.#apply(request, this.#newRows(request, items, askedAt), cursor, total, askedAt);
  }

  /** A row that an earlier page had stays where it is, unless it was only put at the start. */
  #newRows(request: number, items: readonly T[], askedAt: number): Loaded<T>[] {
    const { rows, edits } = this.#context;
    const amended = edits.amend(items, request === FIRST ? 0 : (rows.rowAt(rows.length - 1)?.rank ?? 0) + 1, askedAt);
    return request === FIRST ? amended : amended.filter(({ key }) => rows.withKey(key)?.isFloating ?? true);
  }

  #apply(request: number, page: Loaded<T>[], next: unknown, total: number | undefined, askedAt: number): void {
    const { rows, edits } = this.#context;
    if (total !== undefined) {
      this.#total = edits.counted.reconcile(total, this.total, askedAt);
      edits.growth = 0;
    }
    if (request === NEXT) {
      for (const floating of page.flatMap(({ key }) => rows.withKey(key) ?? []))
        rows.splice(rows.startOf(floating), 1, 0);
    } else if (!edits.hasRows) {
      // The rows of another query are not replaced by these, but give way to them.
      edits.keep(rows.splice(0, rows.length, 0));
    }
    const start = request === FIRST ? 0 : rows.length;
    edits.keep(rows.splice(start, rows.length - start, page));
    this.#next = next;
    this.#isOutdated = false;
    rows.isEndKnown = edits.hasRows = true;
    edits.placeWaiting();
  }
}
