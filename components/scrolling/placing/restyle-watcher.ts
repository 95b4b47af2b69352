import { SizeWatch } from '../viewport/resize.js';
import type { PlacementParts } from './linear-placement.js';

/** Notices that the page has changed the rows' margins or gap. No row is resized by that, but the room that all take is. */
export class RestyleWatcher {
  readonly #container: HTMLElement;
  readonly #sizes: SizeWatch;
  /** `.window` grows with the rows. If it has a fixed size, `.gauge` is observed, which shrinks as they grow. */
  #observesGauge: boolean | undefined;
  #rowsLength = 0;
  /** The observed size, less what the rows' measurements explain. It is constant unless the page changes margins or gap. */
  #remainder: number | undefined;

  constructor({ container, viewport }: PlacementParts, restyled: () => void) {
    this.#container = container;
    this.#sizes = new SizeWatch(({ borderBoxSize: [{ blockSize, inlineSize }] }) => {
      if (blockSize + inlineSize === 0) return false;
      const before = this.#remainder;
      const explained = this.#observesGauge ? -this.#rowsLength : this.#rowsLength;
      this.#remainder = (viewport.horizontal ? inlineSize : blockSize) - explained;
      const changed = Math.abs(this.#remainder - before!) > 1;
      if (changed) restyled();
      return changed;
    });
  }

  /** Call when the rows are placed, with their length by their measurements. */
  watch(rowsLength: number, windowIsFixed: boolean): void {
    this.#rowsLength = rowsLength;
    if (windowIsFixed === this.#observesGauge) return;
    this.#observesGauge = windowIsFixed;
    this.#remainder = undefined;
    this.#sizes.set([this.#container.querySelector(windowIsFixed ? '.gauge' : '.window')!]);
  }

  stop(): void {
    this.#observesGauge = undefined;
    this.#sizes.set([]);
  }
}
