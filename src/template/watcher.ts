import { effect } from '@preact/signals-core';
import { Job } from './scheduler.js';
import { Subscription } from './subscription.js';

interface Effect {
  dispose(): void;
  subscription?: Subscription;
}

// The reader reaches the effect through this variable, because an effect that closed over it would hold the view.
let reader: (effect: Effect) => void;

/** An effect's first run is the read. Its second reads nothing, which unsubscribes it, and schedules the job. */
function readOrNotify(this: Effect): void {
  if (this.subscription) return this.subscription.notify();
  const read = reader;
  reader = undefined!;
  read(this);
}

/** A job that is scheduled when an observable that it read changes. */
export class Watcher extends Job {
  readonly #subscription = new Subscription(this);

  /** Returns the result of `read`, and follows what it reads in place of what the last call read. */
  track<T>(read: () => T): T {
    let result!: T;
    reader = (effect) => {
      effect.subscription = this.#subscription;
      result = read();
      this.#subscription.replace(effect);
    };
    effect(readOrNotify);
    return result;
  }

  override stop(): void {
    super.stop();
    this.#subscription.replace();
  }
}
