import { hasMore } from '../../../../src/collections/protocol.js';
import type { Row } from '../../../../src/items/row.js';
import type { Attributes, Give, Pattern } from '../../../patterns/pattern.js';
import type { ListContext } from '../../list-feature.js';
import { statusElement } from './status-element.js';

const NOTICES = ['empty', 'loading', 'error'];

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
    const { source } = this.#context.repeater;
    return {
      role: this.nodeOf ? 'treegrid' : this.#isGrid ? 'grid' : 'table',
      'aria-rowcount': hasMore(source.list) ? -1 : source.length + this.#rowsOf('header', ...NOTICES, 'footer').length,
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
    const { host, repeater } = this.#context;
    const cellRole = this.#isGrid ? 'gridcell' : 'cell';
    const describe = (row: Element, position: number, headerRole = 'rowheader'): void => {
      give(row, { role: 'row', 'aria-rowindex': position });
      for (const cell of row.children) {
        const isPagesRole = !!cell.role && !cell.role.endsWith('cell');
        if (!isPagesRole && cell.matches('td, th'))
          give(cell, { role: cell.localName === 'th' ? headerRole : cellRole });
      }
    };
    const head = this.#rowsOf('header');
    head.forEach((row, i) => describe(row, 1 + i, 'columnheader'));
    for (const item of repeater.rows) {
      const { box, index } = item;
      // An item of several rows is counted as one.
      const rows = box.hasAttribute('data-row') ? rowsIn(box) : [box];
      if (rows[0] !== box) give(box, { role: 'rowgroup' });
      for (const row of rows) describe(row, 1 + head.length + index);
      if (this.nodeOf && rows[0]) give(rows[0], this.nodeOf(item));
    }
    this.#rowsOf(...NOTICES, 'footer').forEach((row, i) => describe(row, 1 + head.length + repeater.source.length + i));
    for (const slot of NOTICES) {
      const notice = statusElement(host, slot);
      if (notice && rowsIn(notice).length === 0) give(notice, { role: notice.role ?? 'caption' });
    }
  }

  #rowsOf(...slots: string[]): Element[] {
    return slots.flatMap((slot) => rowsIn(statusElement(this.#context.host, slot)));
  }
}

/** The `<tr>`s that a rendered template consists of. */
function rowsIn(root: Element | null): Element[] {
  return !root ? [] : root.localName === 'tr' ? [root] : [...root.querySelectorAll(':scope > tr')];
}
