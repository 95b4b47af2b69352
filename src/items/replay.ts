import { replaceRange, stretchOf } from '../collections/list-change.js';
import { longestIncreasing } from '../collections/longest-increasing.js';
import type { ListChange } from '../collections/protocol.js';
import { pushTo } from '../collections/push-to.js';
import { mapIndex } from '../geometry/map-index.js';
import type { ItemSource } from './item-source.js';
import type { Row } from './row.js';

type Change = ListChange<unknown>;

/**
 * Applies changes to rows, without touching the DOM: each row learns where its item is now, and
 * whether that left, was moved or was replaced. Returns the remaining rows in order. `complete` says that every item has a row.
 *
 * An item that is removed and later inserted again gets its old row back, so that `replaceAll`, a sort or a new list
 * with the same items keeps nodes, focus and scroll position.
 */
export function replay(rows: readonly Row[], changes: readonly Change[], complete: boolean, source: ItemSource): Row[] {
  const removed = new Removed(source);
  const remaining = (complete ? replayInSlots : replayByIndex)(rows, changes, removed);
  if (removed.revived) {
    // No move record says which of these rows moved, so the fewest that explain the new order did.
    for (const row of remaining) row.itemMoved();
    for (const i of longestIncreasing(remaining.map((row) => row.index))) remaining[i].markInPlace();
  }
  return remaining;
}

/** The rows whose items have left the list, by key. */
class Removed {
  revived = false;
  #unsorted: Row[] = [];
  readonly #byKey = new Map<unknown, Row[]>();

  constructor(readonly source: ItemSource) {}

  add(row: Row): void {
    row.itemLeft();
    this.#unsorted.push(row);
  }

  /** For a row whose item was replaced. If the key is another, the row leaves, since its item may turn up elsewhere. */
  replace(row: Row, item: unknown, index: number): boolean {
    const { source } = this;
    const keyed = !!source.getKey && item !== undefined && row.item !== undefined;
    const leaves = keyed && !Object.is(source.keyOf(item, index), row.key);
    row.itemReplaced();
    if (leaves) this.add(row);
    return leaves;
  }

  /** Calls `found` for each of the items that has a removed row. It returns false if that item has a row already. */
  revive({ index, items }: Exclude<Change, { type: 'move' }>, found: (row: Row, offset: number) => boolean): void {
    if (!Array.isArray(items)) return;
    const byKey = this.#byKey;
    for (const row of this.#unsorted.reverse()) pushTo(byKey, row.key, row);
    this.#unsorted = [];
    for (let i = 0; i < items.length && byKey.size > 0; i++) {
      if (items[i] === undefined && !(i in items)) return; // The placeholders of a paged list.
      if (items[i] === undefined && this.source.getKey) continue;
      const key = this.source.keyOf(items[i], index + i);
      const same = byKey.get(key);
      if (!same || !found(same.at(-1)!, i)) continue;
      same.pop();
      this.revived = true;
      if (same.length === 0) byKey.delete(key);
    }
  }
}

/** With a row for every item, a change is a splice, and positions are counted once at the end. */
function replayInSlots(rows: readonly Row[], changes: readonly Change[], removed: Removed): Row[] {
  const slots: (Row | undefined)[] = [...rows];
  for (const change of changes) {
    if (change.type === 'move') {
      const block = slots.splice(change.from, change.count);
      for (const row of block) if (row) row.itemMoved();
      replaceRange(slots, change.to, 0, block);
    } else if (change.type === 'insert') {
      const block = new Array<Row | undefined>(change.items.length);
      removed.revive(change, (row, offset) => !!(block[offset] = row));
      replaceRange(slots, change.index, 0, block);
    } else if (change.type === 'remove') {
      slots.splice(change.index, change.items.length).forEach((row) => row && removed.add(row));
    } else {
      const { index, items } = change;
      for (let i = index; i < index + items.length; i++) {
        if (slots[i] && removed.replace(slots[i]!, items[i - index], i)) slots[i] = undefined;
      }
      removed.revive(change, (row, offset) => (slots[index + offset] ??= row) === row);
    }
  }
  let count = 0;
  for (let index = 0; index < slots.length; index++) {
    const row = slots[index];
    if (!row) continue;
    row.itemShifted(index);
    slots[count++] = row;
  }
  slots.length = count;
  return slots as Row[];
}

/** With a few rows of a long list, each of them is taken through each change. */
function replayByIndex(rows: readonly Row[], changes: readonly Change[], removed: Removed): Row[] {
  for (const change of changes) {
    const [start, count] = stretchOf(change);
    for (const row of rows) {
      const position = row.nextIndex;
      if (position < 0) continue;
      const affected = position >= start && position < start + count;
      row.itemShifted(mapIndex(position, change));
      if (affected && change.type === 'remove') removed.add(row);
      if (affected && change.type === 'move') row.itemMoved();
      if (affected && change.type === 'change') removed.replace(row, change.items[position - start], position);
    }
    if (change.type === 'move' || change.type === 'remove') continue;
    removed.revive(change, (row, offset) => {
      const free = change.type === 'insert' || !rows.some(({ nextIndex }) => nextIndex === start + offset);
      if (free) row.itemShifted(start + offset);
      return free;
    });
  }
  return rows.filter((row) => row.nextIndex >= 0).sort((a, b) => a.nextIndex - b.nextIndex);
}
