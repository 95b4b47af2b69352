import type { Repeater } from '../../src/items/repeater.js';
import { setAttribute } from '../base/set-attribute.js';

/** Only some rows exist in a virtual layout, so each tells assistive technology where it is. */
export function numberRows({ rows, source }: Repeater): void {
  for (const { box, index } of rows) {
    setAttribute(box, 'aria-posinset', index + 1);
    setAttribute(box, 'aria-setsize', source.length);
  }
}
