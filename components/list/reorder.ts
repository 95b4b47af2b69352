import { isWritableList } from '../../src/collections/protocol.js';
import { flush } from '../../src/template/scheduler.js';
import { fromControl } from '../controllers/controls.js';
import { Drag } from './drag.js';
import { ItemMoveEvent } from './events.js';
import type { ListContext } from './list-context.js';

/** What only the element can do for a move. */
export interface ReorderHost {
  /** Shows a plain array in a new order. */
  replaceItems(items: unknown[]): void;
  announce(label: string, position: number, count: number): void;
}

/** Lets the user move items. A row with a `[data-handle]` is dragged by that; any other by all but its controls. */
export class Reorder {
  enabled = false;
  drag: Drag | undefined;
  readonly #context: ListContext;
  readonly #host: ReorderHost;
  /** Once a finger has lifted a row, it must not scroll the list. */
  readonly #holdStill = (event: Event): void => {
    if (this.drag?.lifted && event.cancelable) event.preventDefault();
  };

  constructor(context: ListContext, host: ReorderHost) {
    this.#context = context;
    this.#host = host;
    context.host.addEventListener('pointerdown', (event) => this.#onPress(event));
  }

  enable(enabled: boolean): void {
    const { host } = this.#context;
    this.enabled = enabled;
    // A listener that can cancel scrolling makes scrolling wait for it, so only a reorderable list has one.
    if (enabled) return host.addEventListener('touchmove', this.#holdStill, { passive: false });
    host.removeEventListener('touchmove', this.#holdStill);
    this.drag?.end();
  }

  /** Asks the page, moves the item and says so. Returns whether the item is at `to` afterwards. */
  move(from: number, to: number): boolean {
    const { host, repeater, label } = this.#context;
    const { source } = repeater;
    const item = source.at(from);
    const name = label(from);
    if (from === to) return false;
    if (host.dispatchEvent(new ItemMoveEvent(item, from, to)) && Object.is(source.at(from), item)) {
      if (isWritableList(source.list)) {
        source.list.move(from, to);
      } else if (!source.list) {
        const items = Array.from({ length: source.length }, (_, index) => source.at(index));
        items.splice(to, 0, items.splice(from, 1)[0]);
        this.#host.replaceItems(items);
      }
    }
    // A listener may have made the move itself, as it must for a list that is read-only.
    flush();
    const moved = Object.is(source.at(to), item);
    if (moved) this.#host.announce(name, to + 1, source.length);
    return moved;
  }

  #onPress(event: PointerEvent): void {
    if (!this.enabled || this.drag || event.button !== 0) return;
    const { host, repeater } = this.#context;
    const row = repeater.rowOf(event.target);
    if (!row?.choice.enabled) return;
    // Those of a list inside the row are that list's.
    const handles = [...row.box.querySelectorAll('[data-handle]')].filter((each) => each.closest('bind-list') === host);
    const handle = handles.find((each) => each.contains(event.target as Node));
    if (handles.length > 0 ? !handle : fromControl(event, row.box)) return;
    this.drag = new Drag(this.#context, row, event, !!handle, (to) => {
      this.drag = undefined;
      if (to !== undefined && this.move(row.index, to)) void this.#context.layout().scrollTo(to, { align: 'nearest' });
    });
  }
}
