import { fullLength } from '../../../../src/collections/protocol.js';
import { sameItems } from '../../../../src/collections/same-items.js';
import type { Row } from '../../../../src/items/row.js';
import { supplied } from '../../../../src/template/supplied.js';
import type { Attributes, Give, Pattern } from '../../../patterns/pattern.js';
import type { ListContext } from '../../list-feature.js';
import { numberRows, type RowNumbers } from './row-numbers.js';
import { statusElement } from './status-element.js';
import { isCell, isSection, kindOf, rowsIn } from './table-markup.js';

const NOTICES = ['empty', 'loading', 'error'];
/** What `aria-selected` would be on the box of an item that has several rows. */
const GROUP_SELECTED = 'data-group-selected';
const SCOPE_ROLES: Record<string, string | undefined> = {
  col: 'columnheader',
  colgroup: 'columnheader',
  row: 'rowheader',
  rowgroup: 'rowheader',
};

/** The role that a cell has from us, which follows its `scope`. Any other is its template's. */
const cellRoles = new WeakMap<Element, string>();

/** The ARIA table, with a selection the grid, and over a tree the treegrid. Rows and cells outside a `<table>` have no roles of their own. */
export class TablePattern implements Pattern {
  readonly container = '.frame';
  readonly includesStatus = true;
  readonly selection: Pattern['selection'];
  readonly nodeOf: Pattern['nodeOf'];
  readonly #context: ListContext;
  readonly #inner: Pattern;

  /** `inner` is what the rows would be without the table. */
  constructor(context: ListContext, inner: Pattern) {
    this.#context = context;
    this.#inner = inner;
    this.selection = inner.selection;
    this.nodeOf = inner.nodeOf;
  }

  /** Whether the user moves through it with the arrow keys. */
  get #isGrid(): boolean {
    return !!(this.selection || this.nodeOf || this.#context.host.cellNavigation);
  }

  collection(): Attributes {
    const { total, isEstimate } = this.#numberRows();
    const { list, length } = this.#context.repeater.source;
    const full = fullLength(list, length);
    const isUnknown = isEstimate || full < 0;
    // Items that have yet to load count as the loaded ones do.
    const count = length > 0 ? Math.round((total * full) / length) : total;
    return {
      role: this.nodeOf ? 'treegrid' : this.#isGrid ? 'grid' : 'table',
      'aria-rowcount': isUnknown ? -1 : count + this.#rowsOf('header', ...NOTICES, 'footer').length,
      'aria-multiselectable': this.selection === 'multiple' || null,
    };
  }

  isHeader(index: number, row?: Row): boolean {
    return this.#inner.isHeader(index, row);
  }

  takeKey(event: KeyboardEvent, row: Row): boolean {
    return !!this.#inner.takeKey?.(event, row);
  }

  describeRows(give: Give, givesRoles: boolean): void {
    if (!givesRoles) return;
    const { host, repeater, part } = this.#context;
    // Chromium would take this CSS table for one of its own, whose rows have no name and cannot be selected.
    part(this.container).role ??= 'none';
    const head = this.#rowsOf('header');
    const { starts, total } = this.#numberRows();
    head.forEach((row, i) => this.#describeRow(give, row, 1 + i, 'columnheader'));
    repeater.rows.forEach((item, i) => this.#describeItem(give, item, 1 + head.length + starts[i]));
    this.#rowsOf(...NOTICES, 'footer').forEach((row, i) => this.#describeRow(give, row, 1 + head.length + total + i));
    for (const slot of ['header', ...NOTICES, 'footer']) {
      const box = statusElement(host, slot);
      if (!box) continue;
      const isCaption = NOTICES.includes(slot) && this.#rowsOf(slot).length === 0;
      if (isCaption) give(box, { role: supplied(box).role ?? 'caption' });
      else describeGroup(give, box);
    }
  }

  #describeItem(give: Give, item: Row, position: number): void {
    const { box } = item;
    const rows = rowsIn(box);
    const isGroup = rows[0] !== box;
    describeGroup(give, box);
    rows.forEach((row, i) => this.#describeRow(give, row, position + i));
    nameAfter(box, isGroup && this.#isGrid ? rows : []);
    if (this.nodeOf && rows[0]) give(rows[0], this.nodeOf(item));
    if ((isGroup && this.selection) || box.hasAttribute(GROUP_SELECTED)) this.#moveSelected(give, item, rows);
  }

  /** The selection marks an item's box, but ARIA lets only rows be selected, and not their group. */
  #moveSelected(give: Give, item: Row, rows: readonly Element[]): void {
    const { box, index } = item;
    const isSelectable = !!this.selection && !this.isHeader(index, item);
    const selected = isSelectable ? (box.ariaSelected ?? box.getAttribute(GROUP_SELECTED)) : null;
    give(box, { 'aria-selected': null, [GROUP_SELECTED]: rows[0] === box ? null : selected });
    for (const row of rows) give(row, { 'aria-selected': selected });
  }

  #describeRow(give: Give, row: Element, position: number, headerRole = 'rowheader'): void {
    give(row, { role: 'row', 'aria-rowindex': position });
    const cellRole = this.#isGrid ? 'gridcell' : 'cell';
    for (const cell of row.children) {
      const isPagesRole = !!cell.role && !cell.role.endsWith('cell') && cell.role !== cellRoles.get(cell);
      if (isPagesRole || !isCell(cell)) continue;
      const role =
        cell.localName === 'th' ? (SCOPE_ROLES[(cell as HTMLTableCellElement).scope] ?? headerRole) : cellRole;
      cellRoles.set(cell, role);
      give(cell, { role });
    }
  }

  #numberRows(): RowNumbers {
    const { rows, source } = this.#context.repeater;
    const items = rows.map(({ index, box }) => ({ index, rowCount: rowsIn(box).length }));
    return numberRows(items, source.length);
  }

  /** A notice that is not made of `<tr>`s is a caption, and has no rows. */
  #rowsOf(...slots: string[]): Element[] {
    return slots.flatMap((slot) => {
      const box = statusElement(this.#context.host, slot);
      return box ? rowsIn(box).filter((row) => row.localName === 'tr' || [...row.children].some(isCell)) : [];
    });
  }
}

/** A group takes the focus for its rows, and unlike a row gets no name from its content. */
function nameAfter(group: Element, rows: Element[]): void {
  const hasPagesName = !!(group.ariaLabel || group.getAttribute('aria-labelledby'));
  if (hasPagesName || sameItems(group.ariaLabelledByElements ?? [], rows)) return;
  group.ariaLabelledByElements = rows.length > 0 ? rows : null;
}

/** Gives the roles of what lies between the table and the rows of one template. */
function describeGroup(give: Give, box: Element): void {
  const kind = kindOf(box);
  if (kind === 'row') return;
  // The parts of a header or a footer are the table's own. An item is one group, whatever it holds.
  const isTransparent = kind === 'parts' && !!box.slot;
  give(box, { role: isTransparent ? 'none' : 'rowgroup', 'aria-rowindex': null });
  for (const child of box.children) {
    if (isSection(child)) give(child, { role: isTransparent ? 'rowgroup' : 'none' });
    else if (child.localName === 'caption') give(child, { role: 'caption' });
  }
}
