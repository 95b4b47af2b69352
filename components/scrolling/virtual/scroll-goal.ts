import { alignmentDistance, isSmooth, type Alignment, type Landing } from '../row-layout.js';
import { wayLeft } from '../viewport/easing.js';

const DURATION = 400;

/** A `scrollToIndex` under way. */
export class ScrollGoal {
  readonly promise: Promise<void>;
  /** Lets the caller go on. */
  release!: () => void;
  #phase: 'waiting' | 'moving' | 'landed' = 'waiting';
  #align: Alignment;
  #smooth: boolean;
  #began: number | undefined;
  /** The part of the way that is still to go. */
  #left = 1;

  constructor(
    readonly index: number,
    readonly landing: Landing,
  ) {
    this.#align = landing.align ?? 'start';
    this.#smooth = isSmooth(landing);
    this.promise = new Promise((resolve) => (this.release = resolve));
  }

  /** Whether the view has moved for it. Only then can the user's scrolling cancel it. */
  get started(): boolean {
    return this.#phase !== 'waiting';
  }

  get landed(): boolean {
    return this.#phase === 'landed';
  }

  /** The distance still to scroll, given where the row is and the part of the view that it may use. */
  distance([start, end]: [number, number], [from, to]: [number, number]): number {
    const distance = alignmentDistance(this.#align, start, end, from, to);
    // Decided once, or an overshoot on estimated sizes would count as an arrival.
    if (this.#align === 'nearest' && distance !== 0) {
      this.#align = distance < 0 || end - start > to - from ? 'start' : 'end';
    }
    return distance;
  }

  /** The part of the remaining distance to cover now. It is 1 from the last frame of a smooth scroll on. */
  step(): number {
    if (!this.started) this.#phase = 'moving';
    if (!this.#smooth) return 1;
    const now = performance.now();
    const left = wayLeft(now - (this.#began ??= now), DURATION);
    const part = 1 - left / this.#left;
    this.#left = left;
    this.#smooth = left > 0;
    return part;
  }

  /** Call after an update in which it took a step. */
  finishStep(): void {
    if (this.#smooth) return;
    this.#phase = 'landed';
    this.release();
  }

  /** With nothing to see there is nothing to animate, and nothing to wait for. */
  postpone(): void {
    this.#smooth = false;
    this.release();
  }
}
