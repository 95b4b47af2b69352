import { longestIncreasing } from '../longest-increasing.js';
import { Gap, type Loaded, type PagedRows } from './paged-rows.js';

/** A reply by offset, with the edits applied. */
export interface Page<T> {
  readonly rows: readonly Loaded<T>[];
  /** The index at which it should start, by its offset. */
  readonly index: number;
  readonly isFirst: boolean;
  readonly isLast: boolean;
  /** How many rows the list should have. */
  readonly total: number;
}

export interface Joined<T> {
  /** The page's rows in the list. Those that were there already have kept their identity. */
  readonly rows: Loaded<T>[];
  readonly overwritten: Loaded<T>[];
}

/** Puts a page at its index, over whatever is there, and gives the list its length. */
export function putPage<T>(rows: PagedRows<T>, page: Page<T>): Joined<T> {
  const { total } = page;
  const index = Math.min(total, page.isFirst ? 0 : Math.max(0, page.isLast ? total - page.rows.length : page.index));
  const added = page.rows.slice(0, total - index);
  if (total !== rows.length) rows.isEndKnown = false;
  const overwritten = total < rows.length ? rows.splice(total, rows.length - total, 0) : [];
  const { length } = rows;
  const inside = added.slice(0, Math.max(0, length - index));
  if (inside.length > 0) overwritten.push(...rows.splice(index, inside.length, inside));
  rows.append(total - length, Math.max(index, length), added.slice(inside.length));
  if (added.length > 0) markEnds(rows, index, added.length, page.isFirst, page.isLast);
  else if (page.isLast) rows.isEndKnown = total === 0;
  return { rows: added, overwritten };
}

/**
 * Joins a page to the loaded rows by the keys that both have, which is right whatever the server has gained or lost in
 * between. `reach` is how far from its expected index such a row may be; one further away has moved. Rows that `yields`
 * accepts are overwritten, and others are pushed aside.
 */
export function joinPage<T>(
  rows: PagedRows<T>,
  page: Page<T>,
  reach: number,
  yields: (row: Loaded<T>) => boolean,
): Joined<T> {
  const indexes = page.rows.map(({ key }, i) => {
    const known = rows.withKey(key);
    const index = known && !known.isFloating ? rows.startOf(known) : -1;
    return Math.abs(index - page.index - i) <= reach ? index : -1;
  });
  const shared = longestIncreasing(indexes);
  const isShared = new Set(shared);
  page.rows.forEach(({ key }, i) => {
    const moved = !isShared.has(i) && rows.withKey(key);
    if (!moved) return;
    const index = rows.startOf(moved);
    const isJoined = moved.isFloating && rows.isJoinedAt(index) && rows.isJoinedAt(index + 1);
    rows.splice(index, 1, 0);
    rows.setJoinedAt(index, isJoined);
  });
  if (shared.length === 0) return putPage(rows, page);

  const joined = page.rows.map((row, i) => (isShared.has(i) ? rows.withKey(row.key)! : row));
  const overwritten: Loaded<T>[] = [];
  const replace = (start: number, end: number, from: number, to: number): void => {
    if (end > start || to > from) overwritten.push(...rows.splice(start, end - start, joined.slice(from, to)));
  };
  /** How far `count` new rows reach from an index, over unloaded rows and those that yield. */
  const room = (from: number, step: number, count: number): number => {
    const canTake = (slot = rows.slotAt(from + step * taken)): boolean =>
      !!slot && (slot instanceof Gap || yields(slot));
    let taken = 0;
    while (taken < count && canTake()) taken++;
    return taken;
  };
  const [first, last] = [shared[0], shared.at(-1)!];
  // A shared row at an end of the page may have moved there. Its old neighbour still counts only if the next one agrees.
  const areSideBySide = (a = -1, b = -1): boolean =>
    a >= 0 && b >= 0 && rows.startOf(joined[a]) + 1 === rows.startOf(joined[b]);
  const wasJoinedBefore = first === 0 && areSideBySide(first, shared[1]) && rows.isJoinedAt(rows.startOf(joined[0]));
  const end = rows.startOf(joined[last]) + 1;
  const wasJoinedAfter = last === joined.length - 1 && areSideBySide(shared.at(-2), last) && rows.isJoinedAt(end);
  replace(end, page.isLast ? rows.length : end + room(end, 1, joined.length - last - 1), last + 1, joined.length);
  for (let n = shared.length - 1; n > 0; n--) {
    replace(rows.startOf(joined[shared[n - 1]]) + 1, rows.startOf(joined[shared[n]]), shared[n - 1] + 1, shared[n]);
  }
  const start = rows.startOf(joined[first]);
  replace(page.isFirst ? 0 : start - room(start - 1, -1, first), start, 0, first);
  for (const i of shared) {
    joined[i].rank = page.rows[i].rank;
    if (joined[i].item !== page.rows[i].item) rows.setItem(joined[i], page.rows[i].item);
  }
  markEnds(
    rows,
    rows.startOf(joined[0]),
    joined.length,
    page.isFirst || wasJoinedBefore,
    page.isLast || wasJoinedAfter,
  );
  for (const row of joined.slice(1)) rows.seams.delete(row);
  return { rows: joined, overwritten };
}

function markEnds<T>(
  rows: PagedRows<T>,
  index: number,
  count: number,
  isJoinedBefore: boolean,
  isJoinedAfter: boolean,
): void {
  rows.setJoinedAt(index, isJoinedBefore);
  rows.setJoinedAt(index + count, isJoinedAfter);
}

/**
 * Makes the nearest gap before or after an index that many rows longer or shorter, as far as it can be. Returns how many
 * rows it could not make up for.
 */
export function resizeGap<T>(rows: PagedRows<T>, index: number, side: 'before' | 'after', by: number): number {
  const distanceTo = (gap: Gap): number =>
    side === 'before' ? index - 1 - rows.startOf(gap) : rows.startOf(gap) - index;
  const gaps = by === 0 ? [] : [...rows.gaps].filter((gap) => distanceTo(gap) >= 0);
  for (const gap of gaps.sort((a, b) => distanceTo(a) - distanceTo(b))) {
    const change = Math.max(by, -gap.weight);
    // At the far end, so that no unloaded row in view moves.
    const at = rows.startOf(gap) + (side === 'after' ? gap.weight + Math.min(change, 0) : 0);
    rows.splice(at, Math.max(-change, 0), Math.max(change, 0));
    if ((by -= change) === 0) break;
  }
  return by;
}
