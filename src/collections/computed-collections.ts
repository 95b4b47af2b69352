import type { Source } from '../observable/brands.js';
import { withOperators, type Operators } from '../observable/operators.js';
import { ObservableList } from './observable-list.js';
import { ObservableMap } from './observable-map.js';

interface EitherFilter<T> {
  /** The operator if `test` takes no argument, and otherwise the list's read method. */
  filter<F extends (item: T, index: number) => unknown>(test: F): Parameters<F>['length'] extends 0 ? this : T[];
}

export type ComputedList<T> = EitherFilter<T> & Operators<Iterable<T>> & ObservableList<T>;
export type ComputedMap<K, V> = Operators<Iterable<readonly [K, V]>> & ObservableMap<K, V>;

/** A list that `fn` mutates whenever a source fires. */
export function computeList<T>(fn: (list: ObservableList<T>) => unknown, ...sources: Source[]): ComputedList<T> {
  const list = new ObservableList<T>();
  return withOperators(list, fn, sources, (items: Iterable<T>) => list.replaceAll(items));
}

/** A map that `fn` mutates whenever a source fires. */
export function computeMap<K, V>(fn: (map: ObservableMap<K, V>) => unknown, ...sources: Source[]): ComputedMap<K, V> {
  const map = new ObservableMap<K, V>();
  return withOperators(map, fn, sources, (entries: Iterable<readonly [K, V]>) => {
    for (const [key, value] of entries) map.set(key, value);
  });
}
