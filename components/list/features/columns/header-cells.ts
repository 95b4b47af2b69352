/** A cell of the header, and the columns that it is above. */
export interface HeaderCell {
  readonly element: HTMLTableCellElement;
  readonly start: number;
  readonly span: number;
}

/** Places the cells of a rendered header as a table does. A cell that is not displayed takes no column. */
export function cellsOf(header: Element): HeaderCell[] {
  const rows = header.localName === 'tr' ? [header] : header.querySelectorAll(':scope > tr, :scope > * > tr');
  const cells: HeaderCell[] = [];
  /** For each column, the first row that no cell from above reaches into. */
  const freeFrom: number[] = [];
  [...rows].filter(isDisplayed).forEach((row, rowIndex) => {
    let column = 0;
    for (const element of row.querySelectorAll<HTMLTableCellElement>(':scope > :is(th, td)')) {
      if (!isDisplayed(element)) continue;
      while (freeFrom[column] > rowIndex) column++;
      cells.push({ element, start: column, span: element.colSpan });
      for (let i = 0; i < element.colSpan; i++) freeFrom[column++] = rowIndex + (element.rowSpan || Infinity);
    }
  });
  return cells;
}

function isDisplayed(element: Element): boolean {
  return getComputedStyle(element).display !== 'none';
}

export function countColumns(cells: readonly HeaderCell[]): number {
  return Math.max(0, ...cells.map(({ start, span }) => start + span));
}

/** The factor by which a transform or a zoom around an element has changed its size on the screen. */
export function scaleOf(element: HTMLElement): number {
  const { width } = element.getBoundingClientRect();
  // `offsetWidth` is rounded.
  return Math.abs(width - element.offsetWidth) > 1 && width > 0 ? width / element.offsetWidth : 1;
}

/** The width of each column. Those that have no cell of their own share the one that spans them. */
export function measureColumns(cells: readonly HeaderCell[], scale: number): number[] {
  const widths = new Array<number>(countColumns(cells)).fill(NaN);
  for (const { element, start, span } of cells.toSorted((a, b) => a.span - b.span)) {
    const known = widths.slice(start, start + span).filter((width) => !Number.isNaN(width));
    const rest = element.getBoundingClientRect().width / scale - sum(known);
    for (let i = start; i < start + span; i++) if (Number.isNaN(widths[i])) widths[i] = rest / (span - known.length);
  }
  return widths;
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}
