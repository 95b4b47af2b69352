import type { ListChange } from '../../src/collections/protocol.js';
import type { Row } from '../../src/items/row.js';
import { SYNC_EVENT } from '../../src/template/adapters.js';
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
  #version = 0;

  constructor(context: ListContext) {
    this.#context = context;
    this.#selection = new Selection(context.repeater.source);
  }

  /** Takes effect in the next update. */
  request(items: readonly unknown[]): void {
    if (sameItems(items, this.items)) return;
    this.items = items;
    this.#requested = true;
    this.#context.repeater.schedule();
  }

  /** Call in each update, before the rows are shown. */
  sync(changes: readonly ListChange<unknown>[]): void {
    const selection = this.#selection;
    if (this.#requested || (this.mode === 'single' && selection.size > 1)) {
      selection.clear();
      for (const item of this.items.slice(0, this.mode === 'single' ? 1 : undefined)) {
        selection.want(selection.source.keyOf(item, -1), item);
      }
    }
    selection.sync(this.#requested ? [] : changes);
    this.#requested = false;
    if (selection.version === this.#version) return;
    this.#version = selection.version;
    const items = selection.all.map(({ item }) => item);
    if (!sameItems(items, this.items)) this.items = items;
    for (const row of this.#context.repeater.rows) this.decorate(row);
    this.#context.host.dispatchEvent(new Event(SYNC_EVENT));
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

function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, i) => Object.is(item, b[i]));
}
