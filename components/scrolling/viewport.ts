import { HORIZONTAL, VERTICAL, type Axis } from './axis.js';
import { findScroller } from './find-scroller.js';
import { SizeWatch } from './resize.js';

/** Where a list is seen from. Lengths are unscaled pixels, in the direction in which the indexes grow. */
export interface Geometry {
  /** Whether the list's own box scrolls, rather than an ancestor or the page. */
  own: boolean;
  size: number;
  /** The room across the direction of scrolling. */
  cross: number;
  /** From the start of the rows' container to the start of the view. */
  offset: number;
  /** How far one can still scroll towards the start and the end of the list, header and footer included. */
  before: number;
  after: number;
  /** The scroll position, from an arbitrary origin. */
  scroll: number;
}

/** Finds what scrolls a list, reads its geometry in any orientation and direction, and tells when that changes. */
export class Viewport {
  readonly axis: Axis;
  /** Whether the indexes grow towards the top or the left. */
  flipped = false;
  /** The result of the last `read`. */
  last: Geometry | undefined;
  #scroller: HTMLElement | undefined;
  #origin = 0;
  #scale = 1;
  #listening: AbortController | undefined;
  readonly #sizes = new SizeWatch(() => this.#notice(true));

  /** `content` holds the rows, and is `box` or inside it. `changed` is called when the geometry differs from `last`. */
  constructor(
    readonly box: HTMLElement,
    readonly content: HTMLElement,
    readonly horizontal: boolean,
    readonly reverse: boolean,
    readonly changed: (resized: boolean) => void,
  ) {
    this.axis = horizontal ? HORIZONTAL : VERTICAL;
  }

  /** Looks for the scroller again, and listens to it. Returns whether it is another one, or runs the other way. */
  locate(): boolean {
    const { box, content, axis } = this;
    const scroller = findScroller(box, axis, content === box ? undefined : content.parentElement!);
    const { flipped } = this;
    this.flipped = this.reverse !== (axis === HORIZONTAL && getComputedStyle(box).direction === 'rtl');
    if (scroller === this.#scroller) return flipped !== this.flipped;

    this.stop();
    this.#scroller = scroller;
    const options = { passive: true, signal: (this.#listening = new AbortController()).signal };
    const page = box.ownerDocument;
    (this.#isPage ? page : scroller).addEventListener('scroll', () => this.#notice(false), options);
    if (scroller !== box) page.defaultView!.addEventListener('resize', () => this.#notice(true), options);
    this.#sizes.set([box, content === box ? box : content.parentElement!, this.#isPage ? page.body : scroller]);
    return true;
  }

  /** Undefined while the list is not rendered. */
  read(): Geometry | undefined {
    this.last = this.#measure();
    if (!this.last) this.#sizes.renew();
    return this.last;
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
    this.#scroller = undefined;
  }

  get #isPage(): boolean {
    const { scrollingElement, documentElement } = this.box.ownerDocument;
    return this.#scroller === (scrollingElement ?? documentElement);
  }

  #notice(resized: boolean): boolean {
    const { last } = this;
    // The commonest event by far is answered without a layout.
    const same = !resized && last?.own ? this.scrollPosition() === last.scroll : alike(last, this.#measure());
    if (!same) this.changed(resized);
    return !same;
  }

  scrollPosition(): number {
    return this.#scroller![this.axis.scroll] * (this.flipped ? -1 : 1);
  }

  #measure(): Geometry | undefined {
    const { box, content, axis } = this;
    const scroller = this.#scroller;
    if (!scroller || box.clientWidth + box.clientHeight === 0) return undefined;
    const own = scroller === box;
    const size = scroller[axis.clientSize];
    const rect = content.getBoundingClientRect();
    const outer = this.#isPage ? undefined : scroller.getBoundingClientRect();

    // An ancestor's transform scales rectangles but not layout. The longest length at hand gives the exactest ratio.
    const [seen, real] =
      own && content[axis.offsetSize] < size
        ? [outer![axis.size], box[axis.offsetSize]]
        : [rect[axis.size], content[axis.offsetSize]];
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
    const offset = scale === 0 ? (own ? before : 0) : -this.span(rect)[0];
    if (!own) {
      const [start, end] = this.span(box.getBoundingClientRect());
      [before, after] = [-start, end - viewSize];
    }
    return {
      own,
      size: viewSize,
      cross: content[axis.clientCross],
      offset,
      before,
      after,
      scroll: this.scrollPosition(),
    };
  }
}

function alike(a: Geometry | undefined, b: Geometry | undefined): boolean {
  if (!a || !b) return a === b;
  return (['size', 'cross', 'offset', 'after'] as const).every((name) => Math.abs(a[name] - b[name]) < 0.5);
}
