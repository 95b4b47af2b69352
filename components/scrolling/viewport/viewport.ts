import type { Geometry } from '../../../src/geometry/geometry.js';
import { windowOf } from '../../base/window-of.js';
import { HORIZONTAL, pixelsOf, VERTICAL, type Axis } from './axis.js';
import { findScroller, pageOf, type ScrolledBox } from './find-scroller.js';
import { SizeWatch } from './resize.js';

/** The elements that a viewport measures. A plain list has only its box. */
export interface ViewportParts extends ScrolledBox {
  /** Starts where the first row does. */
  origin?: HTMLElement;
}

export interface ViewportListener {
  /** The geometry differs from `last`. */
  changed(resized: boolean): void;
  /** There is a new scroller, whose events come from `target`. `signal` aborts when it is given up. */
  located?(target: EventTarget, signal: AbortSignal): void;
}

/** Finds what scrolls a list, reads its geometry in any orientation and direction, and tells when that changes. */
export class Viewport {
  readonly box: HTMLElement;
  readonly axis: Axis;
  /** Whether the indexes grow towards the top or the left. */
  flipped = false;
  readonly #parts: ViewportParts;
  readonly #listener: ViewportListener;
  #last: Geometry | undefined;
  #scroller: HTMLElement | undefined;
  #origin = 0;
  #scale = 1;
  #listening: AbortController | undefined;
  readonly #sizes = new SizeWatch(() => this.#notice(true));

  constructor(
    parts: ViewportParts,
    readonly horizontal: boolean,
    readonly reverse: boolean,
    listener: ViewportListener,
  ) {
    this.box = parts.box;
    this.axis = horizontal ? HORIZONTAL : VERTICAL;
    this.#parts = parts;
    this.#listener = listener;
    this.setFollows(false);
  }

  /** The geometry as it was last read. Undefined before that, and after `stop`. */
  get last(): Geometry | undefined {
    return this.#last;
  }

  /** What an ancestor's transform makes of one pixel. */
  get scale(): number {
    return this.#scale;
  }

  get followsPage(): boolean {
    return this.#scroller === pageOf(this.box);
  }

  /** Whether the scroller is another than the one that is being listened to. */
  get isMislocated(): boolean {
    return findScroller(this.#parts, this.axis) !== this.#scroller;
  }

  /** Looks for the scroller again, and listens to it. If it is another one, or runs the other way, `last` is dropped. */
  locate(): void {
    const { box, axis } = this;
    const { frame = box } = this.#parts;
    const scroller = findScroller(this.#parts, axis);
    const flipped = this.reverse !== (this.horizontal && getComputedStyle(box).direction === 'rtl');
    if (flipped !== this.flipped) this.#last = undefined;
    this.flipped = flipped;
    if (scroller === this.#scroller) return;

    this.stop();
    this.#scroller = scroller;
    const { signal } = (this.#listening = new AbortController());
    const page = box.ownerDocument;
    const target = this.followsPage ? page : scroller;
    target.addEventListener('scroll', () => this.#notice(false), { signal });
    if (scroller !== box) windowOf(box).addEventListener('resize', () => this.#notice(true), { signal });
    this.#sizes.set([box, frame, this.followsPage ? page.body : scroller]);
    this.#listener.located?.(target, signal);
  }

  /** Undefined while the list is not rendered. */
  read(): Geometry | undefined {
    this.#last = this.#measure();
    if (!this.#last) this.#sizes.renew();
    return this.#last;
  }

  /** For a box that scrolls itself: the last geometry with the present scroll position. It needs no measuring. */
  peek(): Geometry {
    const last = this.#last!;
    const scroll = this.#scrollPosition();
    const distance = scroll - last.scroll;
    return {
      ...last,
      scroll,
      offset: last.offset + distance,
      before: last.before + distance,
      after: last.after - distance,
    };
  }

  /** Makes the result of `peek` the last geometry. */
  accept(view: Geometry): void {
    this.#last = view;
  }

  /** A header sticks to the nearest box that could scroll, so a box that follows another scroller must say so. */
  setFollows(follows: boolean): void {
    this.box.toggleAttribute('data-follows', follows);
  }

  /** While this is set, a box that overflows is not taken for its own scroller. */
  setShrinking(isShrinking: boolean): void {
    this.#parts.isShrinking = isShrinking;
  }

  /** The two values of a property such as `scroll-margin`, for the side of the first row and for the other. */
  sides(element: Element, name: string): [start: number, end: number] {
    const style = getComputedStyle(element);
    const [near, far] = [this.axis.start, this.axis.end].map((side) =>
      pixelsOf(style, name ? `${name}-${side}` : side, this.#last?.size),
    );
    return this.flipped ? [far, near] : [near, far];
  }

  get scrollPadding(): [start: number, end: number] {
    return this.sides(this.followsPage ? this.box.ownerDocument.documentElement : this.#scroller!, 'scroll-padding');
  }

  /** How far from the start of the view a sticky element stops. */
  stickyLine(element: Element): number {
    return this.sides(element, '')[0] + (this.followsPage ? 0 : this.sides(this.#scroller!, 'padding')[0]);
  }

  /** Where a rectangle starts and ends, from the start of the view as it was last measured. */
  span(rect: DOMRect): [start: number, end: number] {
    const [near, far] = [rect[this.axis.start], rect[this.axis.end]].map((at) => (at - this.#origin) / this.#scale);
    return this.flipped ? [-far, -near] : [near, far];
  }

  scrollBy(distance: number, behavior: ScrollBehavior = 'instant'): void {
    const { axis } = this;
    const scroller = this.#scroller!;
    // Rounded here, because WebKit would cut the fraction off.
    const position = Math.round(scroller[axis.scroll] + (this.flipped ? -distance : distance));
    scroller.scrollTo({ [axis.start]: position, behavior });
  }

  stop(): void {
    this.#listening?.abort();
    this.#sizes.set([]);
    this.#scroller = this.#last = undefined;
  }

  #notice(resized: boolean): boolean {
    const { last } = this;
    // The commonest event by far is answered without a layout.
    const same = !resized && last?.own ? this.#scrollPosition() === last.scroll : alike(last, this.#measure());
    if (!same) this.#listener.changed(resized);
    return !same;
  }

  #scrollPosition(): number {
    return this.#scroller![this.axis.scroll] * (this.flipped ? -1 : 1);
  }

  #measure(): Geometry | undefined {
    const { box, axis } = this;
    const { frame = box, origin = box } = this.#parts;
    const scroller = this.#scroller;
    if (!scroller || box.clientWidth + box.clientHeight === 0) return undefined;
    const own = scroller === box;
    const size = scroller[axis.clientSize];
    const outer = this.followsPage ? undefined : scroller.getBoundingClientRect();

    // An ancestor's transform scales rectangles but not layout. The longest length at hand gives the exactest ratio.
    const longest = own && frame[axis.offsetSize] < size ? box : frame;
    const [seen, real] = [longest.getBoundingClientRect()[axis.size], longest[axis.offsetSize]];
    const scale = Math.abs(seen - real) < 1.5 ? 1 : seen / real;
    this.#scale = scale || 1;
    // The page itself is never scaled, so its view is that much longer in the list's own pixels.
    const viewSize = outer ? size : size / Math.max(scale, 0.25);
    const near = outer ? outer[axis.start] + scroller[axis.clientStart] * scale : 0;
    this.#origin = this.flipped ? near + viewSize * scale : near;

    const position = Math.abs(scroller[axis.scroll]);
    const room = scroller[axis.scrollSize] - size - position;
    let [before, after] = this.reverse ? [room, position] : [position, room];
    // Scaled down to nothing, rectangles say nothing.
    const offset = scale === 0 ? (own ? before : 0) : -this.span(origin.getBoundingClientRect())[0];
    if (!own) {
      const [start, end] = this.span(box.getBoundingClientRect());
      [before, after] = [-start, end - viewSize];
    }
    return {
      own,
      size: viewSize,
      cross: frame[axis.clientCross],
      offset,
      before,
      after,
      scroll: this.#scrollPosition(),
    };
  }
}

function alike(a: Geometry | undefined, b: Geometry | undefined): boolean {
  if (!a || !b) return a === b;
  return (['size', 'cross', 'offset', 'after'] as const).every((name) => Math.abs(a[name] - b[name]) < 0.5);
}
