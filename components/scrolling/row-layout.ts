import type { ItemsUpdate } from '../../src/collections/items-update.js';
import type { Row } from '../../src/items/row.js';
import { prefersReducedMotion } from '../base/reduced-motion.js';
import type { Viewport } from './viewport.js';

export type Alignment = 'start' | 'center' | 'end' | 'nearest';

export interface ScrollToIndexOptions {
  /** Where in the view the row lands. `start` by default; `nearest` scrolls as little as possible. */
  align?: Alignment;
  behavior?: ScrollBehavior;
}

/** Inclusive. Empty when `last` is before `first`. */
export interface IndexRange {
  first: number;
  last: number;
}

/** What a layout tells, and asks of, its element. */
export interface LayoutHost {
  /** Called with the rows in view, and the wider range that is worth loading. */
  onRange(visible: IndexRange, near: IndexRange): void;
  /** Indexes whose rows must exist even out of view. */
  keep?(): number[];
}

/** Decides which rows exist and where they are, and scrolls to them. */
export interface RowLayout {
  /** Whether only the rows near the view exist. */
  readonly virtual: boolean;
  /** Whether to stay at the end until the user scrolls away. */
  stickToEnd: boolean;
  /** Whether the list's own box scrolls. */
  readonly scrolls: boolean;
  /** The number of columns, as far as the layout knows. */
  readonly spans: number;
  readonly viewport: Viewport;
  arrange(update: ItemsUpdate): void;
  /** Call when a row gets an item or an index. */
  decorate(row: Row): void;
  /** Resolves when the row has arrived, or cannot yet, or the scroll was cancelled. */
  scrollTo(index: number, options: ScrollToIndexOptions): Promise<void>;
  /** Stops listening until the next `arrange`. */
  stop(): void;
}

/** How far to scroll to align a row with the part of a view from `from` to `to`. */
export function alignmentDistance(align: Alignment, start: number, end: number, from: number, to: number): number {
  const [toStart, toEnd] = [start - from, end - to];
  if (align !== 'nearest') return align === 'start' ? toStart : align === 'end' ? toEnd : (toStart + toEnd) / 2;
  return toStart < 0 ? toStart : Math.max(0, Math.min(toStart, toEnd));
}

export function isSmooth({ behavior }: ScrollToIndexOptions): boolean {
  return behavior === 'smooth' && !prefersReducedMotion();
}
