import type { FlowReader } from './flow.js';
import type { Geometry } from './geometry.js';
import { mapOffset, MAX_LENGTH } from './scroll-map.js';

/** Within this many views of an end, the scrollbar is brought in line as soon as a scroll has arrived. */
const END_ZONE = 3;
/** Firefox holds a length as a single-precision count of sixtieths of a pixel. Beyond this one, only steps are exact. */
const FINE_LENGTH = 2 ** 24 / 60;
const COARSE_STEP = 8;

/** What is known of the scroll that is under way. */
export interface Scrolling {
  /** A wheel or a finger moves the view by a distance. Anything else may be heading for a fixed scroll position. */
  readonly source: 'wheel' | 'touch' | 'other';
}

/** What an update knows that decides how far the scrollbar may be corrected. */
export interface Circumstances {
  /** Whether someone else is scrolling. */
  following: boolean;
  countChanged: boolean;
  /** Whether that scroll has just brought the view to the real end. */
  reachedEnd: boolean;
}

/**
 * Ties a flow to the real scroll position.
 *
 * A short scroll moves the rows by exactly that distance, and a long one, such as a drag of the thumb, goes to the same
 * fraction of the list. As estimates are replaced, the flow's offset and the real one drift apart. Writing the scroll
 * position would cancel a smooth scroll, and changing the length would move the end that it is heading for. So both
 * stay as they are until it is over, and just before an end the rows move faster or slower to meet it.
 */
export class Scrollbar {
  readonly #flow: FlowReader;
  readonly #scrolling: Scrolling;
  readonly #setLength: (length: number) => void;
  #length = 0;

  constructor(flow: FlowReader, scrolling: Scrolling, setLength: (length: number) => void) {
    this.#flow = flow;
    this.#scrolling = scrolling;
    this.#setLength = setLength;
  }

  /** The length of the rows' container. */
  get length(): number {
    return this.#length;
  }

  /** The distance past which a scroll is a jump. */
  reach({ size }: Geometry): number {
    return Math.max(4 * size, 2500);
  }

  /** Whether both ends are too far for the drift to matter. */
  isMidway(view: Geometry): boolean {
    const { offset, end } = this.#flow;
    return Math.min(offset, end, view.before, view.after) > END_ZONE * view.size;
  }

  /** How far the real position is from where the flow says it should be. */
  drift({ offset }: Geometry): number {
    return Math.abs(offset - this.#toReal(this.#flow.offset));
  }

  isInLine(view: Geometry): boolean {
    return this.drift(view) < 1 && Math.abs(this.#fullLength - this.#length) < 1;
  }

  /** From the start of the view to the real end of the rows. */
  realEnd({ offset }: Geometry): number {
    return this.#length - offset;
  }

  /** How far the rows move for a short scroll by `distance`, which has led to `view`. */
  rowDistance(distance: number, view: Geometry): number {
    const flow = this.#flow;
    const [real, wanted] =
      distance < 0
        ? [view.offset - distance, flow.offset]
        : [this.realEnd(view) + distance - view.size, flow.end - view.size];
    const isExact = real <= 0 || Math.abs(real - wanted) < 1 || this.#scrolling.source === 'wheel';
    // The shorter the zone, the fewer scrolls end inside it, where they move the rows by another distance.
    const zone = Math.min(Math.abs(real - wanted), view.size);
    return isExact ? distance : Math.sign(distance) * approach(Math.abs(distance), real, wanted, zone);
  }

  /** The offset in the flow that the real scroll position stands for. */
  flowOffset({ offset }: Geometry): number {
    return mapOffset(offset, this.#length, this.#flow.offset + this.#flow.end);
  }

  /** Where in the container something goes that is `start` from the start of a view at `offset`. */
  locate(start: number, offset: number, view: Geometry): number {
    return Math.abs(start) <= this.reach(view) + view.size ? offset + start : this.#toReal(this.#flow.offset + start);
  }

  /** Gives the container a length, by default its estimated one. */
  resize(length = this.#fullLength): void {
    if (Math.abs(length - this.#length) >= 0.01) this.#setLength((this.#length = length));
  }

  /** Brings the length in line with the flow, as far as that is safe. Returns the offset that the view should have. */
  reconcile(view: Geometry, now: Circumstances): number {
    const { offset, end } = this.#flow;
    if (!now.following || this.#mayInterrupt(view, now)) {
      this.resize();
      return this.#toReal(offset);
    }
    if (this.#mayMoveEnd(view, now)) this.resize(Math.max(0, view.offset + end));
    return view.offset;
  }

  /** Whether writing the scroll position during a scroll does less harm than carrying the drift. */
  #mayInterrupt(view: Geometry, { countChanged }: Circumstances): boolean {
    const { offset, end } = this.#flow;
    const { source } = this.#scrolling;
    const nothingToScroll = offset + end <= view.size;
    const stoppedByRealStart = view.offset < 1 && offset - view.offset >= 1;
    const isNearStart = Math.min(offset, view.offset) < (countChanged ? END_ZONE : 1) * view.size;
    // A wheel goes on from wherever we leave it. A fling may not, but it must not race through history that just came.
    const goesOn = source === 'wheel' || (source === 'touch' && countChanged);
    return nothingToScroll || stoppedByRealStart || (isNearStart && goesOn);
  }

  #mayMoveEnd(view: Geometry, { countChanged, reachedEnd }: Circumstances): boolean {
    const { end } = this.#flow;
    if (view.offset + end > 1.01 * MAX_LENGTH) return false;
    const isNearEnd = Math.min(end, this.realEnd(view)) < END_ZONE * view.size;
    const isEndInView = this.realEnd(view) <= view.size + 1;
    return countChanged || (isEndInView && !reachedEnd) || (isNearEnd && this.#scrolling.source === 'wheel');
  }

  get #fullLength(): number {
    const { offset, end, slots, count } = this.#flow;
    const length = Math.min(Math.max(0, offset + end), MAX_LENGTH);
    // An estimate may as well be a length that the browser can hold, so that the view can be scrolled exactly to its end.
    const step = length > FINE_LENGTH ? COARSE_STEP : 1;
    return slots.length < count ? Math.round(length / step) * step : length;
  }

  #toReal(offset: number): number {
    return mapOffset(offset, this.#flow.offset + this.#flow.end, this.#fullLength);
  }
}

/**
 * How far the rows move for a scroll of `distance` towards an end that is `real` away for the scroller and `wanted` away
 * for the rows. They move 1:1 until either has only `zone` left, and from there at the pace that makes both arrive.
 */
function approach(distance: number, real: number, wanted: number, zone: number): number {
  const exact = Math.max(0, Math.min(real, wanted) - zone);
  if (distance <= exact) return distance;
  const paced = Math.min(distance, real) - exact;
  return exact + (paced * Math.max(0, wanted - exact)) / (real - exact) + Math.max(0, distance - real);
}
