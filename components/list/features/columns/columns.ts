import type { PropertyValues } from '@lit/reactive-element';
import type { ItemsUpdate } from '../../../../src/collections/items-update.js';
import { supplied } from '../../../../src/template/supplied.js';
import { addPageStyles } from '../../../base/page-styles.js';
import { windowOf } from '../../../base/window-of.js';
import type { ListContext, ListFeature } from '../../list-feature.js';
import type { LayoutManager } from '../../../scrolling/layout-managers.js';
import type { Pattern } from '../../../patterns/pattern.js';
import { statusElement } from '../table/status-element.js';
import { columnStyles, headingStyles } from './columns.styles.js';
import { FirstRows } from './first-rows.js';
import { cellsOf } from './header-cells.js';
import { Heading } from './heading.js';
import { Resizing } from './resizing.js';
import { Sorting } from './sorting.js';

const MARKED = 'th:is([data-sort], [data-resizable])';
const PROPERTIES = ['sort', 'columnWidths', 'strings'];
/** What may change a heading's controls, its name or its width. */
const CHANGES: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: 'data-sort data-resizable aria-sort aria-label alt colspan rowspan span hidden class style'.split(
    ' ',
  ),
};

/** Sorting and resizing in a table's header. It watches the header, which a framework changes without telling the list. */
export class Columns implements ListFeature {
  static readonly order = 95;
  static readonly styles = columnStyles;

  readonly #context: ListContext;
  readonly #firstRows: FirstRows;
  readonly #sorting: Sorting;
  readonly #resizing: Resizing;
  readonly #headings = new Map<Element, Heading>();
  readonly #mutations = new MutationObserver(() => this.#refresh());
  readonly #listSize = new (supplied(window).ResizeObserver)(([{ contentRect }]) =>
    this.#onListWidth(contentRect.width),
  );
  #isTable = false;
  /** Undefined while none is watched, and null if the list has none. */
  #header: Element | null | undefined;
  #listWidth: number | undefined;

  constructor(context: ListContext) {
    this.#context = context;
    this.#firstRows = new FirstRows(context);
    this.#sorting = new Sorting(context, this.#firstRows);
    this.#resizing = new Resizing(context);
  }

  /** The pattern stays. This is where a feature learns which layout the list has. */
  patternOver(inner: Pattern, manager: LayoutManager | null): Pattern {
    this.#isTable = manager?.type === 'table';
    return inner;
  }

  update(changed: PropertyValues): void {
    if (!this.#context.host.isConnected) return;
    if (this.#watchHeader() || PROPERTIES.some((name) => changed.has(name))) this.#refresh();
  }

  statusChanged(): void {
    if (this.#watchHeader()) this.#refresh();
  }

  beforeRows(): void {
    this.#firstRows.beforeRows();
  }

  afterRows(update: ItemsUpdate): void {
    this.#firstRows.afterRows(update);
  }

  stop(): void {
    this.#header = this.#listWidth = undefined;
    this.#mutations.disconnect();
    this.#listSize.disconnect();
    this.#resizing.stop();
    this.#firstRows.release();
  }

  /** Returns whether it is another header than before. */
  #watchHeader(): boolean {
    const header = this.#isTable ? statusElement(this.#context.host, 'header') : null;
    if (header === this.#header) return false;
    this.#header = header;
    this.#mutations.disconnect();
    if (header) this.#mutations.observe(header, CHANGES);
    return true;
  }

  /** The natural widths follow the list's, and a media query may hide cells. */
  #onListWidth(width: number): void {
    if (width === this.#listWidth) return;
    this.#listWidth = width;
    // A change of size inside this callback would be reported as a loop.
    windowOf(this.#context.host).requestAnimationFrame(() => this.#header && this.#refresh());
  }

  #refresh(): void {
    const { host } = this.#context;
    const header = this.#header ?? null;
    const hasMarks = !!header?.querySelector(MARKED);
    if (hasMarks) {
      addPageStyles(host, headingStyles.cssText);
      this.#listSize.observe(host);
    }
    const cells = hasMarks ? cellsOf(header!) : [];
    this.#keepHeadings(cells.map(({ element }) => element).filter((element) => element.matches(MARKED)));
    const headings = [...this.#headings.values()];
    this.#sorting.update(headings);
    this.#resizing.update(header, cells, this.#headings);
    for (const heading of headings) heading.keepName();
    // Those are our own changes.
    this.#mutations.takeRecords();
  }

  #keepHeadings(cells: readonly HTMLTableCellElement[]): void {
    for (const [element, heading] of this.#headings) {
      if (cells.includes(heading.cell)) continue;
      heading.restore();
      this.#headings.delete(element);
    }
    for (const cell of cells) if (!this.#headings.has(cell)) this.#headings.set(cell, new Heading(cell));
  }
}
