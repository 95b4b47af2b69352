import { untracked } from '@preact/signals-core';
import { watch } from './graph.js';

/** A place in a log. It holds what was added after it. */
export interface Cursor<T> {
  records: readonly T[] | undefined;
  next: Cursor<T> | undefined;
  /** In place of `next`, where one stretch of the history ends. */
  bridge?: Bridge<T>;
}

/** A link from one cursor to the next that the log can cut. Holding it keeps neither cursor alive. */
interface Bridge<T> {
  link?: WeakMap<Cursor<T>, Cursor<T>>;
}

function newCursor<T>(): Cursor<T> {
  return { records: undefined, next: undefined };
}

/** Waits for a microtask, by which time every listener has crossed the bridge. */
function cutSoon(bridge: Bridge<unknown> | undefined): void {
  if (bridge) queueMicrotask(() => (bridge.link = undefined));
}

/** The most additions in one stretch. */
const MAX_ADDITIONS = 1000;
/** The most items that the records of one stretch hold, for each item of their collection. */
const HISTORY_PER_ITEM = 4;

/** How much of a stretch records of `size` items fill. `spareLength` gives a short collection some history too. */
export function shareOfHistory(size: number, length: number, spareLength = 250): number {
  return size / (HISTORY_PER_ITEM * (length + spareLength));
}

/**
 * The history of an observable, as a chain that only its readers hold. Each reader goes at its own pace, which keeps
 * the records in order when a listener makes changes or throws, and the observable need not know who reads.
 *
 * An idle reader must not hold an endless history, so the chain is made of stretches. When one is full, the stretch
 * before it is cut off. A reader thus holds two at most, and loses its place only after it has missed a whole one.
 */
export class Log<T> {
  /** Changes with each addition. Unlike a cursor, it holds no history. */
  version = 0;
  #end: Cursor<T> | undefined;
  /** How full the present stretch is, from 0 to 1. */
  #fill = 0;
  /** Leads into the present stretch. */
  #bridge: Bridge<T> | undefined;

  get end(): Cursor<T> {
    return (this.#end ??= newCursor());
  }

  /** `share` is how much of a stretch the records fill, if they are large. */
  add(records: readonly T[], share = 0): void {
    if (!records.length) return;
    this.version++;
    const last = this.#end;
    if (!last) return;
    last.records = records;
    this.#end = newCursor();
    this.#fill += Math.max(share, 1 / MAX_ADDITIONS);
    if (this.#fill < 1) {
      last.next = this.#end;
    } else {
      cutSoon(this.#bridge);
      this.#bridge = last.bridge = { link: new WeakMap([[last, this.#end]]) };
      this.#fill = 0;
    }
  }

  /** Makes every reader start afresh. */
  forget(): void {
    this.version++;
    this.#end = undefined;
  }

  /** The records after `cursor`, or undefined if they are no longer known. */
  since(cursor: Cursor<T> | undefined): readonly T[] | undefined {
    if (cursor?.next === this.end) return cursor.records;
    const records: T[] = [];
    for (; cursor?.records; cursor = cursor.next ?? cursor.bridge!.link?.get(cursor)) {
      for (const record of cursor.records) records.push(record);
    }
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
