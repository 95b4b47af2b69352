import type { Edits } from './edits.js';
import type { PagedRows } from './paged-rows.js';

/** An inclusive range of indexes. */
export type Range = readonly [first: number, last: number];

export interface Reply<T> {
  items: readonly T[];
  next?: unknown;
  total?: number;
}

/** Calls the program's `load` with these parameters, and checks that the reply has items. */
export type Ask<T> = (parameters: object) => Promise<Reply<T>>;

/** How many rows are loaded beyond each end of a demand. */
export const ROWS_AHEAD = 10;

/** What a way of paging works on. */
export interface PagesContext<T> {
  readonly rows: PagedRows<T>;
  readonly edits: Edits<T>;
  readonly isKeyed: boolean;
}

/** One way of paging, for one query. It says which requests are needed, and what their replies do to the rows. */
export interface Pages<T> {
  /** Whether more rows follow than the length counts. */
  readonly hasMore: boolean;
  readonly total: number | undefined;
  /** The requests for these ranges, by a number of its choosing. Those that are `open` go on only if they are among them. */
  wanted(ranges: readonly Range[], open: readonly number[]): number[];
  /** Makes a request. It gives the function that applies the reply to the rows. */
  fetch(request: number, ask: Ask<T>, signal: AbortSignal): Promise<() => void>;
  /** Lets go of rows that are far from these ranges. */
  tidy?(ranges: readonly Range[], isQuiet: boolean): void;
  /** The rows are to be loaded again. */
  outdate(): void;
  /** The program has edited the rows, or asks to try again. */
  renew?(cause: 'edit' | 'retry'): void;
}
