import type { Geometry } from '../../../src/geometry/geometry.js';
import { isSticky } from '../row-layout.js';
import { innerSize } from '../viewport/find-scroller.js';
import type { PlacementParts } from './linear-placement.js';

/** A row's `height: 100%` refers to `.window`. So in a box with a fixed height, `.window` is given that height. */
export class PercentSizes {
  /** The size that `.window` has been given, if any. */
  base: number | undefined;
  readonly #parts: PlacementParts;
  readonly #window: HTMLElement;

  constructor(parts: PlacementParts) {
    this.#parts = parts;
    this.#window = parts.container.querySelector('.window')!;
  }

  /** Call before rows come and go. */
  update(view: Geometry, isSupported: boolean): void {
    const { repeater, viewport } = this.#parts;
    const { box, axis } = viewport;
    const isFixed = isSupported && view.own && getComputedStyle(box)[axis.maxSize] === 'none';
    // Headers stick only within their parent.
    this.#setBase(isFixed && !repeater.rows.some(isSticky) ? innerSize(box, axis) : undefined);
  }

  /** A window that is longer than its rows would lie over a footer, or make the box scroll. It stays so only if they need it. */
  dropIfUnused(rowsLength: number): void {
    const { repeater, viewport } = this.#parts;
    const { base } = this;
    if (!base || rowsLength >= base) return;
    const sizes = (): string => repeater.rows.map(({ box }) => box[viewport.axis.offsetSize]).join();
    const before = sizes();
    this.#setBase(undefined);
    if (sizes() !== before) this.#setBase(base);
  }

  #setBase(base: number | undefined): void {
    this.base = base;
    this.#window.toggleAttribute('data-sized', !!base);
    this.#window.style[this.#parts.viewport.axis.size] = base ? `${base}px` : '';
  }
}
