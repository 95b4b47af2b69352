import { untracked } from '@preact/signals-core';
import { watch } from './graph.js';

/** A place in a log. It holds what was added after it. */
export interface Cursor<T> {
  records: readonly T[] | undefined;
  next: Cursor<T> | undefined;
}

function newCursor<T>(): Cursor<T> {
  return { records: undefined, next: undefined };
}

const MAX_UNREAD = 1000;

/**
 * The history of an observable, as a chain that only its readers hold. Each reader goes at its own pace, which keeps
 * the records in order when a listener makes changes or throws, and the observable need not know who reads.
 */
export class Log<T> {
  #end: Cursor<T> | undefined;
  #count = 0;

  get end(): Cursor<T> {
    return (this.#end ??= newCursor());
  }

  add(records: readonly T[]): void {
    const last = this.#end;
    if (!last || !records.length) return;
    last.records = records;
    this.#end = last.next = newCursor();
    // Listeners are up to date by the next microtask. Whoever is not must not hold an endless history.
    if (++this.#count % MAX_UNREAD === 0) queueMicrotask(() => (last.next = undefined));
  }

  /** Makes every reader start afresh. */
  forget(): void {
    this.#end = undefined;
  }

  /** The records after `cursor`, or undefined if they are no longer known. */
  since(cursor: Cursor<T> | undefined): readonly T[] | undefined {
    if (cursor?.next === this.end) return cursor.records;
    const records: T[] = [];
    for (; cursor?.next; cursor = cursor.next) for (const record of cursor.records!) records.push(record);
    return cursor === this.end ? records : undefined;
  }

  /** Calls `listener` with the new records, if there are any, whenever something that `update` reads has changed. */
  listen(update: () => void, listener: (records: readonly T[]) => void): () => void {
    untracked(update);
    let cursor = this.end;
    return watch(update, () => {
      const records = this.since(cursor);
      cursor = this.end;
      if (records?.length) listener(records);
    });
  }
}
