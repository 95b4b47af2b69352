import type { Repeater } from '../../src/items/repeater.js';
import type { Row } from '../../src/items/row.js';
import { flush } from '../../src/template/scheduler.js';

/** Tells of each click on a row inside `target`, after the row's own listeners, unless those removed its item. */
export function listenToRowClicks(
  target: HTMLElement,
  repeater: Repeater,
  listener: (row: Row, event: MouseEvent) => void,
): void {
  const starts = new WeakMap<Event, { row?: Row; key?: unknown }>();
  const noteStart = (event: Event): void => {
    const row = repeater.rowOf(event.target);
    starts.set(event, { row, key: row?.key });
  };
  target.addEventListener('click', noteStart, true);
  target.addEventListener('click', (event) => {
    // The row's listeners may have changed the list, or replaced the node that was clicked.
    flush();
    const { row: start, key } = starts.get(event) ?? {};
    const row = repeater.rowOf(event.target) ?? (start?.active && Object.is(start.key, key) ? start : undefined);
    if (row) listener(row, event);
  });
}
