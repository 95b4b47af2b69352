import { hasMore } from '../../src/collections/protocol.js';
import type { ItemSource } from '../../src/items/item-source.js';
import type { Repeater } from '../../src/items/repeater.js';
import { setAttribute } from '../base/set-attribute.js';

/** The repeaters whose rows a feature numbers, since not all of them count. */
export const numberedElsewhere = new WeakSet<Repeater>();

const openEnded = new WeakSet<Repeater>();

/** The value for `aria-setsize`, which is -1 while the end is not known. */
export function setSize({ list, length }: ItemSource, uncounted = 0): number {
  return hasMore(list) ? -1 : length - uncounted;
}

/** Only some rows exist in a virtual layout, so each tells assistive technology where it is. */
export function numberRows(repeater: Repeater): void {
  if (numberedElsewhere.has(repeater)) return;
  const size = setSize(repeater.source);
  for (const { box, index } of repeater.rows) {
    setAttribute(box, 'aria-posinset', index + 1);
    setAttribute(box, 'aria-setsize', size);
  }
}

/** Where every item has a row, the browser counts them itself, and is wrong only while more are to come. */
export function markOpenEnd(repeater: Repeater): void {
  const isOpen = hasMore(repeater.source.list);
  if (isOpen) openEnded.add(repeater);
  else if (!openEnded.delete(repeater)) return;
  for (const { box } of repeater.rows) setAttribute(box, 'aria-setsize', isOpen && box.role !== 'group' ? -1 : null);
}
