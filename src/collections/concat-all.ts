import { MAX_ARGUMENTS } from './list-change.js';

/** A new array of the items of any number of arrays. A sparse array stays sparse. */
export function concatAll<T>(arrays: readonly (readonly T[])[]): T[] {
  if (arrays.length <= MAX_ARGUMENTS) return ([] as T[]).concat(...arrays);
  const half = arrays.length >> 1;
  return concatAll(arrays.slice(0, half)).concat(concatAll(arrays.slice(half)));
}
