import type { Source } from '../observable/brands.js';
import { withOperators, type Operators } from '../observable/operators.js';
import { ObservableList } from './observable-list.js';
import { ObservableMap } from './observable-map.js';

/** On a computed list, `filter` is the operator if its function takes no argument, and the read method otherwise. */
export type ComputedList<T> = Operators<Iterable<T>> & ObservableList<T>;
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
