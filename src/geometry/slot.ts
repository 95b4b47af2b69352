import type { MarkFinder } from './mark-finder.js';
import type { SizeIndex } from './size-index.js';

/** The lane of a row that spans them all. */
export const FULL_SPAN = -1;

/** Rows laid out in one direction at most. Only hidden rows can reach it. */
export const MAX_SLOTS = 5000;

/** The point from which rows are laid out: the rows from `index` on start at `edges`, and the others end there. */
export interface Anchor {
  index: number;
  /** One for each lane of a staggered grid, else just one. Measured from the start of the view. */
  edges: number[];
}

/** A row's place. As an anchor, it gives the same layout again. */
export interface Slot extends Anchor {
  start: number;
  size: number;
  lane: number;
}

/** What the arithmetic knows about a grid. */
export interface Rows {
  readonly count: number;
  readonly spans: number;
  readonly sizes: SizeIndex;
  /** Undefined if no row can be full-span. */
  readonly fullSpan: MarkFinder | undefined;
}
