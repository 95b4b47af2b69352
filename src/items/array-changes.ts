import { changesBetween } from '../collections/diff-keys.js';
import { shifted, type ListChange } from '../collections/list-change.js';
import type { ItemSource } from './item-source.js';

type Items = readonly unknown[];

/**
 * The changes from one array of items to the next, by key. A framework gives a new array for every edit, so the
 * instances that both have at their ends are passed over without asking for their keys.
 */
export function arrayChanges(old: Items, next: Items, source: ItemSource): ListChange<unknown>[] {
  const shorter = Math.min(old.length, next.length);
  const keyMayUseIndex = source.getKey && source.getKey.length !== 1;
  const start = commonStart(old, next, shorter);
  const tail = keyMayUseIndex ? 0 : commonEnd(old, next, shorter - start);

  const [from, to] = [old, next].map((items) => items.slice(start, items.length - tail));
  // Items that were only added, or only removed, need no keys either.
  if (from.length === 0) return to.length === 0 ? [] : [{ type: 'insert', index: start, items: to }];
  if (to.length === 0) return [{ type: 'remove', index: start, items: from }];
  const keys = (items: Items): Items => (source.getKey ? items.map((item, i) => source.keyOf(item, start + i)) : items);
  return shifted(changesBetween(from, keys(from), to, keys(to)), start);
}

/** How many instances, up to `limit`, two arrays have in common at their starts. */
function commonStart(a: Items, b: Items, limit: number): number {
  let count = 0;
  while (count < limit && a[count] === b[count]) count++;
  return count;
}

function commonEnd(a: Items, b: Items, limit: number): number {
  const [lastOfA, lastOfB] = [a.length - 1, b.length - 1];
  let count = 0;
  while (count < limit && a[lastOfA - count] === b[lastOfB - count]) count++;
  return count;
}
