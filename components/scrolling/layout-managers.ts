import { checkWord } from '../../src/observable/errors.js';

export type Orientation = 'vertical' | 'horizontal';

export interface LayoutOptions {
  orientation?: Orientation;
  /** Puts the first item at the bottom, or at the end of the line. */
  reverse?: boolean;
}

/** A number of columns, or as many as fit with at least this width in pixels. */
export type Spans = number | { minColumnWidth: number };

/** Describes a recycling layout. Get one from `LayoutManagers`; any number of lists can share it. */
export interface LayoutManager {
  readonly type: 'linear' | 'grid' | 'staggered' | 'table';
  readonly orientation: Orientation;
  readonly reverse: boolean;
  readonly spanCount: number;
  readonly minColumnWidth: number | undefined;
}

export const LAYOUT_TYPES = ['linear', 'grid', 'staggered', 'table'] as const;
const MAX_SPANS = 1000;

export function layoutManager(type: LayoutManager['type'], spans: Spans, options: LayoutOptions = {}): LayoutManager {
  const { orientation = 'vertical', reverse } = options;
  checkWord('layout', type, LAYOUT_TYPES);
  checkWord('orientation', orientation, ['vertical', 'horizontal']);
  if (type === 'table' && (reverse || orientation !== 'vertical')) {
    throw new RangeError('A table cannot be horizontal or reversed');
  }
  const minColumnWidth = typeof spans === 'object' ? spans?.minColumnWidth : undefined;
  const spanCount = minColumnWidth === undefined ? (spans as number) : 1;
  if (minColumnWidth !== undefined && !(minColumnWidth >= 1)) {
    throw new RangeError(`The minimum column width must be a number of pixels, but is ${minColumnWidth}`);
  }
  if (!Number.isInteger(spanCount) || spanCount < 1 || spanCount > MAX_SPANS) {
    throw new RangeError(`The span count must be a whole number from 1 to ${MAX_SPANS}, but is ${spanCount}`);
  }
  return { type, orientation, reverse: !!reverse, spanCount, minColumnWidth };
}

/** The layouts for `<bind-list>`'s `layoutManager`. */
export const LayoutManagers = {
  linear: (options?: LayoutOptions): LayoutManager => layoutManager('linear', 1, options),
  /** Rows fill lines, and a line is as tall as its tallest row. */
  grid: (spans: Spans, options?: LayoutOptions): LayoutManager => layoutManager('grid', spans, options),
  /** Each row goes to the shortest column. */
  staggeredGrid: (spans: Spans, options?: LayoutOptions): LayoutManager => layoutManager('staggered', spans, options),
};
