import type { PlacementParts } from './linear-placement.js';

/** Two spacers stand for the rows before and after those that exist, where the browser needs something to be there. */
export class SnapSpacers {
  /** Whether the browser moves the view to rows by itself. */
  snaps = false;
  readonly #parts: PlacementParts;
  readonly #spacers: NodeListOf<HTMLElement>;

  constructor(parts: PlacementParts) {
    this.#parts = parts;
    this.#spacers = parts.container.querySelectorAll('.spacer');
  }

  /** Call before rows come and go. Without a wide row in the DOM, the browser would take the view back to the side. */
  holdSideways(): void {
    const { box, axis } = this.#parts.viewport;
    const sideways = Math.abs(box[axis.crossScroll]);
    this.#spacers[0].style[axis.crossSize] = sideways > 0 ? `calc(100% + ${sideways}px)` : '';
  }

  /** Call while styles are up to date. */
  readStyles(): void {
    const { rows } = this.#parts.repeater;
    const sample = rows[rows.length >> 1]?.box;
    this.snaps = !!sample && getComputedStyle(sample).scrollSnapAlign !== 'none';
  }

  /** A browser scrolls only to snap points that exist, but anywhere within one that is longer than the view. */
  place(offset: number): void {
    const { container, viewport, position } = this.#parts;
    if (!container.toggleAttribute('data-snaps', this.snaps)) return;
    const [first, last] = [position.flow.slots[0], position.flow.slots.at(-1)];
    const [from, to] = [offset + (first?.start ?? 0), offset + (last ? last.start + last.size : 0)];
    const [before, after] = this.#spacers;
    const { axis, flipped } = viewport;
    const [start, end] = flipped ? [axis.end, axis.start] : [axis.start, axis.end];
    Object.assign(before.style, { [start]: 0, [end]: 'auto', [axis.size]: `${Math.max(0, from)}px` });
    Object.assign(after.style, { [start]: `${to}px`, [end]: 0 });
  }
}
