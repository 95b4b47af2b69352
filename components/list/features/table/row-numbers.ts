/** An item that exists in the DOM, and how many `<tr>`s it has. */
export interface CountedItem {
  index: number;
  rowCount: number;
}

export interface RowNumbers {
  /** For each of the given items, how many rows of items come before it. */
  starts: number[];
  /** The rows of all items. */
  total: number;
  /** Whether items differ in their number of rows while some are unseen, so that the total is a guess. */
  isEstimate: boolean;
}

/** Numbers the rows of `length` items. An item that does not exist counts as the shortest one that does. */
export function numberRows(items: readonly CountedItem[], length: number): RowNumbers {
  const fewest = items.reduce((least, { rowCount }) => Math.min(least, rowCount), items[0]?.rowCount ?? 1);
  const usual = Math.max(1, fewest);
  let extra = 0;
  const starts = items.map(({ index, rowCount }) => {
    const start = index * usual + extra;
    extra += rowCount - usual;
    return start;
  });
  const isEstimate = items.length < length && items.some(({ rowCount }) => rowCount !== usual);
  return { starts, total: length * usual + extra, isEstimate };
}
