/** One step in the history of a list. Replaying the steps in order on a copy reproduces the list. */
export type ListChange<T> =
  | { type: 'insert'; index: number; items: readonly T[] }
  | { type: 'remove'; index: number; items: readonly T[] }
  | { type: 'change'; index: number; items: readonly T[] }
  | { type: 'move'; from: number; to: number; count: number };

/**
 * A `quiet` change swaps items for instances with the same contents. Rows and derived lists need to know of it, and
 * `onChange` listeners are spared.
 */
export type LoggedChange<T> = ListChange<T> & { quiet?: boolean };

/** The most items that are passed as arguments in one call; engines overflow their stack at about 100,000. */
export const MAX_ARGUMENTS = 1000;

/** Replaces `count` elements of `array` by any number of `items`, in place. */
export function replaceRange<T>(array: T[], index: number, count: number, items: readonly T[]): void {
  if (items.length < MAX_ARGUMENTS) {
    array.splice(index, count, ...items);
  } else {
    const tail = items.concat(array.slice(index + count));
    array.length = index + tail.length;
    for (let i = 0; i < tail.length; i++) array[index + i] = tail[i];
  }
}

/** The index and number of the items that a change brings, or that it removes, replaces or moves from there. */
export function stretchOf(change: ListChange<unknown>): [start: number, count: number] {
  return change.type === 'move' ? [change.from, change.count] : [change.index, change.items.length];
}

/** The same changes for a list that has `offset` more items in front. */
export function shifted<T>(changes: readonly ListChange<T>[], offset: number): ListChange<T>[] {
  return changes.map((change) =>
    change.type === 'move'
      ? { ...change, from: change.from + offset, to: change.to + offset }
      : { ...change, index: change.index + offset },
  );
}
