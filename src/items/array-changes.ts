import { changesBetween } from '../collections/diff-keys.js';
import type { ListChange } from '../collections/protocol.js';
import type { ItemSource } from './item-source.js';

type Items = readonly unknown[];

/**
 * The changes from one array of items to the next, by key. A framework gives a new array for every edit, so the
 * instances that both have at their ends are passed over without asking for their keys.
 */
export function arrayChanges(old: Items, next: Items, source: ItemSource): ListChange<unknown>[] {
  const shorter = Math.min(old.length, next.length);
  let start = 0;
  let tail = 0;
  while (start < shorter && old[start] === next[start]) start++;
  const keyMayUseIndex = source.getKey && source.getKey.length !== 1;
  while (!keyMayUseIndex && start + tail < shorter && old[old.length - 1 - tail] === next[next.length - 1 - tail])
    tail++;

  const [from, to] = [old, next].map((items) => items.slice(start, items.length - tail));
  const keys = (items: Items): Items => (source.getKey ? items.map((item, i) => source.keyOf(item, start + i)) : items);
  return changesBetween(from, keys(from), to, keys(to)).map((change) =>
    change.type === 'move'
      ? { ...change, from: change.from + start, to: change.to + start }
      : { ...change, index: change.index + start },
  );
}
