import { windowOf } from '../../base/window-of.js';

/** The time that a smooth scroll is given to begin. */
export const START_MS = 360;
/** A scroll that has gone this long without an event has ended. */
export const REST_MS = 90;

/**
 * Tells when a scroll has ended: no `postpone` has come for a while, nor in the two frames after that. On a busy page a
 * timer alone could fire between two frames of one scroll. `scrollend` cannot serve, since older WebKit lacks it, and it
 * also fires between the notches of a wheel and after each of our own corrections.
 */
export class RestTimer {
  readonly #element: Element;
  readonly #rested: () => void;
  #timer = 0;
  /** Counts the waits. Only the latest one may end in rest. */
  #waits = 0;

  constructor(element: Element, rested: () => void) {
    this.#element = element;
    this.#rested = rested;
  }

  /** Starts to wait anew. With a delay of 0, only the frames are awaited. */
  postpone(delay = REST_MS): void {
    this.cancel();
    const wait = this.#waits;
    const view = windowOf(this.#element);
    const awaitFrames = (): number =>
      view.requestAnimationFrame(() => view.requestAnimationFrame(() => wait === this.#waits && this.#rested()));
    if (delay > 0) this.#timer = setTimeout(awaitFrames, delay);
    else awaitFrames();
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#waits++;
  }
}
