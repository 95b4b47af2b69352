import type { LoggedChange } from './list-change.js';
import { markIncreasing } from './longest-increasing.js';
import { loop, type Work } from './work.js';

/** How an item that stays differs from what it was: not at all (false), in its contents, or only in its identity. */
type Difference = boolean | 'quiet';

/**
 * For a comparison of only some items of a list: how many of the others, which stay as they are, come before each old
 * item and each new one.
 */
interface Gaps {
  readonly old: readonly number[];
  readonly new: readonly number[];
}

/**
 * Turns a matching into records: removals, then the fewest moves, then insertions and changes, with runs joined.
 * `origins` has, for each new item, the index of the old item that it continues, or -1.
 *
 * The longest subsequence that is already in order stays, and each other item moves behind the one that precedes it in
 * the new order. A move's indices depend on all moves before it, so a Fenwick tree counts the items at each old
 * position; a moved item counts at the position of the last item that stayed.
 */
export function* planChanges<T>(
  oldItems: readonly T[],
  newItems: readonly T[],
  origins: readonly number[],
  differs: (oldIndex: number, newIndex: number) => Difference,
  detectMoves = true,
  gaps?: Gaps,
): Work<LoggedChange<T>[]> {
  const changes: LoggedChange<T>[] = [];
  let last: LoggedChange<T> | undefined;
  const record = (type: 'insert' | 'remove' | 'change', index: number, item: T, quiet?: true): void => {
    const run = last?.type === type && last?.quiet === quiet && last;
    if (run && index === run.index + (type === 'remove' ? 0 : run.items.length)) {
      (run.items as T[]).push(item);
    } else {
      changes.push((last = { type, index, items: [item] }));
      if (quiet) changes.at(-1)!.quiet = true;
    }
  };

  const oldGap = (i: number): number => (gaps ? gaps.old[i] : 0);
  const newGap = (i: number): number => (gaps ? gaps.new[i] : 0);
  // An item that has passed any of the others must move.
  const mayStay = gaps
    ? origins.map((origin, i) => (origin >= 0 && oldGap(origin) === newGap(i) ? origin : -1))
    : origins;

  let start = 0;
  let oldEnd = oldItems.length;
  let end = newItems.length;
  while (mayStay[start] === start) start++;
  while (end > start && oldEnd > start && mayStay[end - 1] === oldEnd - 1) {
    end--;
    oldEnd--;
  }
  const stays = yield* markIncreasing(mayStay, start, end);
  const isNew = (i: number): boolean => origins[i] < 0 || (!detectMoves && i >= start && stays[i] === 0);

  const kept = new Uint8Array(oldEnd);
  const tree = new Int32Array(oldEnd - start + 2);
  const add = (position: number, amount: number): void => {
    for (let i = position - start + 2; i < tree.length; i += i & -i) tree[i] += amount;
  };
  const countThrough = (position: number): number => {
    let count = start;
    for (let i = position - start + 2; i; i -= i & -i) count += tree[i];
    return count;
  };

  let index = start;
  yield* loop(start, end, (i) => isNew(i) || (kept[origins[i]] = 1));
  yield* loop(start, oldEnd, (i) => {
    if (!kept[i]) return record('remove', index + oldGap(i), oldItems[i]);
    tree[i - start + 2] = 1;
    index++;
  });
  // Summing the counts upwards takes one pass, where adding them one by one would take a climb each.
  yield* loop(1, tree.length, (i) => i + (i & -i) < tree.length && (tree[i + (i & -i)] += tree[i]));

  let anchor = start - 1;
  yield* loop(start, end, (i) => {
    if (stays[i]) anchor = origins[i];
    if (stays[i] || isNew(i)) return;
    while (anchor + 1 < oldEnd && oldGap(anchor + 1) < newGap(i)) anchor++;
    add(origins[i], -1);
    const from = countThrough(origins[i] - 1) + oldGap(origins[i]);
    const to = countThrough(anchor) + newGap(i);
    add(anchor, 1);
    // The next item of a block that moves forward has slid into the place of the first.
    const shift = from < to ? 1 : 0;
    if (last?.type === 'move' && from === last.from + (shift ? 0 : last.count) && to === last.to + last.count - shift) {
      last.count++;
      last.to -= shift;
    } else {
      changes.push((last = { type: 'move', from, to, count: 1 }));
    }
  });

  yield* loop(0, newItems.length, (i) => {
    if (isNew(i)) return record('insert', i + newGap(i), newItems[i]);
    const difference = differs(origins[i], i);
    if (difference) record('change', i + newGap(i), newItems[i], difference === 'quiet' || undefined);
  });
  return changes;
}
