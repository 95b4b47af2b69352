import { hasMore } from '../../../../src/collections/protocol.js';
import { accessibleName } from '../../../base/accessible-name.js';
import { setAttribute } from '../../../base/set-attribute.js';
import type { LayoutManager } from '../../../scrolling/layout-managers.js';
import type { PlacementClass } from '../../../scrolling/linear-placement.js';
import type { ListContext, ListFeature } from '../../list-feature.js';
import { VirtualFeature } from '../virtual/virtual-feature.js';
import { statusElement } from './status-element.js';
import { TablePlacement } from './table-placement.js';
import { tableStyles } from './table.styles.js';

const TABLE_ATTRIBUTES = ['role', 'aria-rowcount', 'aria-multiselectable'];

/** `layout="table"`. Rows and cells outside a `<table>` have no roles of their own, so it gives them theirs. */
export class TableFeature implements ListFeature {
  static readonly styles = tableStyles;

  readonly #context: ListContext;
  /** The elements that we have given a role, so that any other role is known to be the page's. */
  readonly #described = new Set<HTMLElement>();

  constructor(context: ListContext) {
    this.#context = context;
    context.features.use(VirtualFeature);
  }

  get ownsRoles(): boolean {
    return !!this.#context.part('.stage').dataset.flow?.startsWith('table');
  }

  placementFor({ type }: LayoutManager): PlacementClass | undefined {
    return type === 'table' ? TablePlacement : undefined;
  }

  update(): void {
    if (!this.ownsRoles) this.#forget();
  }

  afterRows(): void {
    this.statusChanged();
  }

  statusChanged(): void {
    const { host, repeater, features } = this.#context;
    const hasPagesRole = host.hasAttribute('role') && !this.#described.has(host);
    if (!this.ownsRoles || hasPagesRole) return;
    const { source } = repeater;
    const mode = features.first(({ selectionMode }) => selectionMode);
    const cellRole = mode ? 'gridcell' : 'cell';
    const shown = (slot: string): Element | null => statusElement(host, slot);
    const [head, foot] = [rowsIn(shown('header')), rowsIn(shown('footer'))];
    head.forEach((row, i) => describeRow(row, 1 + i, cellRole, 'columnheader'));
    for (const { box, index } of repeater.rows) {
      // An item of several rows is counted as one.
      const rows = box.hasAttribute('data-row') ? rowsIn(box) : [box];
      if (rows[0] !== box) setAttribute(box, 'role', 'rowgroup');
      for (const row of rows) describeRow(row, 1 + head.length + index, cellRole);
    }
    const notices = ['empty', 'loading', 'error'].map(shown).filter((notice) => !!notice);
    for (const notice of notices) if (rowsIn(notice).length === 0) notice.role ??= 'caption';
    const after = [...notices.flatMap(rowsIn), ...foot];
    after.forEach((row, i) => describeRow(row, 1 + head.length + source.length + i, cellRole));
    this.#describeTable(mode, hasMore(source.list) ? -1 : head.length + source.length + after.length);
  }

  #describeTable(mode: ListFeature['selectionMode'], rowCount: number): void {
    const { host, features, part } = this.#context;
    // A table may hold only rows, so beside anything else it is inside the element.
    const isGrouped = features.all.some(({ addsContent }) => addsContent);
    const table = isGrouped ? part('.frame') : host;
    if (this.#described.size !== (isGrouped ? 2 : 1)) this.#forget();
    this.#described.add(host).add(table);
    if (isGrouped) setAttribute(host, 'role', 'group');
    if (isGrouped) setAttribute(table, 'aria-label', accessibleName(host));
    setAttribute(table, 'role', mode ? 'grid' : 'table');
    setAttribute(table, 'aria-rowcount', rowCount);
    setAttribute(table, 'aria-multiselectable', mode === 'multiple' || null);
  }

  #forget(): void {
    for (const element of this.#described) for (const name of TABLE_ATTRIBUTES) element.removeAttribute(name);
    this.#described.clear();
    this.#context.part('.frame').removeAttribute('aria-label');
  }
}

/** The `<tr>`s that a rendered template consists of. */
function rowsIn(root: Element | null): Element[] {
  return !root ? [] : root.localName === 'tr' ? [root] : [...root.querySelectorAll(':scope > tr')];
}

function describeRow(row: Element, position: number, cellRole: string, headerRole = 'rowheader'): void {
  setAttribute(row, 'role', 'row');
  setAttribute(row, 'aria-rowindex', position);
  for (const cell of row.children) {
    const isPagesRole = !!cell.role && !cell.role.endsWith('cell');
    if (!isPagesRole && cell.matches('td, th'))
      setAttribute(cell, 'role', cell.localName === 'th' ? headerRole : cellRole);
  }
}
