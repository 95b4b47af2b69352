import { untracked } from '@preact/signals-core';
import { ExpressionError } from '../expression/error.js';
import type { Owner } from './owner.js';

/** A flush that needs this many rounds is watched, and a job that then causes as many more is a loop. */
const LOOP_LIMIT = 50;

/** Its `then` is a cheaper way to a microtask than `queueMicrotask`. */
const resolved = Promise.resolve();
let queue: Job[] = [];
let flushing = false;
let created = 0;

/** True inside `runInOwnMicrotask`, where no caller, such as React in its commit, can be halfway through its own work. */
export let inOwnMicrotask = false;

/** DOM work that runs at most once for any number of requests, in the next microtask. */
export class Job {
  /** Enclosing templates are created first, so this order lets them discard inner work before it runs. */
  readonly order = created++;
  queued = false;

  /** `label` quotes the work in errors. A subclass may override `action` instead of passing one. */
  constructor(
    readonly owner: Owner,
    readonly label: string,
    action?: () => void,
  ) {
    if (action) this.action = action;
  }

  protected action?(): void;

  /** Whether to let the jobs that were scheduled meanwhile go first. */
  waits?(): boolean;

  schedule(): void {
    if (this.queued) return;
    this.queued = true;
    if (queue.push(this) === 1 && !flushing) void resolved.then(() => runInOwnMicrotask(flush));
  }

  run(): void {
    this.queued = false;
    try {
      this.action!();
    } catch (error) {
      this.owner.report(error, this.label);
    }
  }

  stop(): void {
    this.queued = false;
  }
}

/** For the work of a microtask, which starts on an empty stack. */
export function runInOwnMicrotask<T>(action: () => T): T {
  inOwnMicrotask = true;
  try {
    return action();
  } finally {
    inOwnMicrotask = false;
  }
}

/** Runs every pending job now. Inside a job it does nothing, since the running flush will get to them. */
export function flush(): void {
  if (flushing || queue.length === 0) return;
  flushing = true;
  try {
    untracked(drain);
  } finally {
    flushing = false;
  }
}

function drain(): void {
  let triggers: Map<Owner, Map<string, number>> | undefined;
  for (let round = 0; queue.length > 0; round++) {
    if (round === LOOP_LIMIT) triggers = new Map();
    const jobs = queue.sort((a, b) => a.order - b.order);
    queue = [];
    for (const job of jobs) {
      if (!job.queued) continue;
      if (!triggers && job.waits?.()) {
        queue.push(job);
        continue;
      }
      // Counted by owner and label, because a loop may create a new job each time round.
      const count = triggers?.get(job.owner)?.get(job.label) ?? 0;
      if (count >= LOOP_LIMIT && round >= 2 * LOOP_LIMIT) {
        job.stop();
        const hint = 'It keeps changing a value that it depends on. Make the change in a listener instead.';
        job.owner.report(new ExpressionError('Endless update loop', hint), job.label);
        continue;
      }
      const waiting = queue.length;
      job.run();
      if (queue.length > waiting)
        triggers?.set(job.owner, (triggers.get(job.owner) ?? new Map()).set(job.label, count + 1));
    }
  }
}
