import { sameItems } from '../../src/collections/same-items.js';
import { prefersReducedMotion } from '../base/reduced-motion.js';
import { windowOf } from '../base/window-of.js';
import { HORIZONTAL, VERTICAL, type Axis } from '../scrolling/viewport/axis.js';
import { SizeWatch } from '../scrolling/viewport/resize.js';
import { REST_MS, RestTimer, START_MS } from '../scrolling/viewport/rest-timer.js';
import { PageGeometry } from './page-geometry.js';

/** The scroller has room for this many pages before the current one. Once half is used, it is renewed at the next rest. */
const RUN_UP = 100;
/** Browsers round scroll positions, so this many pixels from a page count as on it. */
const SLACK = 1.5;
/** The moves from the view that have a snap marker. */
const MARKED_MOVES = [-2, -1, 0, 1, 2];
/** One more marks the place where a glide begins. */
export const SNAP_MARKERS = MARKED_MOVES.length + 1;

/**
 * Who moves the track.
 *
 * - `free`: nobody, or the user, after whom the browser snaps to a page.
 * - `gliding`: we do, by a smooth scroll.
 * - `cut`: we have jumped during a glide. Chromium still adds the glide's next frames to the new position, and does not
 *   snap afterwards, so we undo each of them until the track rests or the user takes over.
 * - `interrupted`: the user has broken into a glide or a pull. The browser may leave the view between two pages.
 */
type TrackState = 'free' | 'gliding' | 'cut' | 'interrupted';

export interface TrackHost {
  /** The view has come over other pages, or the pages must be placed again. */
  moved(): void;
  /** The position has changed, by however little. */
  scrolled(): void;
  /** The view has come to rest on a slot. */
  rested(slot: number): void;
}

/**
 * The pager's scroller. Its snap points are a few empty markers around the view, so they do not depend on which pages
 * exist, and its length is bounded however many there are.
 */
export class Track {
  geometry = new PageGeometry();
  vertical = false;
  /** The slot that the track was last sent to, or came to rest on. */
  slot = 0;
  /** Where the view is, in pages. */
  position = 0;
  /** -1 where scroll positions grow towards the left. */
  sign = 1;
  /** The length of the view when the track was last aligned. 0 while it is hidden, or must be aligned again. */
  #size = 0;
  /** The slot at the start of the scroller. */
  #base = 0;
  #state: TrackState = 'free';
  /** Whether a finger or the mouse holds the pages. A change of the list can start a glide even then. */
  #isHeld = false;
  /** Snapping is off from a pull of the mouse until the view is next aligned, or it would jump ahead of the glide. */
  #snaps = true;
  readonly #restTimer: RestTimer;
  /** The snap markers in use, by their position from the start of the scroller. */
  readonly #markers = new Map<number, HTMLElement>();
  readonly #host: TrackHost;
  readonly #sizes = new SizeWatch(() => this.#remeasure());

  constructor(
    readonly element: HTMLElement,
    host: TrackHost,
  ) {
    this.#host = host;
    this.#restTimer = new RestTimer(element, () => this.#rest());
    const on = (type: string, listener: (event: Event) => void): void =>
      element.addEventListener(type, listener, { passive: true });
    on('scroll', () => this.#onScroll());
    on('wheel', () => {
      this.#yieldToUser();
      // Aligning the view for the previous turn now would cancel the scroll that is about to begin.
      this.#restTimer.postpone(START_MS);
    });
    // No event tells of a change of the CSS `direction`.
    on('pointerenter', () => this.#remeasure());
    on('touchstart', (event) => this.#onTouch(event));
  }

  get axis(): Axis {
    return this.vertical ? VERTICAL : HORIZONTAL;
  }

  /** From the start of one page to that of the next, in pixels. */
  get stride(): number {
    const { gap, perView } = this.geometry.shape;
    return (this.#size + gap) / perView;
  }

  /** The scroll position at which the current page is aligned. */
  get home(): number {
    return (this.geometry.positionOf(this.slot) - this.#base) * this.stride * this.sign;
  }

  /** Whether the user is moving the pages, or has just let go of them. */
  get inUse(): boolean {
    return this.#isHeld || (!this.#isSteering && this.position !== this.geometry.positionOf(this.slot));
  }

  /** Puts a page or marker in its place. The sides are physical, since a page may have a direction of its own. */
  place({ style }: HTMLElement, slot: number): void {
    const { gap, perView } = this.geometry.shape;
    const pages = (slot - this.#base) * this.sign;
    // The length of a page that shares the view is rounded, and a multiple of it would drift from the scroll position.
    const [start, end] = [pages, -pages].map((count) =>
      perView > 1 ? `${count * this.stride}px` : `calc(${count * 100}% + ${count * gap}px)`,
    );
    style.inset = this.vertical ? `${start} 0 ${end}` : `0 ${end} 0 ${start}`;
  }

  /** The mouse holds the pages this many pixels from the current one. */
  pullTo(distance: number): void {
    this.#setHeld(true);
    this.#setSnaps(false);
    this.element[this.axis.scroll] = this.home + distance;
  }

  letGo(): void {
    this.#setHeld(false);
    this.#restTimer.postpone();
  }

  /** Adds a number to every slot, and moves nothing. This is how a loop comes round. */
  renumber(by: number): void {
    this.slot += by;
    this.position += by;
    this.#base += by;
  }

  /** Makes the next `update` align the view, wherever it is. */
  invalidate(): void {
    this.#size = 0;
  }

  /** Follows the list and the current page. A swipe that is under way goes on, unless it has to end. */
  update(geometry: PageGeometry, slot: number, animate: boolean): void {
    const old = this.geometry;
    this.geometry = geometry;
    const layoutOf = ({ loops, shape }: PageGeometry): unknown[] => [loops, shape.perView, shape.gap];
    const reshaped = !this.#size || !sameItems(layoutOf(old), layoutOf(geometry));
    // Near the end, a change of the list's length moves the position at which the same slot is shown.
    const pushedBy = geometry.positionOf(slot) - old.positionOf(slot);
    if (reshaped || animate || slot !== this.slot) this.#show(slot, animate && !reshaped);
    else if (pushedBy) this.#show(slot, pushedBy > 0);
    else this.#placeMarkers();
  }

  stop(): void {
    this.#restTimer.cancel();
    this.#sizes.set([]);
    this.#isHeld = false;
    this.invalidate();
  }

  /** The length of the view, exactly and without transforms. 0 while hidden. */
  #measureSize(): number {
    return this.element.clientWidth && parseFloat(getComputedStyle(this.element)[this.axis.size]);
  }

  #measureSign(): number {
    return !this.vertical && getComputedStyle(this.element).direction === 'rtl' ? -1 : 1;
  }

  /** Returns whether the track had to be aligned again. */
  #remeasure(): boolean {
    const size = this.#measureSize();
    if (size === this.#size && this.sign === this.#measureSign()) return false;
    this.invalidate();
    if (size) this.#host.moved();
    return size > 0;
  }

  /** Goes to a slot. Only the way to a near one is animated, since the pages further on do not exist. */
  #show(slot: number, animate: boolean): void {
    const { geometry, element } = this;
    const { perView, gap } = geometry.shape;
    const position = geometry.positionOf(slot);
    const glide = animate && Math.abs(position - this.position) < 2 * geometry.step && !prefersReducedMotion();
    const length = perView > 1 ? `calc((100% + ${gap}px) / ${perView} - ${gap}px)` : '';
    element.style.gridTemplateColumns = this.vertical ? '' : length;
    element.style.gridTemplateRows = this.vertical ? length : '';
    const isElsewhere = slot !== this.slot || position !== this.position;
    const cutsGlide = this.#state === 'cut' || (this.#state === 'gliding' && isElsewhere);
    this.#state = glide ? 'gliding' : cutsGlide ? 'cut' : 'free';
    this.slot = slot;
    this.#size = this.#measureSize();
    this.sign = this.#measureSign();
    this.#sizes.set([element]);
    if (!this.#size) this.#sizes.renew();
    if (!glide) {
      const runUp = position - this.#base;
      const usedUp = runUp > 2 * RUN_UP || (this.#base > geometry.start && runUp < RUN_UP / 2);
      if (usedUp || this.#base < geometry.start) this.#base = Math.max(geometry.start, Math.floor(position) - RUN_UP);
      this.position = position;
      this.#setSnaps(true);
    }
    this.#placeMarkers();
    if (glide) this.#glideHome();
    else this.#scrollHome('instant');
    if (this.#isSteering) this.#restTimer.postpone(glide ? START_MS : REST_MS);
  }

  /** Whether we are the ones who scroll. */
  get #isSteering(): boolean {
    return this.#state === 'gliding' || this.#state === 'cut';
  }

  #yieldToUser(): void {
    if (this.#isSteering || !this.#snaps) this.#state = 'interrupted';
  }

  #setHeld(isHeld: boolean): void {
    this.#isHeld = isHeld;
    this.#yieldToUser();
  }

  #setSnaps(snaps: boolean): void {
    this.#snaps = snaps;
    this.element.classList.toggle('pulled', !snaps);
  }

  /** The glide waits for the next frame: WebKit drops it, or jumps to the start, if pages come or go before then. */
  #glideHome(): void {
    // WebKit may have snapped elsewhere when the markers changed.
    if (this.#markers.has(this.position - this.#base)) this.#scrollTo(this.position, 'instant');
    windowOf(this.element).requestAnimationFrame(() => this.#state === 'gliding' && this.#scrollHome('smooth'));
  }

  #scrollHome(behavior: ScrollBehavior): void {
    this.#scrollTo(this.geometry.positionOf(this.slot), behavior);
  }

  #scrollTo(position: number, behavior: ScrollBehavior): void {
    this.element.scrollTo({ [this.axis.start]: (position - this.#base) * this.stride * this.sign, behavior });
  }

  /** A marker keeps its place while that is near, because a browser snaps again to a marker that moves. */
  #placeMarkers(): void {
    const { geometry, element } = this;
    const { perView } = geometry.shape;
    // The length stays the same while the view moves. Right to left, a change would move the origin under the scroll.
    const last = Math.min(geometry.loops ? Infinity : geometry.count - 1, this.#base + 4 * RUN_UP);
    // Right to left, Chromium rounds the length down, which would cut the edge off the last of several pages in view.
    const spare = this.sign < 0 && perView > 1 && geometry.end > 0 ? 1 / (this.stride || 1) : 0;
    this.place(element.querySelector('.end')!, last + spare);
    const markers = [...element.querySelectorAll<HTMLElement>('.snap')];
    const movesMade = geometry.stopBefore(Math.round(this.position)) - geometry.stopBefore(this.slot);
    const wanted = MARKED_MOVES.map((move) =>
      Math.max(0, geometry.positionOf(geometry.moved(this.slot, movesMade + move)) - this.#base),
    );
    // A glide may begin between two stops, and the browser would snap away from there if the marker went.
    const here = this.position - this.#base;
    if (this.#markers.has(here)) wanted.push(here);
    for (const offset of this.#markers.keys()) if (!wanted.includes(offset)) this.#markers.delete(offset);
    const isSpare = (marker: HTMLElement): boolean => ![...this.#markers.values()].includes(marker);
    for (const offset of wanted) {
      if (!this.#markers.has(offset)) this.#markers.set(offset, markers.find(isSpare)!);
      this.place(this.#markers.get(offset)!, this.#base + offset);
    }
    for (const marker of markers) marker.hidden = isSpare(marker);
  }

  /** The end of a touch goes to the node where it began, which may have left the track by then. */
  #onTouch(event: Event): void {
    const [target] = event.composedPath();
    const touch = new AbortController();
    const release = (): void => {
      touch.abort();
      this.letGo();
    };
    this.#setHeld(true);
    for (const type of ['touchend', 'touchcancel']) target.addEventListener(type, release, { signal: touch.signal });
  }

  #onScroll(): void {
    // A resize or hiding moves the scroll position too, and the size watch puts that right.
    if (!this.#size || this.#size !== this.#measureSize()) return;
    if (this.#state === 'cut') this.#scrollHome('instant');
    const { geometry, stride, position: old } = this;
    const scroll = this.element[this.axis.scroll];
    const exact = this.#base + (scroll * this.sign) / stride;
    const aligned = [geometry.end, Math.round(exact)].find((stop) => Math.abs(exact - stop) * stride < SLACK);
    this.position = geometry.positionOf(aligned ?? exact);
    if (this.position === old) return;
    this.#placeMarkers();
    if (!sameItems(geometry.inView(old), geometry.inView(this.position))) this.#host.moved();
    // WebKit remembers the number of its snap point, which means another page once the markers have moved on. It would
    // follow that one, and so on without end. The markers move on half way to a page, so a glide's last frame can do it too.
    const hasArrived = this.position === geometry.positionOf(this.slot);
    const hasJumped = aligned !== undefined && Math.abs(this.position - old) >= (hasArrived ? 0.5 : 1);
    if (hasJumped && !this.#isHeld) this.element.scrollTo({ [this.axis.start]: scroll, behavior: 'instant' });
    this.#host.scrolled();
    this.#restTimer.postpone();
  }

  #rest(): void {
    const { geometry, position } = this;
    const onStop = Number.isInteger(position) || position === geometry.end;
    if (this.#isHeld) return;
    if (!this.#isSteering && !onStop) {
      // Unless it was interrupted, the browser has yet to snap: fingers may be resting on a trackpad.
      const moves = Math.trunc((position - geometry.positionOf(this.slot)) / geometry.step);
      if (this.#state === 'interrupted') this.#host.rested(moves ? geometry.moved(this.slot, moves) : this.slot);
      return;
    }
    const slot = this.inUse ? Math.ceil(position) : this.slot;
    if (this.#state === 'cut') this.#state = 'free';
    this.#show(slot, false);
    this.#host.rested(this.slot);
  }
}
