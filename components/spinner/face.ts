import type { ItemSource } from '../../src/items/item-source.js';
import { keepsRows, RowFactory, type RowSettings } from '../../src/items/row-factory.js';
import type { Row } from '../../src/items/row.js';
import type { Entry } from '../../src/selection/choice.js';
import type { SpinnerContext } from './spinner-context.js';

/** One row that shows a chosen item in the closed control. The item need not be in the list. */
export class Face {
  readonly #context: SpinnerContext;
  readonly #slot: string;
  readonly #templateSlot: string | undefined;
  #factory: RowFactory | undefined;
  /** The drop-down's settings, from which the factory was made. */
  #settings: RowSettings | undefined;
  #chosen: Entry | undefined;
  #row: Row | undefined;

  /** The row goes to `slot`. It is drawn by the template in `templateSlot` if there is one, and else as an item. */
  constructor(context: SpinnerContext, slot: string, templateSlot?: string) {
    this.#context = context;
    this.#slot = slot;
    this.#templateSlot = templateSlot;
  }

  /** `changed` says that the list did, so that the item may have been changed in place. */
  show(chosen: Entry | undefined, changed: boolean): void {
    if (!chosen) return this.#drop();
    const { chooser, marker } = this.#context.repeater;
    if (chooser.settings !== this.#settings) this.#configure(chooser.settings);
    // An item that is not in the list has the index -1. The factory takes such a row for empty, and cannot reuse it.
    if (this.#row && this.#row.index < 0 && this.#row.item !== chosen.item) this.#drop();
    const old = this.#row;
    this.#chosen = chosen;
    old?.requestRecheck();
    if (changed) old?.refresh();
    this.#factory!.begin();
    const row = this.#factory!.provide(chosen.index, old);
    if (row !== old) this.#drop();
    this.#row = row;
    if (!row.box.parentNode) marker.before(row.box);
  }

  stop(forGood: boolean): void {
    if (forGood && this.#row) this.#factory!.release(this.#row, false);
    else this.#row?.stop();
  }

  #configure(settings: RowSettings): void {
    const { repeater, label } = this.#context;
    if (!keepsRows(this.#settings, settings)) this.#drop();
    this.#settings = settings;
    const source: Partial<ItemSource> = {
      at: () => this.#chosen!.item,
      keyOf: () => this.#chosen!.key,
      isPlaceholder: () => false,
      get getKey() {
        return repeater.source.getKey;
      },
    };
    this.#factory = new RowFactory(
      {
        owner: repeater.owner,
        source: source as ItemSource,
        schedule: () => repeater.schedule(),
        decorate: ({ box }) => (box.slot = this.#slot),
      },
      {
        ...settings,
        itemEnabled: undefined,
        fallback: ({ index }: { index: number }) => label(this.#chosen!.item, index),
        override: settings.templates.find(({ slot }) => slot === this.#templateSlot)?.slot,
      },
    );
  }

  #drop(): void {
    if (!this.#row) return;
    this.#factory!.release(this.#row, false);
    this.#row.remove();
    this.#row = undefined;
  }
}
