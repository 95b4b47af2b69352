import type { Job } from './scheduler.js';

let abandoned: FinalizationRegistry<Subscription> | undefined;

/** The only path from an observable to a job. It is weak, so a view model never keeps a view alive. */
export class Subscription {
  readonly #job: WeakRef<Job>;
  #unsubscribe: (() => void) | undefined;

  constructor(job: Job) {
    this.#job = new WeakRef(job);
    if (job.owner.element) return;
    abandoned ??= new FinalizationRegistry((subscription) => subscription.replace());
    abandoned.register(job, this);
  }

  /** Schedules the job, if it still exists. */
  notify(): void {
    this.#job.deref()?.schedule();
  }

  /** Ends the current subscription and holds the next. `unsubscribe` must not refer to the job. */
  replace(unsubscribe?: () => void): void {
    this.#unsubscribe?.();
    this.#unsubscribe = unsubscribe;
  }
}
