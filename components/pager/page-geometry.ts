/** How the pages are laid out along the track. */
export interface Shape {
  /** The pages in view, 1 or more. It may be fractional. */
  readonly perView: number;
  /** The pages that one move passes. */
  readonly step: number;
  /** Between two pages, in pixels. */
  readonly gap: number;
  readonly loop: boolean;
  /** Whether a move past one end leads to the other, for pages that cannot go round. */
  readonly rewinds?: boolean;
}

const SINGLE_PAGE: Shape = { perView: 1, step: 1, gap: 0, loop: false };

/** The first and the last slot of a run. */
export type SlotRange = readonly [first: number, last: number];

/** Absorbs the rounding of sums such as 7.7 + 2.3. */
const EPSILON = 1e-4;

/**
 * The places that a pager can go to, for one length of its list. Pages lie in numbered slots. A slot is the index of its
 * item, but a loop has slots before 0 and after the last index too. A position is the slot at the start of the view, and
 * may be fractional.
 *
 * Moves end on stops, and each stop has a dot. The stops lie a step apart from index 0 on, so the move that reaches the
 * end, or brings a loop round, may be shorter. They are numbered from 0, and a loop's numbers go on as its slots do.
 */
export class PageGeometry {
  readonly loops: boolean;
  /** The first and last position. */
  readonly start: number;
  readonly end: number;
  /** The pages from one stop to the next. */
  readonly step: number;
  /** The stops in one pass through the list. */
  readonly stopCount: number;

  constructor(
    readonly count = 0,
    readonly shape = SINGLE_PAGE,
    readonly isEnabled: (index: number) => boolean = () => true,
  ) {
    this.loops = shape.loop && count > 1;
    this.start = this.loops ? -Infinity : 0;
    this.end = this.loops ? Infinity : Math.max(0, count - shape.perView);
    // A step as long as the loop would come back to where it began, and never show the pages that are out of view.
    const missesPages = this.loops && shape.step >= count && count > shape.perView;
    this.step = missesPages ? Math.floor(shape.perView) : shape.step;
    this.stopCount = this.loops ? Math.ceil(count / this.step) : Math.ceil(Math.ceil(this.end) / this.step) + 1;
  }

  has(slot: number): boolean {
    return this.loops || (slot >= 0 && slot < this.count);
  }

  indexAt(slot: number): number {
    return this.loops ? modulo(slot, this.count) : slot;
  }

  /** The position that shows a slot: the last pages share one, since the view does not go past the end. */
  positionOf(slot: number): number {
    return Math.max(this.start, Math.min(slot, this.end));
  }

  /** The first whole page in view when a slot is shown. */
  firstShown(slot: number): number {
    return Math.ceil(this.positionOf(slot));
  }

  slotOfStop(stop: number): number {
    const lap = this.loops ? Math.floor(stop / this.stopCount) : 0;
    return this.firstShown(lap * this.count + (stop - lap * this.stopCount) * this.step);
  }

  /** The last stop at or before a slot. */
  stopBefore(slot: number): number {
    if (slot >= this.end) return this.stopCount - 1;
    const lap = this.loops ? Math.floor(slot / this.count) : 0;
    return lap * this.stopCount + Math.floor((this.firstShown(slot) - lap * this.count) / this.step);
  }

  /**
   * The stop that a slot counts as. A script, a tab or a change of the list can leave the pager between two.
   * It then counts as the one before, or as the last but one if a single move can reach the end.
   */
  stopOf(slot: number): number {
    const stop = this.stopBefore(slot);
    const isOneMoveFromEnd = slot + this.step >= this.end && slot !== this.entryOf(stop);
    return isOneMoveFromEnd ? Math.max(stop, this.stopCount - 2) : stop;
  }

  /** The first enabled slot from a stop on and before the next stop, if there is one. */
  entryOf(stop: number): number | undefined {
    for (let slot = this.slotOfStop(stop); this.has(slot) && this.stopBefore(slot) === stop; slot++) {
      if (this.isEnabled(this.indexAt(slot))) return slot;
    }
    return undefined;
  }

  /** The slots that can be seen from a position, in whole or in part. */
  inView(position: number): SlotRange {
    const last = Math.ceil(position + this.shape.perView - EPSILON) - 1;
    return [Math.floor(position), this.loops ? last : Math.min(last, this.count - 1)];
  }

  /** The slot nearest to `from` that has the whole of `slot` in view. A stop is preferred. */
  revealing(slot: number, from: number): number {
    const least = slot + 1 - this.shape.perView - EPSILON;
    const reveals = (start: number): boolean => this.positionOf(start) >= least && this.positionOf(start) <= slot;
    if (reveals(from)) return from;
    const direction = slot < this.positionOf(from) ? -1 : 1;
    const nearest = direction < 0 ? slot : Math.ceil(least);
    const onStop = this.moved(nearest - direction, direction);
    return reveals(onStop) ? onStop : nearest;
  }

  /** The first enabled slot from `slot` on in a direction, if there is one. */
  findEnabled(slot: number, direction: number): number | undefined {
    for (let tried = 0; tried < this.count && this.has(slot); tried++, slot += direction) {
      if (this.isEnabled(this.indexAt(slot))) return slot;
    }
    return undefined;
  }

  /** The slot that some moves lead to, enabled or not. Negative `moves` go back. */
  moved(slot: number, moves: number): number {
    const from = this.firstShown(slot);
    if (moves === 0) return from;
    return this.slotOfStop(moves + (moves > 0 ? this.stopOf(from) : this.stopBefore(from - 1) + 1));
  }

  /** Where a move from `from` to `aim` ends: there, or on the entry of the next stop that has an enabled page. */
  landing(aim: number, from: number): number | undefined {
    if (aim > from || this.isEnabled(this.indexAt(aim))) return this.findEnabled(aim, 1);
    const entry = this.entryOf(this.stopBefore(aim));
    if (entry !== undefined && entry < from) return entry;
    const enabled = this.findEnabled(aim, -1);
    return enabled === undefined ? enabled : this.entryOf(this.stopBefore(enabled));
  }

  /** The enabled slot that some moves lead to, or as many of them as lead anywhere. */
  after(slot: number, moves: number): number | undefined {
    const [from, aim] = [this.firstShown(slot), this.moved(slot, moves)];
    const target = aim === from ? undefined : this.landing(aim, from);
    if (target !== undefined || moves === 0) return target;
    return Math.abs(moves) > 1 ? this.after(slot, moves - Math.sign(moves)) : this.#rewound(from, moves);
  }

  #rewound(from: number, direction: number): number | undefined {
    if (!this.shape.rewinds) return undefined;
    const target = direction > 0 ? this.findEnabled(0, 1) : this.landing(Math.ceil(this.end), Infinity);
    return target !== undefined && this.firstShown(target) !== from ? target : undefined;
  }
}

function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

export function slotsIn([first, last]: SlotRange): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}
