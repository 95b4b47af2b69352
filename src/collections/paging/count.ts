/** An edit's effect on the number of rows. */
interface Step {
  readonly by: number;
  /** Where in the list it was made. */
  readonly index: number;
  readonly time: number;
  /** The time of the first request whose reply has shown that the server has made it too. */
  confirmedAt?: number;
}

/** Older steps are taken to have reached the server. */
const MAX_STEPS = 1000;

/**
 * Works out which of our edits a reply does not show yet, from its total. The server may have made an edit before we did, as
 * with a push, or may make it much later. A wrong guess costs only requests, since pages are joined by their keys.
 */
export class CountedEdits {
  #steps: Step[] = [];
  /** Those that the last reply lacked. */
  #lacking: Step[] = [];

  get areOpen(): boolean {
    return this.#lacking.length > 0;
  }

  add(by: number, index: number, time: number): void {
    if (by !== 0 && this.#steps.push({ by, index, time }) > 2 * MAX_STEPS) this.#steps.splice(0, MAX_STEPS);
  }

  /** Gives our total after a reply. `ours` is what it was, and `askedAt` the time of the request. */
  reconcile(theirs: number, ours: number | undefined, askedAt: number): number {
    const open = this.#steps.filter(({ confirmedAt = Infinity }) => confirmedAt > askedAt);
    // Edits reach the server in order, so it lacks the last few: the fewest that explain its total.
    let [start, total] = [open.length, theirs];
    while (total !== ours && start > 0) total += open[--start].by;
    this.#lacking = total === ours ? open.slice(start) : open.filter(({ time }) => time > askedAt);
    for (const step of open.slice(0, open.length - this.#lacking.length)) {
      if (step.time < askedAt) step.confirmedAt = askedAt;
    }
    return Math.max(0, theirs + this.shiftAt(Infinity));
  }

  /** What to add to an index of the last reply to get ours. */
  shiftAt(index: number): number {
    return this.#lacking.reduce((sum, step) => sum + (step.index < index ? step.by : 0), 0);
  }

  /** Call when no request is open. */
  dropConfirmed(): void {
    this.#steps = this.#steps.filter(({ confirmedAt }) => confirmedAt === undefined);
  }
}
