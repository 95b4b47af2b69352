import { bisect } from '../../../../src/collections/bisect.js';
import type { Row } from '../../../../src/items/row.js';
import type { IndexRange } from '../../../scrolling/row-layout.js';

/** The rows that exist in a range. A plain list has all of its rows, so they are not searched one by one. */
export function rowsIn(rows: readonly Row[], { first, last }: IndexRange): Row[] {
  const countBefore = (index: number): number => bisect(rows.length, (i) => rows[i].index < index);
  return rows.slice(countBefore(first), countBefore(last + 1));
}

export function rowAt(rows: readonly Row[], index: number): Row | undefined {
  return rowsIn(rows, { first: index, last: index })[0];
}
