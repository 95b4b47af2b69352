import { setDemand } from '../../../../src/collections/protocol.js';
import type { ItemSource } from '../../../../src/items/item-source.js';
import { keepsRows, RowFactory } from '../../../../src/items/row-factory.js';
import type { Row } from '../../../../src/items/row.js';
import type { IndexRange } from '../../../scrolling/row-layout.js';
import type { PagerContext } from '../../pager-feature.js';
import type { Page } from '../../pages.js';

/** What a loop needs beyond its geometry: more rows for an item that is needed twice, and items from the far end. */
export class Loop {
  readonly #context: PagerContext;
  #factory: RowFactory | undefined;
  #copies: Row[] = [];
  /** Lasts while there are copies. */
  #listening: AbortController | undefined;
  #demanded: ItemSource['list'];

  constructor(context: PagerContext) {
    this.#context = context;
  }

  /** Renders each slot's item once more, from its template. A copy stays with its item. */
  repeat(slots: readonly number[]): Page[] {
    const { host, repeater, track } = this.#context;
    const factory = this.#currentFactory();
    const spare = new Set(this.#copies);
    factory.begin();
    const pages = slots.map((slot) => {
      const index = track().geometry.indexAt(slot);
      const old = [...spare].find(({ item }) => Object.is(item, repeater.source.at(index)));
      // The list's changes are not replayed on copies, and an item may have been changed in place.
      old?.requestRecheck();
      old?.refresh();
      const row = factory.provide(index, old);
      spare.delete(row);
      if (!row.box.parentNode) host.append(row.box);
      return { row, slot };
    });
    this.#drop(spare);
    this.#copies = pages.map(({ row }) => row);
    this.#listen(pages.length > 0);
    return pages;
  }

  /** Asks a paged list for the pages from its other end, which the pager's own range leaves out. */
  demandOtherEnd(): void {
    const { repeater, pages } = this.#context;
    const { source } = repeater;
    const across = pages().flatMap(({ row, slot }) => (slot === row.index ? [] : row.index));
    // A list that is paged by cursor has no placeholders, and would answer each demand for its end with a new end.
    const wanted = across.some((index) => source.isPlaceholder(index));
    this.#demand(wanted ? { first: Math.min(...across), last: Math.max(...across) } : null);
  }

  stop(): void {
    this.#drop(this.#copies.splice(0));
    this.#listen(false);
    this.#demand(null);
  }

  #currentFactory(): RowFactory {
    const { repeater } = this.#context;
    const { owner, source, chooser } = repeater;
    if (this.#factory?.settings === chooser.settings) return this.#factory;
    if (!keepsRows(this.#factory?.settings, chooser.settings)) this.#drop(this.#copies.splice(0));
    const decorate = (row: Row): void => repeater.stage.decorate?.(row);
    const context = { owner, source, decorate, schedule: () => repeater.schedule() };
    return (this.#factory = new RowFactory(context, chooser.settings));
  }

  #drop(rows: Iterable<Row>): void {
    for (const row of rows) {
      this.#factory!.release(row, false);
      row.remove();
    }
  }

  #demand(range: IndexRange | null): void {
    if (this.#demanded) setDemand(this.#demanded, this, null);
    this.#demanded = range ? this.#context.repeater.source.list : undefined;
    if (this.#demanded) setDemand(this.#demanded, this, range);
  }

  #listen(on: boolean): void {
    if (on === !!this.#listening) return;
    this.#listening?.abort();
    this.#listening = on ? new AbortController() : undefined;
    if (!this.#listening) return;
    const options = { capture: true, signal: this.#listening.signal };
    this.#context.host.ownerDocument.addEventListener('keydown', (event) => this.#skipCopies(event), options);
  }

  /** Tab passes the copies by. The focus would bring each into view, and with it another copy, without end. */
  #skipCopies({ key }: KeyboardEvent): void {
    if (key !== 'Tab') return;
    for (const { box } of this.#copies) if (!box.matches(':focus-within')) box.inert = true;
    setTimeout(() => this.#context.repeater.schedule());
  }
}
