// The <tr>s of a table, which are called lines here, since the row of one item may have several.
import { supplied } from '../../../../src/template/supplied.js';
import { statusElement } from '../table/status-element.js';
import { isCell, rowsIn } from '../table/table-markup.js';

export type Cell = HTMLTableCellElement;

/** The lines of an item's row, a header or a footer, but not those of a table inside a cell. */
export function linesIn(root: Element | null): HTMLElement[] {
  return ((root ? rowsIn(root) : []) as HTMLElement[]).filter((line) => cellsOf(line).length > 0);
}

export function statusLines(list: Element, slot: 'header' | 'footer'): HTMLElement[] {
  return linesIn(statusElement(list, slot));
}

/** The cells that are drawn. */
export function cellsOf(line: Element): Cell[] {
  return ([...line.children] as Cell[]).filter((cell) => isCell(cell) && supplied(cell).checkVisibility());
}

/** The first column that a cell covers. */
export function columnOf(cell: Cell): number {
  const cells = cellsOf(cell.parentElement!);
  return cells.slice(0, cells.indexOf(cell)).reduce((sum, { colSpan }) => sum + colSpan, 0);
}

/** The cell that covers a column, or else the last. */
export function cellAt(line: Element, column: number): Cell {
  const cells = cellsOf(line);
  return cells.find(({ colSpan }) => (column -= colSpan) < 0) ?? cells.at(-1)!;
}
