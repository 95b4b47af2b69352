import { effect, signal, untracked, type Signal, type SignalOptions } from '@preact/signals-core';
import { track } from './graph.js';

const FAULT = Symbol();
const tokens = new WeakMap<object, object>();

/** What stands for a key. An item itself must not be held, since it may refer to its row's nodes. */
function tokenOf(key: unknown): unknown {
  if (typeof key !== 'object' || !key) return key;
  return tokens.get(key) ?? tokens.set(key, {}).get(key);
}

/**
 * Lets many effects compare one changing value, each with a key of its own, as rows do in `item.id === selectedId`.
 * A change wakes only those whose key is the old or the new value. It follows the value only while it has readers.
 */
export class Comparison {
  readonly #read: () => unknown;
  /** By token. A signal holds its token, so that the hooks can find its entry, and fires by taking another value. */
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
        if (waiting.get(this.value) === this) waiting.delete(this.value);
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
    const token = tokenOf(key);
    track(this.#waiting.get(token) ?? signal(token, this.#hooks));
    return this.#value === key;
  }

  #become(value: unknown): void {
    const old = this.#value;
    if (Object.is(value, old)) return;
    this.#value = value;
    if (value === FAULT) for (const token of [...this.#waiting.keys()]) this.#wake(token);
    this.#wake(tokenOf(old));
    this.#wake(tokenOf(value));
  }

  #wake(token: unknown): void {
    const woken = this.#waiting.get(token);
    this.#waiting.delete(token);
    if (woken) woken.value = {};
  }
}
