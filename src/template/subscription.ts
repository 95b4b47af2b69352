import type { Job } from './scheduler.js';

/** What feeds a subscription. It must not refer to the job. */
interface Feed {
  dispose(): void;
}

let abandoned: FinalizationRegistry<Subscription> | undefined;

/** The only path from an observable to a job. It is weak, so a view model never keeps a view alive. */
export class Subscription extends WeakRef<Job> {
  #feed: Feed | undefined;

  constructor(job: Job) {
    super(job);
    if (job.owner.element) return;
    abandoned ??= new FinalizationRegistry((subscription) => subscription.replace());
    abandoned.register(job, this);
  }

  /** Schedules the job, if it still exists. */
  notify(): void {
    this.deref()?.schedule();
  }

  /** Ends the current feed and holds the next. */
  replace(feed?: Feed): void {
    this.#feed?.dispose();
    this.#feed = feed;
  }
}
