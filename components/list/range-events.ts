import type { ItemSource } from '../../src/items/item-source.js';
import type { IndexRange } from '../scrolling/row-layout.js';
import { EndReachedEvent, RangeChangeEvent } from './events.js';

/** Fires `range-change` and `end-reached`, each only when it is news. */
export class RangeEvents {
  visible: IndexRange = { first: 0, last: -1 };
  /** The length and last key for which `end-reached` has fired. */
  #reached: [number, unknown] | undefined;

  constructor(readonly host: HTMLElement) {}

  update(visible: IndexRange, near: IndexRange, source: ItemSource): void {
    const { length } = source;
    const { first, last } = this.visible;
    this.visible = visible;
    if (visible.first !== first || visible.last !== last) {
      this.host.dispatchEvent(new RangeChangeEvent(visible.first, visible.last));
    }
    const reached = this.#reached;
    this.#reached = undefined;
    if (length === 0 || near.last !== length - 1) return;
    const item = source.at(near.last);
    const key = item === undefined ? item : source.keyOf(item, near.last);
    this.#reached = [length, key];
    // Without `itemKey`, another last item may be a new version of the same one.
    const replaced = reached && reached[1] !== key && (length < reached[0] || !!source.getKey);
    if (!reached || length > reached[0] || replaced) this.host.dispatchEvent(new EndReachedEvent());
  }
}
