import type { Scrolling } from '../../../src/geometry/scrollbar.js';
import { windowOf } from '../../base/window-of.js';
import { RestTimer } from './rest-timer.js';

/** Longer than the pause between two notches of a wheel. */
const IDLE_MS = 150;
/** How long after the last event of its kind a scroll is still put down to the wheel, or to a finger's fling. */
const WHEEL_MS = 200;
const FLING_MS = 2500;
/** A wheel or finger that has moved the view this often without a rest is passing through. */
const SUSTAINED_MOVES = 4;

export interface ActivityListener {
  /** A scroll has arrived, though another may follow at once. Returns whether to count that as rest. */
  arrived(): boolean;
  rested(): void;
}

/** Knows whether someone else is scrolling: the user, the browser or the page's script. */
export class ScrollActivity implements Scrolling {
  readonly #box: Element;
  readonly #listener: ActivityListener;
  #isScrolling = false;
  readonly #restTimer: RestTimer;
  /** Stands in for `scrollend`. */
  readonly #arrivalTimer: RestTimer;
  /** Counts the scroll events. */
  #moves = 0;
  #movesAtArrival = 0;
  #movesAtRest = 0;
  #wheelTime = -Infinity;
  #touchTime = -Infinity;

  constructor(box: Element, listener: ActivityListener) {
    this.#box = box;
    this.#listener = listener;
    this.#restTimer = new RestTimer(box, () => this.#rest());
    this.#arrivalTimer = new RestTimer(box, () => this.#arrive());
  }

  get isScrolling(): boolean {
    return this.#isScrolling;
  }

  get source(): Scrolling['source'] {
    const now = performance.now();
    return now - this.#wheelTime < WHEEL_MS ? 'wheel' : now - this.#touchTime < FLING_MS ? 'touch' : 'other';
  }

  /** Whether the user scrolls on and on. That runs ahead of the page's script, and nobody can tell its exact distance. */
  get isSustained(): boolean {
    return this.source !== 'other' && this.#moves - this.#movesAtRest > SUSTAINED_MOVES;
  }

  listen(target: EventTarget, signal: AbortSignal): void {
    const on = (type: string, listener: () => void): void =>
      target.addEventListener(type, listener, { passive: true, signal });
    on('wheel', () => (this.#wheelTime = performance.now()));
    on('touchmove', () => (this.#touchTime = performance.now()));
    on('scrollend', () => this.#arrive());
  }

  /** Call for each scroll that was not ours. */
  noticeScroll(): void {
    const isFirstMove = this.#moves++ === this.#movesAtArrival;
    this.postponeRest();
    // optional-feature: scrollend - Without it, a single move is taken for a whole scroll, and several for an animation.
    if (isFirstMove && !('onscrollend' in this.#box)) this.#arrivalTimer.postpone(0);
    else this.#arrivalTimer.cancel();
  }

  postponeRest(): void {
    this.#isScrolling = true;
    this.#restTimer.postpone(IDLE_MS);
  }

  /** Calls `action` once the next frame has been drawn. */
  afterFrame(action: () => void): void {
    windowOf(this.#box).requestAnimationFrame(() => setTimeout(action));
  }

  stop(): void {
    this.#restTimer.cancel();
    this.#isScrolling = false;
    this.#movesAtArrival = this.#movesAtRest = this.#moves;
  }

  #arrive(): void {
    this.#movesAtArrival = this.#moves;
    if (this.#isScrolling && !this.isSustained && this.#listener.arrived()) this.#rest();
  }

  #rest(): void {
    this.stop();
    this.#listener.rested();
  }
}
