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
