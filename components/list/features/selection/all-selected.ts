import { signal } from '@preact/signals-core';
import { MISSING } from '../../../../src/expression/scope.js';
import { syncBindings } from '../../../../src/template/adapters.js';
import type { ListContext } from '../../list-feature.js';
import { MIXED } from './all-checkbox.js';
import type { SelectedRows } from './selected-rows.js';

/** Keeps the list's `allSelected` in step with its rows, in both directions, and shows it to the status templates. */
export class AllSelected {
  readonly #context: ListContext;
  readonly #rows: SelectedRows;
  readonly #onUserWrite: (isAll: boolean) => void;
  /** What the rows were last found to be. If the property differs, the page has set it. */
  readonly #isAll = signal(false);
  readonly #isMixed = signal(false);

  constructor(context: ListContext, rows: SelectedRows, onUserWrite: (isAll: boolean) => void) {
    this.#context = context;
    this.#rows = rows;
    this.#onUserWrite = onUserWrite;
  }

  /** Whether the page has set the property, and the rows have yet to follow. */
  get #isRequested(): boolean {
    return !!this.#context.host.allSelected !== this.#isAll.peek();
  }

  /** Call before the rows follow the items, so that `selectedItems` that were set at the same time survive. */
  applyFalse(): void {
    if (!this.#isRequested || this.#context.host.allSelected) return;
    this.#rows.clear();
    this.#isAll.value = false;
  }

  /** Call after the rows have followed the items. A request waits for items, and for a selection that allows several. */
  applyTrue(allowsSeveral: boolean): void {
    if (this.#isRequested && allowsSeveral && this.#rows.selectAll()) this.#isAll.value = true;
  }

  /** Call when the selection or the items have changed. */
  publish(allowsSeveral: boolean): void {
    if (this.#isRequested) return;
    const { host } = this.#context;
    const rows = this.#rows;
    const isAll = allowsSeveral && rows.isAll;
    this.#isMixed.value = isAll ? rows.exceptions.length > 0 : allowsSeveral && !rows.isEmpty;
    if (isAll === this.#isAll.peek()) return;
    host.allSelected = this.#isAll.value = isAll;
    syncBindings(host);
  }

  /** A page may have had variables of these names before the list did, so the page's come first. */
  variables(): object {
    const { scope } = this.#context.repeater.chooser.settings;
    const mixed = { get: () => this.#isMixed.value };
    const all: PropertyDescriptorMap = {
      allSelected: { get: () => this.#isAll.value, set: (isAll: unknown) => this.#onUserWrite(!!isAll) },
      partlySelected: mixed,
    };
    const free = Object.entries(all).filter(([name]) => !scope || scope.lookup(name) === MISSING);
    return Object.create(null, { ...Object.fromEntries(free), [MIXED]: mixed });
  }
}
