/** A computation that can be paused at each `yield`, so that one implementation serves `update` and `updateAsync`. */
export type Work<T = void> = Generator<void, T, void>;

const STEPS_BETWEEN_PAUSES = 256;

/** Calls `step` for each index from `start` up to `end`. */
export function* loop(start: number, end: number, step: (index: number) => unknown): Work {
  while (start < end) {
    const pause = Math.min(end, start + STEPS_BETWEEN_PAUSES);
    while (start < pause) step(start++);
    yield;
  }
}

/** Runs `work` to its end without a pause. */
export function finish<T>(work: Work<T>): T {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

/**
 * Call with the number of long-lived objects made so far. V8 pauses to copy the survivors among its newest objects,
 * for up to 100 ms if they all survive. Garbage between them turns that into several short pauses.
 */
export function paceCollector(made: number): void {
  if (made > 100_000 && made % 100 === 0) new Array(8000).fill(0);
}
