import { isWritableList } from '../../../../src/collections/protocol.js';
import type { Row } from '../../../../src/items/row.js';
import { ownTags } from '../../../../src/template/brand.js';
import { flush } from '../../../../src/template/scheduler.js';
import { createElement } from '../../../base/create-element.js';
import { fromControl } from '../../../interaction/controls.js';
import { navigate } from '../../../interaction/navigation.js';
import { ItemMoveEvent } from '../../events.js';
import type { ListContext, ListFeature } from '../../list-feature.js';
import { navigableFrom } from '../focus/navigable.js';
import { RowFocus } from '../focus/row-focus.js';
import { Drag } from './drag.js';
import { reorderStyles } from './reorder.styles.js';

/** Lets the user move items. A row with a `[data-handle]` is dragged by that; any other by all but its controls. */
export class Reorder implements ListFeature {
  static readonly order = 80;
  static readonly styles = reorderStyles;

  readonly #context: ListContext;
  readonly #focus: RowFocus;
  readonly #announcement = createElement('div', { class: 'spoken', role: 'status' });
  #drag: Drag | undefined;
  /** Once a finger has lifted a row, it must not scroll the list. */
  readonly #holdStill = (event: Event): void => {
    if (this.#drag?.isLifted && event.cancelable) event.preventDefault();
  };

  constructor(context: ListContext) {
    this.#context = context;
    this.#focus = context.features.use(RowFocus);
    context.host.addEventListener('pointerdown', (event) => this.#onPress(event));
  }

  get needsFocus(): boolean {
    return this.#enabled;
  }

  get addsContent(): boolean {
    return this.#enabled;
  }

  get #enabled(): boolean {
    return !!this.#context.host.reorderable;
  }

  update(): void {
    const { host, part } = this.#context;
    if (this.#enabled) {
      if (!this.#announcement.parentNode) part('.stage').after(this.#announcement);
      // A listener that can cancel scrolling makes scrolling wait for it, so only a reorderable list has one.
      host.addEventListener('touchmove', this.#holdStill, { passive: false });
    } else {
      this.#announcement.remove();
      host.removeEventListener('touchmove', this.#holdStill);
      this.stop();
    }
  }

  stop(): void {
    this.#drag?.end();
  }

  keptIndexes(): number[] {
    return this.#drag?.isActive ? [this.#drag.row.nextIndex] : [];
  }

  /** Alt with a key that would move the focus moves the item. */
  onRowKey(row: Row, { key, altKey }: KeyboardEvent): boolean {
    if (!altKey || !this.#enabled) return false;
    const target = navigate({ ...navigableFrom(row, this.#context), isEnabled: () => true }, key, row.index);
    if (target === undefined) return false;
    if (row.template.enabled && this.#move(row.index, target)) this.#focus.moveTo(target);
    return true;
  }

  /** Asks the page, moves the item and says so. Returns whether the item is at `to` afterwards. */
  #move(from: number, to: number): boolean {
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
        this.#context.replaceItems(items);
      }
    }
    // A listener may have made the move itself, as it must for a list that is read-only.
    flush();
    const moved = Object.is(source.at(to), item);
    if (moved) this.#announce(name, to + 1, source.length);
    return moved;
  }

  #announce(label: string, position: number, count: number): void {
    const { host, repeater } = this.#context;
    this.#announcement.textContent =
      repeater.owner.guard('strings.moved', () => host.strings?.moved?.(label, position, count)) ??
      `${label} moved to ${position} of ${count}`;
  }

  #onPress(event: PointerEvent): void {
    if (!this.#enabled || this.#drag?.isActive || event.button !== 0) return;
    const { host, repeater } = this.#context;
    const row = repeater.rowOf(event.target);
    if (!row?.template.enabled) return;
    // Those of a list inside the row are that list's.
    const handles = [...row.box.querySelectorAll('[data-handle]')].filter(
      (each) => each.closest(ownTags('list')) === host,
    );
    const handle = handles.find((each) => each.contains(event.target as Node));
    if (handles.length > 0 ? !handle : fromControl(event, row.box)) return;
    this.#drag = new Drag(this.#context, row, event, !!handle, (to) => {
      this.#drag = undefined;
      if (to !== undefined && this.#move(row.index, to)) void this.#context.layout().scrollTo(to, { align: 'nearest' });
    });
  }
}
