import type { IndexRange } from '../controllers/layout/row-layout.js';
import { EndReachedEvent, RangeChangeEvent } from './events.js';

/** Fires `range-change` and `end-reached`, each only when it is news. */
export class RangeEvents {
  visible: IndexRange = { first: 0, last: -1 };
  /** The length and last item for which `end-reached` has fired. */
  #reached: [number, unknown] | undefined;

  constructor(readonly host: HTMLElement) {}

  update(visible: IndexRange, near: IndexRange, length: number, lastItem: unknown): void {
    const { first, last } = this.visible;
    this.visible = visible;
    if (visible.first !== first || visible.last !== last) {
      this.host.dispatchEvent(new RangeChangeEvent(visible.first, visible.last));
    }
    const reached = this.#reached;
    this.#reached = length > 0 && near.last === length - 1 ? [length, lastItem] : undefined;
    if (this.#reached && (!reached || (reached[0] !== length && reached[1] !== lastItem))) {
      this.host.dispatchEvent(new EndReachedEvent());
    }
  }
}
