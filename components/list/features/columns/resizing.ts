import { describe } from '../../../../src/observable/errors.js';
import { syncBindings } from '../../../../src/template/adapters.js';
import { supplied } from '../../../../src/template/supplied.js';
import { setAttribute } from '../../../base/set-attribute.js';
import { warnOnce } from '../../../warnings/warn-once.js';
import type { ListContext } from '../../list-feature.js';
import { ColumnGroup } from './column-group.js';
import { ColumnResizeEvent } from './events.js';
import { keyOf, readWidths } from './format.js';
import { countColumns, sum, type HeaderCell } from './header-cells.js';
import type { Heading } from './heading.js';
import { createResizeHandle } from './resize-handle.js';

interface Resizable extends HeaderCell {
  readonly key: string;
  readonly handle: HTMLElement;
}

/**
 * `<th data-resizable>` and the list's `columnWidths`. A column that the user has not resized is as wide as it would be if
 * none had been, which is its natural width.
 */
export class Resizing {
  readonly #context: ListContext;
  readonly #group: ColumnGroup;
  /** The keys of all columns that could be resized so far. One that the page hides for a while keeps its width. */
  readonly #known = new Set<string>();
  readonly #cellSizes = new (supplied(window).ResizeObserver)(() => this.#describeHandles());
  #header: Element | null = null;
  #cells: readonly HeaderCell[] = [];
  #resizable = new Map<Element, Resizable>();
  /** Undefined until they are needed, and after a change that may have outdated them. */
  #naturalWidths: number[] | undefined;
  #drag: { key: string; width: number } | undefined;

  constructor(context: ListContext) {
    this.#context = context;
    this.#group = new ColumnGroup(context);
  }

  update(header: Element | null, cells: readonly HeaderCell[], headings: ReadonlyMap<Element, Heading>): void {
    this.#header = header;
    this.#cells = cells;
    this.#naturalWidths = undefined;
    this.#resizable = new Map();
    this.#cellSizes.disconnect();
    const marked = cells.filter(({ element }) => headings.has(element) && isMarked(element));
    const count = countColumns(cells);
    for (const cell of marked) {
      // A heading above resizable ones is as wide as they are together.
      if (marked.some((other) => other.span < cell.span && overlap(cell, other))) continue;
      const key = keyOf(cell, count);
      this.#known.add(key);
      this.#resizable.set(cell.element, { ...cell, key, handle: this.#showHandle(headings.get(cell.element)!) });
      this.#cellSizes.observe(cell.element, { box: 'border-box' });
    }
    for (const [element, heading] of headings) if (!this.#resizable.has(element)) heading.removeControl('resize');
    this.#warnOfMisfit();
    this.#layOut();
  }

  stop(): void {
    this.#cellSizes.disconnect();
  }

  #showHandle(heading: Heading): HTMLElement {
    const { host, repeater } = this.#context;
    const { cell, label } = heading;
    const handle = heading.showControl('resize', () =>
      createResizeHandle(cell, {
        preview: (width) => this.#preview(cell, width),
        commit: (width) => this.#commit(cell, width),
      }),
    );
    const name = repeater.owner.guard('strings.resize', () => host.strings?.resize?.(label));
    setAttribute(handle, 'aria-label', name ?? `Resize ${label || 'column'}`);
    return handle;
  }

  #describeHandles(): void {
    for (const { element, handle } of this.#resizable.values()) {
      setAttribute(handle, 'aria-valuenow', element.offsetWidth);
      // Otherwise a screen reader speaks a percentage of the maximum.
      setAttribute(handle, 'aria-valuetext', `${element.offsetWidth} px`);
    }
  }

  #warnOfMisfit(): void {
    const { host } = this.#context;
    // The headings may be still to come.
    if (this.#resizable.size === 0 || readWidths(host.columnWidths, this.#known).fits) return;
    warnOnce(
      host,
      `<${host.localName}> ignores what does not fit its columns in the columnWidths ${describe(host.columnWidths)}. ` +
        'Each key must name a heading that has data-resizable, and each value must be a number of pixels.',
    );
  }

  #storedWidths(): Map<string, number> {
    return readWidths(this.#context.host.columnWidths, this.#known).widths;
  }

  #preview(cell: Element, width: number | undefined): void {
    const key = this.#resizable.get(cell)?.key;
    this.#drag = key && width ? { key, width } : undefined;
    this.#layOut();
  }

  #commit(cell: Element, width: number | undefined): void {
    const { host } = this.#context;
    const key = this.#resizable.get(cell)?.key;
    const widths = this.#storedWidths();
    this.#drag = undefined;
    if (!key || widths.get(key) === width) return this.#layOut();
    if (width) widths.set(key, width);
    else widths.delete(key);
    host.columnWidths = widths.size > 0 ? Object.fromEntries(widths) : null;
    this.#layOut();
    syncBindings(host);
    host.dispatchEvent(new ColumnResizeEvent());
  }

  #layOut(): void {
    const chosen = this.#storedWidths();
    if (this.#drag) chosen.set(this.#drag.key, this.#drag.width);
    const resized = [...this.#resizable.values()].filter(({ key }) => chosen.has(key));
    if (resized.length === 0) return this.#group.hide();
    const show = (natural: number[]): void => {
      const widths = [...(this.#naturalWidths = natural)];
      for (const { key, start, span } of resized) {
        const total = sum(natural.slice(start, start + span));
        for (let i = start; i < start + span; i++) {
          widths[i] = chosen.get(key)! * (total > 0 ? natural[i] / total : 1 / span);
        }
      }
      this.#group.show(this.#header!, widths);
    };
    if (this.#naturalWidths) show(this.#naturalWidths);
    else this.#group.withNaturalWidths(this.#cells, show);
  }
}

/** React and Vue write a boolean into a `data-` attribute as a word. */
function isMarked({ dataset }: HTMLElement): boolean {
  return dataset.resizable !== undefined && dataset.resizable !== 'false';
}

function overlap(a: HeaderCell, b: HeaderCell): boolean {
  return a.start < b.start + b.span && b.start < a.start + a.span;
}
