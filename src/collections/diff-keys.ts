import { check } from '../observable/errors.js';
import type { ListChange } from './list-change.js';
import { planChanges } from './plan-changes.js';
import { finish, loop, type Work } from './work.js';

/** How one list of keys becomes another. Plain data, for `DiffObservableList.update`. */
export interface ListDiff {
  /** What the diff starts from, by which a stale one is recognised. */
  readonly oldKeys: readonly unknown[];
  /** For each new key, the index of its old one, or -1. */
  readonly origins: number[];
}

type Keys = readonly unknown[];

/** A Map rehashes all its keys in one go when it grows, which would make a long task of a larger one. */
const KEYS_PER_MAP = 1 << 17;

/** SameValueZero, the equality of a Map. */
export function sameKey(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** For each new key, the index of its old one, or -1. Between the common ends, equal keys are paired in order. */
export function* matchKeys(oldKeys: Keys, newKeys: Keys): Work<number[]> {
  let start = 0;
  let oldEnd = oldKeys.length;
  let end = newKeys.length;
  const origins = new Array<number>(end).fill(-1);
  const shorter = Math.min(oldEnd, end);
  yield* loop(0, shorter, (i) => {
    if (i === start && sameKey(oldKeys[i], newKeys[i])) origins[i] = start++;
  });
  yield* loop(start, shorter, () => {
    if (sameKey(oldKeys[oldEnd - 1], newKeys[end - 1])) origins[--end] = --oldEnd;
  });

  const nextEqual = new Int32Array(oldEnd);
  for (let low = start; low < oldEnd && start < end; low += KEYS_PER_MAP) {
    const high = Math.min(oldEnd, low + KEYS_PER_MAP);
    const firstUnused = new Map<unknown, number>();
    yield* loop(low, high, (n) => {
      const i = high - 1 - (n - low);
      nextEqual[i] = firstUnused.get(oldKeys[i]) ?? -1;
      firstUnused.set(oldKeys[i], i);
    });
    yield* loop(start, end, (i) => {
      if (origins[i] >= 0) return;
      const origin = (origins[i] = firstUnused.get(newKeys[i]) ?? -1);
      if (origin >= 0) firstUnused.set(newKeys[i], nextEqual[origin]);
    });
  }
  return origins;
}

/** Compares two arrays of keys. It needs no list, so it can run in a Worker. */
export function diffKeys(oldKeys: readonly unknown[], newKeys: readonly unknown[]): ListDiff {
  for (const keys of [oldKeys, newKeys]) check(keys?.length >= 0, 'an array of keys', keys);
  return { oldKeys: Array.from(oldKeys), origins: finish(matchKeys(oldKeys, newKeys)) };
}

/** The records that turn `oldItems` into `newItems`; a change where the key is the same and the instance is not. */
export function changesBetween<T>(
  oldItems: readonly T[],
  oldKeys: Keys,
  newItems: readonly T[],
  newKeys: Keys,
): ListChange<T>[] {
  const origins = finish(matchKeys(oldKeys, newKeys));
  return finish(planChanges(oldItems, newItems, origins, (from, to) => !Object.is(oldItems[from], newItems[to])));
}
