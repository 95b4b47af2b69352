import { effect, signal, untracked, type Signal, type SignalOptions } from '@preact/signals-core';
import { track } from './graph.js';

const FAULT = Symbol();

/**
 * Lets many effects compare one changing value, each with a key of its own, as rows do in `item.id === selectedId`.
 * A change wakes only those whose key is the old or the new value. It follows the value only while it has readers.
 */
export class Comparison {
  readonly #read: () => unknown;
  /** Each signal holds its key, until it fires. */
  readonly #waiting = new Map<unknown, Signal<unknown>>();
  readonly #hooks: SignalOptions<unknown>;
  /** A path may have come to lead elsewhere without notice, so each reading makes the effect follow it anew. */
  readonly #asked = signal(0);
  #readings = 0;
  #value: unknown;

  constructor(read: () => unknown) {
    const waiting = this.#waiting;
    let readers = 0;
    let stop: () => void;
    const follow = (): void => {
      track(this.#asked);
      try {
        this.#become(read());
      } catch {
        // Each reader reports the fault when it reads again.
        this.#become(FAULT);
      }
    };
    this.#read = read;
    this.#hooks = {
      watched(): void {
        if (readers++ === 0) stop = effect(follow);
        waiting.set(this.value, this);
      },
      unwatched(): void {
        if (--readers === 0) stop();
        const key = this.value;
        if (waiting.get(key) === this) waiting.delete(key);
      },
    };
  }

  /** Whether the value is `key`. The running effect is woken when that may have changed. */
  equals(key: unknown): boolean {
    this.#asked.value = ++this.#readings;
    try {
      // Inside a batch, the value may be ahead of the effect that follows it.
      this.#become(untracked(this.#read));
    } catch {
      return this.#read() === key;
    }
    track(this.#waiting.get(key) ?? signal(key, this.#hooks));
    return this.#value === key;
  }

  #become(value: unknown): void {
    const old = this.#value;
    if (Object.is(value, old)) return;
    this.#value = value;
    if (value === FAULT) for (const key of [...this.#waiting.keys()]) this.#wake(key);
    this.#wake(old);
    this.#wake(value);
  }

  #wake(key: unknown): void {
    const woken = this.#waiting.get(key);
    this.#waiting.delete(key);
    if (woken) woken.value = {};
  }
}
