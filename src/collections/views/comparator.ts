import type { LiveView } from './live-view.js';

export type Order<T> = (a: T, b: T) => number;

/** Stands for the sign of a call that threw. It outweighs any sign of the opposite call. */
const THREW = 3;

function isAnswer(sign: number): boolean {
  return Math.abs(sign) <= 1;
}

/**
 * Reads an order out of a user's `compare`, where one call may not tell it: `a > b ? 1 : -1` has no answer for a tie,
 * `a > b` none for "before", and `a.localeCompare(b)` throws for a null on the left but not on the right.
 */
export class Comparator<T> {
  readonly #compare: Order<T>;
  readonly #live: LiveView;

  constructor(compare: Order<T>, live: LiveView) {
    // Otherwise it would get this object as its `this`.
    this.#compare = compare.bind(undefined);
    this.#live = live;
  }

  /** -1 if `a` goes before `b`, 1 if after it, and 0 for a tie. It asks both ways round. */
  exact(a: T, b: T): number {
    const forward = this.#ask(a, b);
    const backward = this.#ask(b, a);
    // Of two items that cannot be compared, the one at fault goes last, which keeps all the others in order.
    const blame = isAnswer(forward) && isAnswer(backward) ? 0 : this.#faultOf(a) - this.#faultOf(b);
    return Math.sign(blame || (forward || 0) - (backward || 0));
  }

  /**
   * An order of handles to items that takes one call of `compare` where `exact` takes two, and usually agrees with it.
   * Ties fall to `tiebreak`. `sample` is any of the handles.
   */
  guessing<H>(sample: H, itemOf: (handle: H) => T, tiebreak: Order<H>): Order<H> {
    const tie = this.#signOfTie(itemOf(sample));
    const guess = (a: T, b: T): number => {
      const sign = this.#ask(a, b);
      return isAnswer(sign) ? sign : this.exact(a, b);
    };
    // A `compare` that answers a tie with 1 or -1 is asked the way round in which that answer is the tiebreak's.
    return (a, b) =>
      (tie && tie * tiebreak(a, b) < 0 ? -guess(itemOf(b), itemOf(a)) : guess(itemOf(a), itemOf(b))) || tiebreak(a, b);
  }

  #signOfTie(item: T): number {
    try {
      return item === undefined ? 0 : Math.sign(this.#compare(item, item));
    } catch {
      // It is no fault unless the item also fails with another.
      return 0;
    }
  }

  /** 1 for an item that cannot be compared even with itself, and 2 for undefined, which an array puts after all else. */
  #faultOf(item: T): number {
    if (item === undefined) return 2;
    return isAnswer(this.#ask(item, item)) ? 0 : 1;
  }

  /** The sign of one call, NaN if that gives no number, or `THREW`. */
  #ask(a: T, b: T): number {
    if (a === undefined || b === undefined) return NaN;
    try {
      const result = this.#compare(a, b);
      return result < 0 ? -1 : result > 0 ? 1 : result >= 0 ? 0 : NaN;
    } catch (cause) {
      this.#live.callbackThrew(cause);
      return THREW;
    }
  }
}
