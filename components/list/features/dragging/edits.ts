import { batch } from '@preact/signals-core';
import type { ObservableList } from '../../../../src/collections/observable-list.js';
import { sameItems } from '../../../../src/collections/same-items.js';
import type { Branch, Place } from './outline.js';

/** What a drop does to one branch. The indexes are those from before it. */
export interface Edit {
  readonly branch: Branch;
  /** Ascending. */
  readonly removed: number[];
  at: number;
  inserted: readonly unknown[];
}

/** The edits that take the items at some places away, given in the order of each branch, and put `items` in a gap. */
export function editsFor(removed: readonly Place[], gap?: Place, items: readonly unknown[] = []): Edit[] {
  const edits = new Map<Branch, Edit>();
  const editOf = (branch: Branch): Edit =>
    edits.get(branch) ?? edits.set(branch, { branch, removed: [], at: 0, inserted: [] }).get(branch)!;
  for (const { branch, index } of removed) editOf(branch).removed.push(index);
  if (gap && items.length > 0) {
    Object.assign(editOf(gap.branch), { at: Math.min(gap.index, gap.branch.length), inserted: items });
  }
  return [...edits.values()];
}

/** The items of a branch as they are after an edit. */
export function editedCopy({ branch, removed, at, inserted }: Edit): unknown[] {
  const gone = new Set(removed);
  const between = (start: number, end: number): unknown[] => {
    const items = [];
    for (let index = start; index < end; index++) if (!gone.has(index)) items.push(branch.at(index));
    return items;
  };
  return between(0, at).concat(inserted, between(at, branch.length));
}

/** Makes an edit in place. Items that only change their order are moved, so that listeners see just that. */
export function editList(list: ObservableList<unknown>, { removed, at, inserted }: Edit): void {
  const before = runsOf(removed.filter((index) => index < at));
  const after = runsOf(removed.filter((index) => index >= at));
  const isMove = sameItems(
    inserted,
    removed.map((index) => list.at(index)),
  );
  batch(() => {
    let [start, end] = [at, at];
    if (isMove) {
      for (const [from, count] of before.reverse()) list.move(from, (start -= count), count);
      for (const [from, count] of after) list.move(from, (end += count) - count, count);
      return;
    }
    for (const [from, count] of after.reverse()) list.splice(from, count);
    list.insertAll(at, inserted);
    for (const [from, count] of before.reverse()) list.splice(from, count);
  });
}

function runsOf(ascending: readonly number[]): [start: number, count: number][] {
  const runs: [number, number][] = [];
  for (const index of ascending) {
    const last = runs.at(-1);
    if (last && last[0] + last[1] === index) last[1]++;
    else runs.push([index, 1]);
  }
  return runs;
}
