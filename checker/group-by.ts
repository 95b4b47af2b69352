import { pushTo } from '../src/collections/push-to.js';

/** As `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) pushTo(groups, keyOf(item), item);
  return groups;
}
