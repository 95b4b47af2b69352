import { HORIZONTAL, VERTICAL, type Axis } from '../scrolling/axis.js';
import { SizeWatch } from '../scrolling/resize.js';
import { prefersReducedMotion } from '../base/reduced-motion.js';

/** Pages that the scroller has room for before the current one. It is renewed at rest, when half is used. */
const RUN_UP = 100;
/** This long after the last scroll event, the pager is at rest. WebKit has no `scrollend`. */
const REST_MS = 90;

export interface TrackHost {
  /** The view has come over other pages. */
  moved(): void;
  /** The user has brought the view to rest on a page. */
  rested(index: number): void;
}

/**
 * The pager's scroller. Its snap points are a few empty markers around the view, so they do not depend on which pages
 * exist, and its length is bounded however many there are.
 */
export class Track {
  vertical = false;
  /** The page at the start of the scroller. */
  base = 0;
  /** Where the view is, in pages. */
  position = 0;
  /** Whether a finger or the mouse holds the pages. */
  held = false;
  #page = 0;
  #count = 0;
  #size = 0;
  /** Whether we are the ones who scroll. */
  #gliding = false;
  #timer = 0;
  readonly #host: TrackHost;
  readonly #sizes = new SizeWatch(() => {
    if (!this.size) this.#size = 0;
    else if (this.#size !== this.size) this.show(this.#page, this.#count, false);
    return false;
  });

  constructor(
    readonly element: HTMLElement,
    host: TrackHost,
  ) {
    this.#host = host;
    const on = (type: string, listener: () => void): void =>
      element.addEventListener(type, listener, { passive: true });
    on('scroll', () => this.#onScroll());
    on('wheel', () => (this.#gliding = false));
    on('touchstart', () => this.hold(true));
    for (const type of ['touchend', 'touchcancel']) on(type, () => this.hold(false));
  }

  get axis(): Axis {
    return this.vertical ? VERTICAL : HORIZONTAL;
  }

  /** The length of a page, exactly and without transforms. 0 while hidden. */
  get size(): number {
    return this.element.clientWidth && parseFloat(getComputedStyle(this.element)[this.axis.size]);
  }

  /** -1 where scroll positions grow towards the left. */
  get sign(): number {
    return !this.vertical && getComputedStyle(this.element).direction === 'rtl' ? -1 : 1;
  }

  /** The scroll position at which the current page is aligned. */
  get home(): number {
    return (this.#page - this.base) * this.#size * this.sign;
  }

  /** Puts a page or marker in its place. */
  place({ style }: HTMLElement, index: number): void {
    const offset = `${(index - this.base) * 100}%`;
    style.insetInlineStart = this.vertical ? '' : offset;
    style.top = this.vertical ? offset : '';
  }

  hold(held: boolean): void {
    this.held = held;
    this.#gliding = false;
    if (!held) this.#awaitRest();
  }

  /** Goes to a page. Only the way to a neighbour is animated, since the pages further on do not exist. */
  show(page: number, count: number, animate: boolean): void {
    const glide = animate && Math.abs(page - this.position) < 2 && !prefersReducedMotion();
    const runUp = page - this.base;
    this.#page = page;
    this.#count = count;
    this.#size = this.size;
    this.#gliding = glide;
    this.#sizes.set([this.element]);
    if (!this.#size) this.#sizes.renew();
    if (!glide) {
      if (runUp > 2 * RUN_UP || (this.base > 0 && runUp < RUN_UP / 2)) this.base = Math.max(0, page - RUN_UP);
      this.position = page;
      // Snapping is off from a pull of the mouse until now, or it would jump ahead of the animation.
      this.element.classList.remove('pulled');
    }
    this.#placeMarkers();
    this.element.scrollTo({
      [this.axis.start]: this.home,
      behavior: glide ? 'smooth' : 'instant',
    });
    if (glide) this.#awaitRest(4 * REST_MS);
  }

  /** The list has changed, and the current page has kept its index. */
  setCount(count: number): void {
    this.#count = count;
    this.#placeMarkers();
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#sizes.set([]);
    this.held = false;
  }

  /** A marker keeps its page while that is near, because a browser snaps again to a marker that moves. */
  #placeMarkers(): void {
    // The length stays the same while the view moves. Right to left, a change would move the origin under the scroll.
    this.place(this.element.querySelector('.end')!, Math.min(this.#count - 1, this.base + 4 * RUN_UP));
    const markers = this.element.querySelectorAll<HTMLElement>('.snap');
    const first = Math.round(this.position) - (markers.length - 1) / 2;
    for (let index = first; index < first + markers.length; index++) {
      const marker = markers[(index + markers.length) % markers.length];
      marker.hidden = index < this.base || index >= this.#count;
      this.place(marker, index);
    }
  }

  #onScroll(): void {
    // A resize or hiding moves the scroll position too, and the size watch puts that right.
    if (!this.#size || this.#size !== this.size) return;
    const exact = this.base + (this.element[this.axis.scroll] * this.sign) / this.#size;
    const old = this.position;
    const aligned = Math.abs(exact - Math.round(exact)) * this.#size < 1.5;
    this.position = Math.max(0, Math.min(aligned ? Math.round(exact) : exact, this.#count - 1));
    if (this.position === old) return;
    this.#placeMarkers();
    if (Math.floor(old) !== Math.floor(this.position) || Math.ceil(old) !== Math.ceil(this.position))
      this.#host.moved();
    this.#awaitRest();
  }

  #awaitRest(delay = REST_MS): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      if (this.held || (!this.#gliding && !Number.isInteger(this.position))) return;
      const page = this.#gliding ? this.#page : this.position;
      this.show(page, this.#count, false);
      this.#host.rested(page);
    }, delay);
  }
}
