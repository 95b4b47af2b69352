import { createElement } from '../../../base/create-element.js';
import type { ListContext } from '../../list-feature.js';
import { measureColumns, scaleOf, type HeaderCell } from './header-cells.js';

/**
 * Fixes the width of every column with a `<colgroup>` in the shadow root. That outweighs the widths of the cells, however
 * they span, and leaves their styles to the page.
 */
export class ColumnGroup {
  readonly #context: ListContext;
  readonly #group = createElement('colgroup');
  /** The header whose own `<col>`s are hidden, since they would add columns to ours. */
  #header: Element | undefined;

  constructor(context: ListContext) {
    this.#context = context;
  }

  show(header: Element, widths: readonly number[]): void {
    const group = this.#group;
    if (!group.parentNode) {
      const frame = this.#context.part('.frame');
      const colors = backgroundsOf(header);
      group.replaceChildren(...widths.map((_, column) => createColumn(colors[column])));
      frame.prepend(group);
      // A table is at least as wide as its columns, and any more would be shared among them.
      frame.style.width = '0';
      (this.#header = header).setAttribute('data-resized', '');
    }
    widths.forEach((width, column) => ((group.children[column] as HTMLElement).style.width = `${width}px`));
  }

  hide(): void {
    this.#group.parentElement?.style.removeProperty('width');
    this.#group.remove();
    this.#header?.removeAttribute('data-resized');
    this.#header = undefined;
  }

  /** Calls `use` with the widths that the page's CSS gives the columns, unless the table is not displayed. It hides the group. */
  withNaturalWidths(cells: readonly HeaderCell[], use: (widths: number[]) => void): void {
    const frame = this.#context.part('.frame');
    if (frame.getClientRects().length === 0) return this.hide();
    // The table may be smaller meanwhile, and the browser would pull the view back.
    const strut = createElement('div', { class: 'strut' });
    strut.style.width = `${frame.offsetWidth}px`;
    strut.style.height = `${frame.offsetHeight}px`;
    frame.after(strut);
    this.hide();
    use(measureColumns(cells, scaleOf(frame)));
    strut.remove();
  }
}

function createColumn(color = ''): HTMLElement {
  const column = createElement('col');
  column.style.backgroundColor = color;
  return column;
}

/** For each column, the colour that the page's `<col>` gives it. */
function backgroundsOf(header: Element): string[] {
  return [...header.querySelectorAll('col')].flatMap((column) =>
    new Array<string>(column.span).fill(getComputedStyle(column).backgroundColor),
  );
}
