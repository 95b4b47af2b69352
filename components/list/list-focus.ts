import type { ListChange } from '../../src/collections/protocol.js';
import { focusedElement } from '../../src/items/placement.js';
import type { Row } from '../../src/items/row.js';
import { mapPlace } from '../../src/layout/map-index.js';
import { flush } from '../../src/template/scheduler.js';
import { rectOf } from '../controllers/layout/plain-layout.js';
import { arrowKeys, type Navigable } from '../controllers/navigation.js';
import { setAttribute } from '../controllers/set-attribute.js';
import type { ListContext } from './list-context.js';

/** Makes the rows one tab stop, within which the focus moves from row to row. */
export class ListFocus {
  readonly #context: ListContext;
  /** The row that last had the focus. */
  #current: Row | undefined;
  /** The index that takes the focus after this update, or -1. */
  wanted = -1;

  constructor(context: ListContext) {
    this.#context = context;
  }

  /** Call before the rows are shown. The focus is to stay with its item, or if that is leaving go to a neighbour. */
  prepare(changes: readonly ListChange<unknown>[]): void {
    const { host, repeater } = this.#context;
    const current = this.#current;
    if ((changes.length === 0 && this.wanted >= 0) || focusedElement(host) !== current?.box) return;
    const index = current.position < 0 ? mapPlace(current.index, changes) : current.position;
    this.wanted = Math.min(index, repeater.source.length - 1);
  }

  /** Call after the rows are shown. */
  update(): void {
    const { rows } = this.#context.repeater;
    const { first } = this.#context.visible();
    const wanted = rows.find(({ index }) => index === this.wanted);
    const stop =
      wanted ??
      rows.find((row) => row === this.#current) ??
      rows.find(({ box }) => box.getAttribute('aria-selected') === 'true') ??
      rows.find(({ index, choice }) => index >= first && choice.enabled) ??
      rows[0];
    for (const row of rows) setAttribute(row.box, 'tabindex', row === stop ? 0 : -1);
    this.wanted = -1;
    wanted?.box.focus({ preventScroll: true });
  }

  /** Call when the focus enters a row. */
  notice(row: Row): void {
    this.#current = row;
  }

  moveTo(index: number): void {
    this.wanted = index;
    void this.#context.layout().scrollTo(index, { align: 'nearest' });
    this.#context.repeater.schedule();
    flush();
  }

  /** The list as the arrow keys see it from a row. Lines are found by looking, so the page's own grids work too. */
  navigable(row: Row): Navigable {
    const { host, repeater, layout, visible, isEnabled } = this.#context;
    const { horizontal, reverse } = layout().viewport;
    const { rows, source } = repeater;
    const across = (other: Row): [number, number] => {
      const { left, right, top, bottom } = rectOf(other);
      return horizontal ? [top, bottom] : [left, right];
    };
    const [near, far] = across(row);
    const inLane = (other: Row): boolean => {
      const [start, end] = across(other);
      return start < far - 1 && end > near + 1;
    };
    const at = rows.indexOf(row);
    const lanes = layout().spans;
    const grid = lanes > 1 || [rows[at - 1], rows[at + 1]].some((other) => other && !inLane(other));
    const { first, last } = visible();
    return {
      count: source.length,
      isEnabled,
      page: Math.max(1, last - first + 1 - lanes),
      keys: arrowKeys(host, horizontal, reverse),
      crossKeys: grid ? arrowKeys(host, !horizontal) : undefined,
      lineStep: !grid
        ? undefined
        : (index, direction) => {
            let i = rows.findIndex((other) => other.index === index);
            for (let next = index + direction; i >= 0 && rows[(i += direction)]?.index === next; next += direction) {
              if (inLane(rows[i])) return next;
            }
            return lanes > 1 ? index + direction * lanes : -1;
          },
    };
  }

  /** Focuses the row that is the tab stop, if there is one. */
  enter(options?: FocusOptions): boolean {
    const stop = this.#context.repeater.rows.find(({ box }) => box.tabIndex === 0);
    stop?.box.focus(options);
    return !!stop;
  }
}
