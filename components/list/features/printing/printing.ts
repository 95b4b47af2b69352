import { css, type ReactiveElement } from '@lit/reactive-element';
import { ownTags } from '../../../../src/template/brand.js';
import { flush, runInOwnMicrotask } from '../../../../src/template/scheduler.js';
import { createElement } from '../../../base/create-element.js';
import { windowOf } from '../../../base/window-of.js';
import { focusedRow } from '../../../scrolling/virtual/kept-rows.js';
import type { ListContext, ListFeature } from '../../list-feature.js';

const MAX_PRINTED_ROWS = 2000;

const printStyles = css`
  :host([data-printing]) {
    height: auto !important;
    max-height: none !important;
    flex-basis: auto !important;
    overflow: visible !important;
  }
  :host([data-printing]) :is(.stage, .frame, .rows, .window) {
    flex-direction: column !important;
    grid-template-rows: none !important;
    height: auto !important;
    margin: 0 !important;
  }
  :host([data-printing][data-sideways]) :is(.stage, .rows, .window) {
    display: block !important;
    width: auto !important;
  }
  :host([data-printing]) [data-flow='linear vertical reverse'] :is(.frame, .window) {
    flex-direction: column-reverse !important;
  }
  :host([data-printing]) .spacer,
  :host([data-printing]) .gauge {
    display: none !important;
  }
  :host([data-printing]) .window ::slotted(*) {
    position: relative !important;
    inset: auto !important;
    translate: none !important;
    grid-area: auto !important;
    break-inside: avoid;
  }
  :host([data-printing]) .window ::slotted(:is([data-sticky], [data-full-span])) {
    grid-column: 1 / -1 !important;
  }
`;

/** Gives a virtual list all its rows while the page is printed, or as many as is reasonable and a note that says so. */
export class Printing implements ListFeature {
  static readonly order = 35;
  static readonly styles = printStyles;

  readonly #context: ListContext;
  readonly #note = createElement('p', { part: 'print-note' });
  /** The first index that is printed. Undefined on screen. */
  #first: number | undefined;
  /** Exists while the list is in the page. */
  #listening: AbortController | undefined;

  constructor(context: ListContext) {
    this.#context = context;
  }

  update(): void {
    const { host } = this.#context;
    if (this.#listening || !host.isConnected) return;
    const { signal } = (this.#listening = new AbortController());
    const view = windowOf(host);
    view.addEventListener('beforeprint', () => this.#set(true), { signal });
    view.addEventListener('afterprint', () => this.#set(false), { signal });
    view.matchMedia('print').addEventListener('change', ({ matches }) => this.#set(matches), { signal });
  }

  stop(): void {
    this.#listening?.abort();
    this.#listening = undefined;
    this.#set(false);
  }

  /** The indexes to show, while printing. The focused row stays too, with what was typed in it. */
  indexes(): number[] | undefined {
    const { host, repeater, part } = this.#context;
    const { source } = repeater;
    const first = this.#first;
    if (first === undefined) return undefined;
    const indexes = new Set<number>();
    const end = Math.min(source.length, first + MAX_PRINTED_ROWS);
    for (let index = first; index < end && !source.isPlaceholder(index); index++) indexes.add(index);
    const span = [first + 1, first + indexes.size, source.length] as const;
    this.#note.textContent =
      repeater.owner.guard('strings.printed', () => host.strings?.printed?.(...span)) ??
      `Only rows ${span[0]} to ${span[1]} of ${span[2]} are printed.`;
    if (indexes.size < source.length) part('.stage').after(this.#note);
    const focused = focusedRow(repeater);
    if (focused) indexes.add(focused.nextIndex);
    return [...indexes].sort((a, b) => a - b);
  }

  #set(printing: boolean): void {
    const { host, repeater, layout, visible } = this.#context;
    const isShown = !!layout()?.virtual && !!layout().viewport.last;
    if (printing === (this.#first !== undefined) || (printing && !isShown)) return;
    const { first, last } = visible();
    // A list that is too long is printed from the rows in view on, unless those are among its first.
    const fitsFromStart = last < MAX_PRINTED_ROWS / 2 || repeater.source.length <= MAX_PRINTED_ROWS;
    const start = fitsFromStart && !repeater.source.isPlaceholder(0) ? 0 : first;
    this.#first = printing ? start : undefined;
    this.#note.remove();
    host.toggleAttribute('data-printing', printing);
    repeater.schedule();
    if (!printing) return flush();
    // No microtask runs before `print()` takes the page, so a framework must render its rows now.
    runInOwnMicrotask(() => {
      flush();
      updateElementsIn(host);
    });
  }
}

/** Performs the updates that are due in our elements inside the rows, at any depth. */
function updateElementsIn(parent: Element): void {
  for (const inner of parent.querySelectorAll<ReactiveElement>(ownTags())) {
    if (!inner.isUpdatePending) continue;
    inner['performUpdate']();
    updateElementsIn(inner);
  }
}
