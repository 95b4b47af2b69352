import { effect } from '@preact/signals-core';
import { Job } from './scheduler.js';
import { Subscription } from './subscription.js';

// The reader reaches the effect through this variable, because an effect that closed over it would hold the view.
let reader: (() => void) | undefined;

/** An effect's first run is the read. Its second reads nothing, which unsubscribes it, and schedules the job. */
function readOrNotify(this: Subscription): void {
  const read = reader;
  reader = undefined;
  if (read) read();
  else this.notify();
}

/** A job that is scheduled when an observable that it read changes. */
export class Watcher extends Job {
  readonly #subscription = new Subscription(this);

  /** Calls `read`, and follows what it reads in place of what the last call read. */
  track(read: () => void): void {
    reader = read;
    this.#subscription.replace(effect(readOrNotify.bind(this.#subscription)));
  }

  override stop(): void {
    super.stop();
    this.#subscription.replace();
  }
}
