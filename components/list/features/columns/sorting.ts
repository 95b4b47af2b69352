import type { Sort } from '../../../../src/collections/compare-by.js';
import { check } from '../../../../src/observable/errors.js';
import { syncBindings } from '../../../../src/template/adapters.js';
import { createElement } from '../../../base/create-element.js';
import { setAttribute } from '../../../base/set-attribute.js';
import { fromControl } from '../../../interaction/controls.js';
import type { ListContext } from '../../list-feature.js';
import { SortChangeEvent } from './events.js';
import type { FirstRows } from './first-rows.js';
import type { Heading } from './heading.js';

/** `<th data-sort>`: shows the list's `sort` in the headings, and lets the user change it. */
export class Sorting {
  readonly #context: ListContext;
  readonly #firstRows: FirstRows;
  /** The headings that sort, each with its button. */
  readonly #buttons = new Map<Heading, Element>();
  /** What the user last chose. */
  #chosen: Sort | undefined;

  constructor(context: ListContext, firstRows: FirstRows) {
    this.#context = context;
    this.#firstRows = firstRows;
    context.host.addEventListener('click', (event) => this.#onClick(event));
  }

  update(headings: readonly Heading[]): void {
    const { host, repeater } = this.#context;
    const { sort } = host;
    repeater.owner.guard('sort', () =>
      check(sort == null || typeof sort.by === 'string', '{ by, descending } or null', sort),
    );
    const isUsersSort = sort?.by === this.#chosen?.by && !sort?.descending === !this.#chosen?.descending;
    if (!isUsersSort) this.#firstRows.release();

    const marked = headings.filter(({ cell }) => cell.dataset.sort);
    // `data-sort` is a common name, which a page may use for sorting of its own. Giving the list a `sort` says otherwise.
    const pageSorts =
      sort === undefined && marked.some((heading) => heading.pageHas('aria-sort') || heading.pageButtons.length > 0);
    const sortable = pageSorts ? [] : marked;
    const sorted = sortable.find(({ cell }) => cell.dataset.sort === sort?.by);
    this.#buttons.clear();
    for (const heading of headings) {
      const isSortable = sortable.includes(heading);
      heading.give('data-column-sorts', isSortable ? '' : null);
      heading.give('aria-sort', heading !== sorted ? null : sort!.descending ? 'descending' : 'ascending');
      if (isSortable) this.#buttons.set(heading, this.#buttonFor(heading));
      else heading.removeControl('sort');
    }
  }

  #buttonFor(heading: Heading): Element {
    const { textButton } = heading;
    if (textButton) {
      heading.removeControl('sort');
      return textButton;
    }
    // Safari's Tab key passes over a button that has no tabindex.
    const button = heading.showControl('sort', () => createElement('button', { type: 'button', tabindex: 0 }));
    setAttribute(button, 'aria-label', heading.label || heading.cell.dataset.sort);
    return button;
  }

  #onClick(event: MouseEvent): void {
    const path = event.composedPath();
    for (const [{ cell }, button] of this.#buttons) {
      const isOnHeading = path.includes(button) || (path.includes(cell) && !fromControl(event, cell));
      if (isOnHeading && !event.defaultPrevented) return this.#sortBy(cell.dataset.sort!);
    }
  }

  #sortBy(by: string): void {
    const { host } = this.#context;
    const descending = host.sort?.by === by && !host.sort.descending;
    host.sort = this.#chosen = { by, descending };
    this.#firstRows.show();
    syncBindings(host);
    host.dispatchEvent(new SortChangeEvent());
  }
}
