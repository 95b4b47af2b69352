import { signal } from '@preact/signals-core';
import { TRACK } from './brands.js';
import { notify, track } from './graph.js';

/** A source without a value. */
export class ObservableEvent {
  readonly #fired = signal<unknown>();

  fire(): void {
    notify(this.#fired);
  }

  [TRACK](): void {
    track(this.#fired);
  }

  get [Symbol.toStringTag](): string {
    return 'ObservableEvent';
  }
}
