import { bisect } from './bisect.js';
import { finish, loop, type Work } from './work.js';

/** Marks with 1 a longest increasing subsequence of `values` from `start` up to `end`. Negative values are skipped. */
export function* markIncreasing(values: ArrayLike<number>, start: number, end: number): Work<Uint8Array> {
  // `tails[n]` is the index of the smallest value that ends a subsequence of n + 1 values.
  const tails: number[] = [];
  const previous = new Int32Array(end);
  const marks = new Uint8Array(end);
  yield* loop(start, end, (i) => {
    if (values[i] < 0) return;
    // Most values of most lists are in order, and need no search.
    const extendsLongest = values[tails[tails.length - 1] ?? i] < values[i];
    const length = extendsLongest ? tails.length : bisect(tails.length, (n) => values[tails[n]] < values[i]);
    previous[i] = length ? tails[length - 1] : -1;
    tails[length] = i;
  });
  for (let i = tails.pop() ?? -1; i >= 0; i = previous[i]) marks[i] = 1;
  return marks;
}

/** The indices of a longest increasing subsequence of `values`, in order. Negative values are skipped. */
export function longestIncreasing(values: readonly number[]): number[] {
  const marks = finish(markIncreasing(values, 0, values.length));
  return [...values.keys()].filter((i) => marks[i]);
}
