import type { Flow } from '../../src/geometry/flow.js';
import { alignmentDistance, type Alignment } from './row-layout.js';

const DURATION = 400;

/** A `scrollToIndex` under way. Once it has landed it keeps the row aligned, until the user scrolls or the list changes. */
export class ScrollGoal {
  /** Whether the view has moved for it. Only then can the user's scrolling cancel it. */
  started = false;
  landed = false;
  readonly promise: Promise<void>;
  /** Lets the caller go on. */
  release!: () => void;
  #align: Alignment;
  #smooth: boolean;
  #began: number | undefined;
  /** The part of the way that is still to go. */
  #left = 1;

  constructor(
    readonly index: number,
    align: Alignment,
    smooth: boolean,
  ) {
    this.#align = align;
    this.#smooth = smooth;
    this.promise = new Promise((resolve) => (this.release = resolve));
  }

  /** The distance still to scroll, given the part of the view that the row may use. */
  distance(flow: Flow, from: number, to: number): number {
    const index = Math.min(this.index, flow.count - 1);
    const start = flow.startOf(index);
    const end = start + flow.sizes.sizeOf(index) - flow.gap;
    const distance = alignmentDistance(this.#align, start, end, from, to);
    // Decided once, or an overshoot on estimated sizes would count as an arrival.
    if (this.#align === 'nearest' && distance !== 0)
      this.#align = distance < 0 || end - start > to - from ? 'start' : 'end';
    return distance;
  }

  /** The part of the remaining distance to cover now. It is 1 from the last frame of a smooth scroll on. */
  step(): number {
    this.started = true;
    if (!this.#smooth) return 1;
    const now = performance.now();
    const left = Math.max(0, 1 - (now - (this.#began ??= now)) / DURATION) ** 3;
    const part = 1 - left / this.#left;
    this.#left = left;
    this.#smooth = left > 0;
    return part;
  }

  /** With nothing to see there is nothing to animate, and nothing to wait for. */
  postpone(): void {
    this.#smooth = false;
    this.release();
  }
}
