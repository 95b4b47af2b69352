import type { ListChange } from '../../src/collections/protocol.js';
import type { Row } from '../../src/items/row.js';
import { mapPlace } from '../../src/layout/map-index.js';
import { flush } from '../../src/template/scheduler.js';
import { fromControl } from '../controllers/controls.js';
import { navigate } from '../controllers/navigation.js';
import { Typeahead } from '../controllers/typeahead.js';
import { ItemClickEvent } from './events.js';
import type { ListContext } from './list-context.js';
import type { ListFocus } from './list-focus.js';
import type { ListSelection } from './list-selection.js';
import type { Reorder } from './reorder.js';

/** Turns clicks and the keys of the ARIA listbox into focus, selection, moves and `item-click`. */
export class ListInput {
  readonly #context: ListContext;
  readonly #focus: ListFocus;
  readonly #selection: ListSelection;
  readonly #reorder: Reorder;
  readonly #typeahead = new Typeahead();
  /** Where a Shift range starts, and where it ends so far. */
  #range: number[] = [];

  constructor(context: ListContext, focus: ListFocus, selection: ListSelection, reorder: Reorder) {
    this.#context = context;
    this.#focus = focus;
    this.#selection = selection;
    this.#reorder = reorder;
    const { host } = context;
    host.addEventListener('click', (event) => this.#onClick(event));
    host.addEventListener('keydown', (event) => {
      if (!event.defaultPrevented && !event.isComposing && this.#onKey(event)) event.preventDefault();
    });
    host.addEventListener('focusin', (event) => this.#onFocus(event));
  }

  follow(changes: readonly ListChange<unknown>[]): void {
    const last = this.#context.repeater.source.length - 1;
    this.#range = last < 0 ? [] : this.#range.map((index) => Math.min(mapPlace(index, changes), last));
  }

  #onClick(event: MouseEvent): void {
    const { repeater } = this.#context;
    // The row's own listeners have run, and may have changed the list.
    flush();
    const row = repeater.rowOf(event.target);
    if (!row?.choice.enabled) return;
    const { item, index } = row;
    if (fromControl(event, rootOf(row))) return;
    if (this.#selection.mode) this.#pick(index, event.shiftKey, index);
    this.#context.host.dispatchEvent(new ItemClickEvent(item, index));
  }

  /** Tab may reach a row that is kept out of view, where only an estimate says how far away it is. */
  #onFocus({ target, relatedTarget }: FocusEvent): void {
    const { host, repeater, layout, visible } = this.#context;
    const row = repeater.rowOf(target);
    const from = repeater.rowOf(relatedTarget);
    // Firefox makes a box that scrolls a tab stop, even if its rows are one.
    if (target === host && !from && !host.hasAttribute('tabindex') && host.matches(':focus-visible'))
      this.#focus.enter();
    if (!row) return;
    this.#focus.notice(row);
    const { first, last } = visible();
    const far = row.index < first - 1 || row.index > last + 1;
    if (far && from && from !== row && repeater.pool) void layout().scrollTo(row.index, { align: 'nearest' });
    repeater.schedule();
  }

  /** Returns whether the key was used. */
  #onKey(event: KeyboardEvent): boolean {
    const { host, repeater, layout } = this.#context;
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    const { mode } = this.#selection;
    flush();
    const { length } = repeater.source;
    // The browser would aim these at the ends as they are estimated now.
    if (event.target === host && repeater.pool && (key === 'Home' || key === 'End')) {
      void layout().scrollTo(key === 'End' ? length : 0, { align: key === 'End' ? 'end' : 'start' });
      return true;
    }
    const row = repeater.rowOf(event.target);
    if (!row || !(mode ?? this.#reorder.enabled) || event.composedPath()[0] !== row.box) return false;
    const { index } = row;
    if (key === 'Tab' && shiftKey) passOver(host);

    if (this.#typeahead.accept(event)) {
      const found = this.#typeahead.find(index, length, this.#context.label, this.#context.isEnabled);
      if (found >= 0) this.#go(row, found, false, false);
    } else if (key === 'Enter' || key === ' ') {
      if (!row.choice.enabled) return true;
      const { item } = row;
      if (mode === 'single' || (mode && key === ' ')) this.#pick(index, shiftKey, index);
      if (key === 'Enter') host.dispatchEvent(new ItemClickEvent(item, index));
    } else if ((ctrlKey || metaKey) && (key === 'a' || event.code === 'KeyA') && mode === 'multiple') {
      this.#selection.pickRange(0, length - 1);
    } else {
      const items = this.#focus.navigable(row);
      const target = navigate(altKey ? { ...items, isEnabled: () => true } : items, key, index);
      if (target === undefined || (altKey && !this.#reorder.enabled)) return false;
      if (!altKey) this.#go(row, target, shiftKey, ctrlKey || metaKey);
      else if (row.choice.enabled && this.#reorder.move(index, target)) this.#focus.moveTo(target);
    }
    return true;
  }

  /** Moves the focus. A single selection follows it, and with Shift a multiple one grows. */
  #go({ index: from }: Row, index: number, extend: boolean, focusOnly: boolean): void {
    const { mode } = this.#selection;
    this.#focus.moveTo(index);
    if (mode === 'multiple' && extend) {
      if (this.#range[1] !== from) this.#range = [from, from];
      this.#pick(index, true, from);
    } else if (mode === 'single' && !focusOnly) {
      this.#pick(index, false, index);
    }
  }

  #pick(index: number, extend: boolean, fallback: number): void {
    const [anchor = fallback, previous] = this.#range;
    const ranged = extend && this.#selection.mode === 'multiple';
    this.#range = [ranged ? anchor : index, index];
    if (ranged) this.#selection.pickRange(anchor, index, previous);
    else this.#selection.pick(index);
  }
}

/** A layout that is one link or button is the row, although it has a box around it. */
function rootOf({ box }: Row): Element {
  const [child, second] = box.children;
  const alone = box.hasAttribute('data-row') && !second && child?.textContent.trim() === box.textContent.trim();
  return alone && child.matches('a, button') ? child : box;
}

/** Keeps the Tab that is being pressed from stopping at an element. */
function passOver(element: HTMLElement): void {
  if (
    element.hasAttribute('tabindex') ||
    element.scrollHeight + element.scrollWidth <= element.clientHeight + element.clientWidth
  )
    return;
  element.tabIndex = -1;
  setTimeout(() => element.removeAttribute('tabindex'));
}
