import type { Flow } from '../../src/geometry/flow.js';
import { mapOffset, MAX_LENGTH } from '../../src/geometry/scroll-map.js';
import type { Geometry, Viewport } from './viewport.js';

/** This long after the last scroll event, nobody is scrolling. WebKit has no `scrollend`. */
const IDLE_MS = 150;
/** Within this many views of an end, the real scroll position is kept exact. */
const END_ZONE = 3;

/**
 * Ties a flow to the real scroll position.
 *
 * A short scroll moves the rows by exactly that distance, and a long one, such as a drag of the thumb, goes to the same
 * fraction of the list. As estimates are replaced, the flow's offset and the real one part. Writing the scroll position
 * would stop a fling or a smooth scroll, so the difference is carried until the scrolling ends or an end comes near.
 */
export class Scrollbar {
  /** The length of the rows' container. */
  length = 0;
  #idleTimer = 0;

  /** `idle` is called when the user has stopped scrolling. */
  constructor(
    readonly flow: Flow,
    readonly viewport: Viewport,
    readonly idle: () => void,
  ) {}

  /** The distance past which a scroll is a jump. */
  reach({ size }: Geometry): number {
    return Math.max(4 * size, 2500);
  }

  /** Whether both ends are too far for the carried difference to matter. */
  isMidway(view: Geometry): boolean {
    const { offset, end } = this.flow;
    return Math.min(offset, end, view.before, view.after) > END_ZONE * view.size;
  }

  /** Moves the flow as the user has moved the view. */
  follow(distance: number, view: Geometry): void {
    const { flow } = this;
    if (Math.abs(distance) <= this.reach(view)) flow.scrollBy(distance);
    else this.adopt(view);
    clearTimeout(this.#idleTimer);
    this.#awaitIdle();
  }

  /** Lets a small change far from both ends be carried like a scroll, so that a burst of them moves no row. */
  carry(view: Geometry): void {
    const difference = Math.abs(view.offset - this.#toReal(this.flow.offset));
    if (!this.#idleTimer && view.own && this.isMidway(view) && difference < view.size) this.#awaitIdle();
  }

  /** Moves the flow to where the real scroll position says. */
  adopt({ offset }: Geometry): void {
    const { flow } = this;
    flow.jumpTo(mapOffset(offset, this.length, flow.offset + flow.end));
  }

  /** Where in the container something goes that is `start` from the start of the view. */
  locate(start: number, view: Geometry): number {
    return Math.abs(start) <= this.reach(view) + view.size
      ? view.offset + start
      : this.#toReal(this.flow.offset + start);
  }

  /** Gives the container its estimated length. Returns whether that was a change. */
  resize(length = this.#fullLength): boolean {
    if (Math.abs(length - this.length) < 0.01) return false;
    this.viewport.content.style[this.viewport.axis.size] = `${(this.length = length)}px`;
    return true;
  }

  /**
   * Makes the real length and position agree with the flow, as far as that is due; `force` makes it so. Returns whether
   * the browser would not scroll that far, in which case the flow has moved to match.
   */
  sync(view: Geometry, force: boolean, countChanged: boolean): boolean {
    const { flow, viewport } = this;
    const { offset, end } = flow;
    const margin = END_ZONE * view.size;
    let wanted = view.offset;
    let resized = false;
    if (force || !this.#idleTimer || Math.min(offset, wanted) < margin || end < view.size) {
      resized = this.resize();
      wanted = this.#toReal(offset);
    } else if (Math.min(end, this.length - wanted) < margin || (countChanged && wanted + end < MAX_LENGTH)) {
      resized = this.resize(wanted + end);
    }
    let now = resized ? viewport.read() : view;
    if (now && Math.abs(wanted - now.offset) >= 0.5) {
      viewport.scrollBy(wanted - now.offset);
      now = viewport.read();
    }
    const missed = now ? now.offset - wanted : 0;
    // Scroll positions are whole pixels. The rest is carried too, except where it would show as a gap at an end.
    if (Math.abs(missed) < ((flow.slotOf(0) ?? flow.slotOf(flow.count - 1)) ? 0.01 : 1)) return false;
    flow.scrollBy(missed);
    return Math.abs(missed) >= 1;
  }

  stop(): void {
    clearTimeout(this.#idleTimer);
    this.#idleTimer = 0;
  }

  #awaitIdle(): void {
    this.#idleTimer = setTimeout(() => {
      this.#idleTimer = 0;
      const drift = (this.viewport.last?.offset ?? 0) - this.#toReal(this.flow.offset);
      if (Math.abs(drift) >= 1 || Math.abs(this.#fullLength - this.length) >= 1) this.idle();
    }, IDLE_MS);
  }

  get #fullLength(): number {
    return Math.min(Math.max(0, this.flow.offset + this.flow.end), MAX_LENGTH);
  }

  #toReal(offset: number): number {
    return mapOffset(offset, this.flow.offset + this.flow.end, this.#fullLength);
  }
}
