/** How the pages are laid out along the track. */
export interface Shape {
  /** The pages in view, 1 or more. It may be fractional. */
  readonly perView: number;
  /** The pages that one move passes. */
  readonly step: number;
  /** Between two pages, in pixels. */
  readonly gap: number;
  readonly loop: boolean;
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
 */
export class Course {
  readonly loops: boolean;
  /** The first and last position. */
  readonly start: number;
  readonly end: number;

  constructor(
    readonly count = 0,
    readonly shape = SINGLE_PAGE,
    readonly isEnabled: (index: number) => boolean = () => true,
  ) {
    this.loops = shape.loop && count > 1;
    this.start = this.loops ? -Infinity : 0;
    this.end = this.loops ? Infinity : Math.max(0, count - shape.perView);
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
  stopOf(slot: number): number {
    return Math.ceil(this.positionOf(slot));
  }

  /** The slots that can be seen from a position, in whole or in part. */
  inView(position: number): SlotRange {
    const last = Math.ceil(position + this.shape.perView - EPSILON) - 1;
    return [Math.floor(position), this.loops ? last : Math.min(last, this.count - 1)];
  }

  /** The slot nearest to `from` that has the whole of `slot` in view. */
  revealing(slot: number, from: number): number {
    const position = this.positionOf(from);
    const least = slot + 1 - this.shape.perView - EPSILON;
    if (slot < position) return slot;
    return least > position ? Math.ceil(least) : from;
  }

  /** The first enabled slot from `slot` on in a direction, if there is one. */
  findEnabled(slot: number, direction: number): number | undefined {
    for (let tried = 0; tried < this.count && this.has(slot); tried++, slot += direction) {
      if (this.isEnabled(this.indexAt(slot))) return slot;
    }
    return undefined;
  }

  /** The enabled slot that some moves lead to, if they lead anywhere. Negative `moves` go back. */
  after(slot: number, moves: number): number | undefined {
    const direction = Math.sign(moves);
    const from = this.stopOf(slot);
    const aim = this.stopOf(from + moves * this.shape.step);
    if (aim === from) return undefined;
    const target = this.findEnabled(aim, direction) ?? this.findEnabled(aim, -direction) ?? from;
    return Math.sign(target - from) === direction ? target : undefined;
  }
}

export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

export function slotsIn([first, last]: SlotRange): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}
