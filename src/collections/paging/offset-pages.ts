import { checkRange } from '../../observable/errors.js';
import { joinPage, putPage, resizeGap, type Page } from './join-page.js';
import type { Loaded } from './paged-rows.js';
import { ROWS_AHEAD, type Ask, type Pages, type PagesContext, type Range } from './pages.js';

/** Loaded pages that are kept beyond those in view. */
const SPARE_PAGES = 16;
/** Pages that contradict each other are loaded again, but one offset only this often. */
const MAX_CHECKS = 2;
/** A row that this many replies for one offset have not brought is an error. */
const MAX_TRIES = 6;

/**
 * Pages at any offset. At first they lie end to end. Once rows have come or gone, an offset may mean other rows at any
 * time, so with a `key` the pages then overlap, and are joined by the rows that they share.
 */
export class OffsetPages<T> implements Pages<T> {
  readonly hasMore = false;
  readonly #context: PagesContext<T>;
  readonly #size: number;
  /** The rows of each reply that are still in the list, oldest first. */
  readonly #pages = new Set<{ offset: number; rows: Loaded<T>[] }>();
  /** Rows that are shown until they have been loaded again. */
  readonly #outdated = new Set<Loaded<T>>();
  /** By offset, the replies since the last reason to expect another one. */
  readonly #tries = new Map<number, number>();
  /** Whether nothing has come or gone yet, so that pages which lie end to end need no proof of that. */
  #isSteady = true;
  /** The ranges for which an edit has left seams unchecked. An edit makes no request, so those wait for another demand. */
  #unchecked: string | undefined;
  #lastRanges = '';
  /** What the last reply showed must be added to an index to get the server's. */
  #drift = 0;
  #isRefreshing = false;

  constructor(context: PagesContext<T>, size: number) {
    this.#context = context;
    this.#size = size;
  }

  get total(): number | undefined {
    const { rows, edits } = this.#context;
    return edits.hasRows ? rows.length : undefined;
  }

  /** How many rows two neighbouring pages share. */
  get #overlap(): number {
    if (this.#isSteady || !this.#context.isKeyed) return 0;
    return Math.max(Math.floor(this.#size / 5), Math.min(Math.floor(this.#size / 2), 4));
  }

  wanted(ranges: readonly Range[], open: readonly number[]): number[] {
    const { rows, edits } = this.#context;
    this.#lastRanges = String(ranges);
    if (!edits.hasRows) return [0];
    const spans = this.#spansOf(ranges);
    const covers = (offset: number, index: number): boolean =>
      index + this.#drift >= offset && index + this.#drift < offset + this.#size;
    const reaches = (offset: number, [first, last]: Range): boolean =>
      first + this.#drift < offset + this.#size + this.#overlap && last + this.#drift >= offset;
    const wanted = new Set(open.filter((offset) => spans.some((span) => reaches(offset, span))));
    const isOnItsWay = (index: number): boolean => open.some((offset) => wanted.has(offset) && covers(offset, index));
    const stride = this.#size - this.#overlap;
    const offsetFor = (index: number): number =>
      Math.max(0, Math.floor((index + this.#drift - Math.ceil(this.#overlap / 2)) / stride)) * stride;

    for (const [first, last] of spans) {
      for (const gap of rows.gaps) {
        const start = rows.startOf(gap);
        for (let index = Math.max(first, start); index <= Math.min(last, start + gap.weight - 1); index++) {
          if (!isOnItsWay(index)) wanted.add(offsetFor(index));
        }
      }
    }
    for (const index of this.#doubtfulIndexes()) {
      const isInView = spans.some(([first, last]) => index >= first && index <= Math.max(last + 1, 0));
      const isDue = isInView && (this.#tries.get(offsetFor(index)) ?? 0) < MAX_CHECKS;
      if (isDue && !isOnItsWay(index)) wanted.add(offsetFor(index));
    }
    if (this.#isRefreshing && wanted.size === 0) wanted.add(0);
    return [...wanted];
  }

  outdate(): void {
    this.#isRefreshing = true;
    this.#doubtAllBut([]);
    this.#tries.clear();
  }

  renew(cause: 'edit' | 'retry'): void {
    this.#tries.clear();
    if (cause === 'retry') return;
    this.#isSteady = false;
    this.#unchecked = this.#lastRanges;
  }

  /** A server may give fewer rows than it was asked for, and is then asked for the rest. */
  async fetch(offset: number, ask: Ask<T>, signal: AbortSignal): Promise<() => void> {
    const askedAt = ++this.#context.edits.time;
    if (this.#tries.get(offset)! >= MAX_TRIES) {
      throw new Error(`load() has answered ${MAX_TRIES} times for offset ${offset}, and rows are still missing there`);
    }
    let items: T[] = [];
    let total = Infinity;
    // The list is still in its update, and `load` may read or change it.
    await undefined;
    while (items.length < this.#size && offset + items.length < total) {
      signal.throwIfAborted();
      const from = offset + items.length;
      const reply = await ask({ offset: from, limit: this.#size - items.length });
      total = checkRange('a total', reply.total!, 2 ** 32 - 2);
      if (reply.items.length === 0 && items.length === 0 && from < total) {
        throw new Error(`load() gave no items at offset ${from}, but a total of ${total}`);
      }
      if (reply.items.length === 0) break;
      items = items.concat(reply.items);
    }
    return () => this.#apply(offset, items.slice(0, Math.max(0, Math.min(this.#size, total - offset))), total, askedAt);
  }

  tidy(ranges: readonly Range[], isQuiet: boolean): void {
    const { rows, edits } = this.#context;
    if (!edits.hasRows || (this.#pages.size <= SPARE_PAGES && this.#outdated.size === 0)) return;
    const spans = this.#spansOf(ranges);
    const spare = [...this.#pages].filter((page) => {
      if (!page.rows[0]?.isInList || !page.rows.at(-1)!.isInList) page.rows = page.rows.filter((row) => row.isInList);
      if (page.rows.length === 0) return !this.#pages.delete(page);
      const [start, end] = [rows.startOf(page.rows[0]), rows.startOf(page.rows.at(-1)!)];
      return !spans.some(([first, last]) => first <= end && last >= start);
    });
    spare.forEach((page, age) => {
      if (spare.length - age <= SPARE_PAGES && !this.#outdated.has(page.rows[0])) return;
      this.#pages.delete(page);
      this.#tries.delete(page.offset);
      const dropped = this.#unload(page.rows.filter((row) => row.isInList));
      if (isQuiet) edits.forget(dropped);
      else edits.keep(dropped);
    });
  }

  /** The rows that should be loaded for some ranges. */
  #spansOf(ranges: readonly Range[]): Range[] {
    const { length } = this.#context.rows;
    return ranges
      .filter(([first, last]) => first <= length + ROWS_AHEAD && last >= -ROWS_AHEAD)
      .map(([first, last]) => [Math.max(first - ROWS_AHEAD, 0), Math.min(last + ROWS_AHEAD, length - 1)]);
  }

  /** The loaded rows that need another look, and the end if that does. */
  #doubtfulIndexes(): number[] {
    const { rows } = this.#context;
    const indexes = [...this.#outdated]
      .filter((row) => row.isInList || !this.#outdated.delete(row))
      .map((row) => rows.startOf(row));
    if (this.#unchecked !== this.#lastRanges) this.#unchecked = undefined;
    if (this.#overlap === 0 || this.#unchecked !== undefined) return indexes;
    // Next to a gap there is nothing to prove, until that is loaded.
    const followsRow = (index: number): boolean => index === 0 || !!rows.rowAt(index - 1);
    const seams = [...rows.seams].map((row) => rows.startOf(row)).concat(rows.isEndKnown ? [] : rows.length);
    return indexes.concat(seams.filter(followsRow));
  }

  #doubtAllBut(fresh: readonly Loaded<T>[]): void {
    const { rows } = this.#context;
    for (const row of rows.rowsBetween(0, rows.length)) this.#outdated.add(row);
    for (const row of fresh) this.#outdated.delete(row);
  }

  /** Turns rows back into unloaded ones, each run of them in one change. */
  #unload(loaded: readonly Loaded<T>[]): Loaded<T>[] {
    const { rows } = this.#context;
    const indexes = loaded.map((row) => rows.startOf(row));
    for (let start = 0, end = 1; start < indexes.length; start = end++) {
      while (indexes[end] === indexes[end - 1] + 1) end++;
      rows.splice(indexes[start], end - start, end - start);
      rows.setJoinedAt(indexes[end - 1] + 1, false);
    }
    return [...loaded];
  }

  #apply(offset: number, items: readonly T[], theirTotal: number, askedAt: number): void {
    const { rows, edits, isKeyed } = this.#context;
    const isFirstReply = !edits.hasRows;
    if (isFirstReply) edits.keep(rows.splice(0, rows.length, 0));
    const { length } = rows;
    const amended = edits.amend(items, offset, askedAt);
    const counted = edits.counted.reconcile(theirTotal, length, askedAt);
    const total = isFirstReply ? counted - items.length + amended.length : counted;
    const page: Page<T> = {
      rows: amended,
      index: offset + edits.counted.shiftAt(offset),
      isFirst: offset === 0,
      isLast: offset + items.length >= theirTotal,
      total,
    };
    const isNews = !isFirstReply && total !== length;
    const isRefresh = this.#isRefreshing;
    const movedBy = isKeyed ? this.#join(page) : this.#put(page);
    if (isFirstReply) edits.placeWaiting();
    this.#isSteady &&= isRefresh || (!isNews && movedBy === 0);
    this.#isRefreshing = false;
    this.#unchecked = undefined;
    this.#tries.set(offset, (this.#tries.get(offset) ?? 0) + 1);
  }

  /** Without keys, the offset is all that there is. A page that reached the old end, or the new one, has other rows now. */
  #put(page: Page<T>): number {
    const { rows, edits } = this.#context;
    const end = Math.min(page.total, rows.length);
    const tail = page.total === rows.length ? [] : rows.rowsBetween(end - (end % this.#size), end);
    for (const row of tail) this.#outdated.add(row);
    this.#remember(page.index, putPage(rows, page).rows);
    edits.hasRows = true;
    return 0;
  }

  /** Returns how far from its expected index the page has turned out to be. */
  #join(page: Page<T>): number {
    const { rows, edits } = this.#context;
    const wasEmpty = !edits.hasRows;
    const reach = 2 * this.#size + Math.abs(page.total - rows.length) + Math.abs(this.#drift);
    const joined = joinPage(rows, page, reach, (row) => this.#outdated.has(row) || edits.has(row.key));
    edits.hasRows = true;
    edits.keep(joined.overwritten);
    this.#remember(page.index, joined.rows);
    if (!wasEmpty) edits.placeWaiting();
    const [first, last] = [joined.rows[0], joined.rows.at(-1)];
    if (!last) {
      // Either the offset was past the end, or the edits have taken the whole page away and the wanted rows come after it.
      this.#drift = page.isLast ? -edits.counted.shiftAt(Infinity) : this.#drift + this.#size - this.#overlap;
      return 0;
    }
    const movedBy = page.isFirst ? 0 : page.index - rows.startOf(first);
    const unexplained = resizeGap(rows, rows.startOf(first), 'before', movedBy);
    // The server has gained or lost rows among those that we have, and nobody has told us.
    if (unexplained !== 0 && !edits.counted.areOpen) this.#doubtAllBut(joined.rows);
    if (!page.isLast) this.#setLength(page.total, rows.startOf(last) + 1);
    this.#drift = last.rank - rows.startOf(last);
    return movedBy;
  }

  /** The rows from `from` on are not known to be all that there are. */
  #setLength(total: number, from: number): void {
    const { rows, edits } = this.#context;
    const missing = resizeGap(rows, from, 'after', total - rows.length);
    const isEndCertain = rows.isEndKnown && from < rows.length && edits.counted.areOpen;
    if (missing === 0 || isEndCertain) return;
    const end = Math.max(from, rows.length + Math.min(missing, 0));
    edits.keep(rows.splice(end, rows.length - end, Math.max(missing, 0)));
    rows.isEndKnown = false;
  }

  #remember(offset: number, rows: Loaded<T>[]): void {
    const fresh = new Set(rows);
    for (const row of rows) this.#outdated.delete(row);
    // Shared rows belong to the newer page.
    if (this.#context.isKeyed) {
      for (const page of this.#pages) {
        if (fresh.has(page.rows[0]) || fresh.has(page.rows.at(-1)!))
          page.rows = page.rows.filter((row) => !fresh.has(row));
      }
    }
    this.#pages.add({ offset, rows });
  }
}
