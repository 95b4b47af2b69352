import type { ListChange } from '../../src/collections/protocol.js';
import { sameItems } from '../../src/collections/same-items.js';
import type { Row } from '../../src/items/row.js';
import { mapThrough } from '../../src/layout/map-index.js';
import { syncBindings } from '../../src/template/adapters.js';
import { flush } from '../../src/template/scheduler.js';
import { Selection } from '../controllers/selection.js';
import { setAttribute } from '../controllers/set-attribute.js';
import { SelectionChangeEvent } from './events.js';
import type { ListContext } from './list-context.js';

/** The list's selection: what the page sets and reads, what the user's actions do to it, and how rows show it. */
export class ListSelection {
  mode: 'single' | 'multiple' | undefined;
  /** The same array for as long as the selection is the same. */
  items: readonly unknown[] = [];
  readonly #context: ListContext;
  readonly #selection: Selection;
  #requested = false;
  /** Whether what is selected was asked for again. That counts only if new items come with it. */
  #repeated = false;
  /** The placeholder that the user picked, which is selected when its item arrives. */
  #awaited = -1;
  #version = 0;

  constructor(context: ListContext) {
    this.#context = context;
    this.#selection = new Selection(context.repeater.source);
  }

  /** Takes effect in the next update. */
  request(items: readonly unknown[]): void {
    this.#repeated = sameItems(items, this.items);
    if (!this.#repeated) {
      this.items = items;
      this.#requested = true;
      this.#awaited = -1;
    }
    this.#context.repeater.schedule();
  }

  /** Call in each update, before the rows are shown. */
  sync(changes: readonly ListChange<unknown>[]): void {
    const selection = this.#selection;
    this.#requested ||= this.#repeated && selection.source.reread;
    this.#repeated = false;
    if (this.#awaited >= 0) this.#await(mapThrough(this.#awaited, changes));
    if (this.#requested || (this.mode === 'single' && selection.size > 1)) {
      selection.clear();
      for (const item of this.items.slice(0, this.mode === 'single' ? 1 : undefined)) {
        selection.want(selection.source.findKey(item), item);
      }
    }
    selection.sync(this.#requested ? [] : changes);
    const asked = this.#requested && new Set(this.items);
    this.#requested = false;
    if (selection.version === this.#version) return;
    this.#version = selection.version;
    const items = selection.all.map(({ item }) => item);
    if (!sameItems(items, this.items)) this.items = items;
    for (const row of this.#context.repeater.rows) this.decorate(row);
    // A new order alone is not sent back, or two lists that share a selection would never agree.
    if (!asked || asked.size !== items.length || !items.every((item) => asked.has(item)))
      syncBindings(this.#context.host);
  }

  decorate(row: Row): void {
    const selected = this.mode && this.#selection.has(row.key);
    row.setSelected(selected);
    setAttribute(row.box, 'aria-selected', selected);
  }

  /** A click or Space on an item. */
  pick(index: number): void {
    const selection = this.#selection;
    const { source } = selection;
    this.#awaited = source.isPlaceholder(index) ? index : -1;
    if (this.#awaited >= 0) return;
    const selected = selection.has(source.keyOf(source.at(index), index));
    if (this.mode === 'single' && selected) return;
    this.#byUser(() => {
      if (this.mode === 'single') selection.clear();
      selection.set(index, !selected);
    });
  }

  /** Selects the enabled items between two indexes, and deselects those that an earlier range had up to `previous`. */
  pickRange(anchor: number, index: number, previous = anchor): void {
    const [low, high] = [Math.min(anchor, index), Math.max(anchor, index)];
    this.#byUser(() => {
      for (let i = Math.min(low, previous); i <= Math.max(high, previous); i++) {
        if (this.#context.isEnabled(i)) this.#selection.set(i, i >= low && i <= high);
      }
    });
  }

  #await(index: number): void {
    const arrived = index >= 0 && !this.#selection.source.isPlaceholder(index);
    this.#awaited = arrived ? -1 : index;
    if (arrived && this.#context.isEnabled(index)) queueMicrotask(() => this.pick(index));
  }

  #byUser(change: () => void): void {
    const { host, repeater } = this.#context;
    const { version } = this.#selection;
    change();
    if (this.#selection.version === version) return;
    repeater.schedule();
    flush();
    host.dispatchEvent(new SelectionChangeEvent());
  }
}
