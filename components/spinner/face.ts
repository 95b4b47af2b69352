import type { Repeater } from '../../src/items/repeater.js';
import { keepsRows, RowFactory, type RowSettings } from '../../src/items/row-factory.js';
import type { Row } from '../../src/items/row.js';

/** The one row that shows the chosen item in the closed control. */
export class Face {
  readonly #repeater: Repeater;
  #factory: RowFactory | undefined;
  /** The drop-down's settings, from which the factory was made. */
  #settings: RowSettings | undefined;
  #row: Row | undefined;

  constructor(repeater: Repeater) {
    this.#repeater = repeater;
  }

  /** -1 shows nothing. `changed` says that the list did, so that the item may have been changed in place. */
  show(index: number, changed: boolean): void {
    const { owner, source, chooser, marker } = this.#repeater;
    if (chooser.settings !== this.#settings) {
      const context = { owner, source, schedule: () => this.#repeater.schedule(), decorate };
      if (!keepsRows(this.#settings, chooser.settings)) this.#drop();
      this.#settings = chooser.settings;
      this.#factory = new RowFactory(context, { ...chooser.settings, override: undefined });
    }
    const factory = this.#factory!;
    const old = this.#row;
    // A paged list may have dropped the item's page; the row still has the item.
    if (old && index >= 0 && source.isPlaceholder(index)) return;
    old?.requestRecheck();
    if (changed) old?.refresh();
    factory.begin();
    const row = index < 0 ? undefined : factory.provide(index, old);
    if (row !== old) this.#drop();
    this.#row = row;
    if (row && !row.box.parentNode) marker.before(row.box);
  }

  stop(forGood: boolean): void {
    if (forGood && this.#row) this.#factory!.release(this.#row, false);
    else this.#row?.stop();
  }

  #drop(): void {
    if (!this.#row) return;
    this.#factory!.release(this.#row, false);
    this.#row.remove();
    this.#row = undefined;
  }
}

function decorate({ box }: Row): void {
  box.slot = 'face';
}
