import type { ListChange } from '../collections/protocol.js';

/** The first index that a change touches. */
export function firstTouched(change: ListChange<unknown>): number {
  return change.type === 'move' ? Math.min(change.from, change.to) : change.index;
}

/** Where the item at `index` is after a change, or -1 if it was removed. */
export function mapIndex(index: number, change: ListChange<unknown>): number {
  if (change.type === 'move') {
    const { from, to, count } = change;
    if (index >= from && index < from + count) return index - from + to;
    const without = index > from ? index - count : index;
    return without >= to ? without + count : without;
  }
  if (index < change.index || change.type === 'change') return index;
  const count = change.items.length;
  if (change.type === 'insert') return index + count;
  return index < change.index + count ? -1 : index - count;
}

/** `mapIndex` for several changes in turn. */
export function mapThrough(index: number, changes: readonly ListChange<unknown>[]): number {
  for (const change of changes) if (index >= 0) index = mapIndex(index, change);
  return index;
}

/** Where the place at `index` is after some changes: it stays with its neighbours, whatever became of its item. */
export function mapPlace(index: number, changes: readonly ListChange<unknown>[]): number {
  // How deep into a removed block the place was. Items that replace the block give it back.
  let depth = -1;
  for (const change of changes) {
    if (change.type === 'move' || change.type === 'change') continue;
    if (change.type === 'insert' && depth >= 0 && change.index === index) {
      const regained = Math.min(depth, change.items.length);
      index += regained;
      depth -= regained;
      continue;
    }
    const mapped = mapIndex(index, change);
    if (mapped < 0) depth = Math.max(depth, 0) + index - change.index;
    index = mapped < 0 ? change.index : mapped;
  }
  return index;
}
