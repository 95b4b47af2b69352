// Pages store this format, so every later release must read it as this one does.
import type { HeaderCell } from './header-cells.js';

/**
 * The widths in pixels of the columns that the user has resized. A key is the value of a heading's `data-resizable` or
 * `data-sort`, or for a heading with neither its position, such as `"2/5"` for the second of five columns.
 */
export type ColumnWidths = Readonly<Record<string, number>>;

export const MIN_WIDTH = 40;
export const MAX_WIDTH = 4000;

export function keyOf({ element, start }: HeaderCell, columnCount: number): string {
  const { resizable, sort } = element.dataset;
  // JSX writes a bare attribute as "true".
  return (resizable !== 'true' && resizable) || sort || `${start + 1}/${columnCount}`;
}

export function clampWidth(width: number): number {
  return Math.min(MAX_WIDTH, Math.max(MIN_WIDTH, Math.round(width)));
}

/** The entries of a stored value that are widths of the `known` columns, and whether that is all of it. */
export function readWidths(value: unknown, known: ReadonlySet<string>): { widths: Map<string, number>; fits: boolean } {
  if (typeof value !== 'object' || Array.isArray(value)) return { widths: new Map(), fits: value === undefined };
  const entries = Object.entries(value ?? {}) as [string, number][];
  const usable = entries.filter(([key, width]) => known.has(key) && Number.isFinite(width) && width > 0);
  return {
    widths: new Map(usable.map(([key, width]) => [key, clampWidth(width)])),
    fits: usable.length === entries.length,
  };
}
