import { untracked } from '@preact/signals-core';
import { checkFunction, messageOf, report } from '../observable/errors.js';
import type { Cursor } from '../observable/log.js';
import { bisect } from './bisect.js';
import { matchKeys } from './diff-keys.js';
import { applyChange, replaceRange, shifted, type ListChange } from './list-change.js';
import { allParts } from './parts.js';
import { planChanges } from './plan-changes.js';
import type { ReadonlyObservableList } from './readonly-list.js';
import { Results, type Holder } from './results.js';
import { finish } from './work.js';

/** One item of the source. Its value is the callback's result; in a sorted view, for the item and the `next` one. */
interface Entry<T> extends Holder {
  item: T;
  /** Its place in the source. */
  index: number;
  /** Its place in the part of the view that is being compared; otherwise -1. */
  origin: number;
  /** Set until the view has reported the change. */
  changed: boolean;
  gone?: boolean;
  next?: Entry<T>;
}

/** Past this many records or items, the source is matched by identity and its records are not replayed. */
const MAX_REPLAYED = 500;

/**
 * Makes the empty list `view` follow `source`.
 *
 * Each update narrows the source to the range that was touched, finds the part of the view that shows it, and compares
 * only that. A sorted view tracks the comparison of each pair of neighbours: while none changes, it is still in order.
 */
export function liveView<T, R>(
  view: ReadonlyObservableList<R>,
  source: ReadonlyObservableList<T>,
  kind: 'filtered' | 'sorted' | 'mapped',
  callback: (a: T, b: T) => unknown,
): ReadonlyObservableList<R> {
  const sorted = kind === 'sorted';
  const mapped = kind === 'mapped';
  const results = new Results<Entry<T>>();
  const shown: Entry<T>[] = [];
  let entries: Entry<T>[] = [];
  let cursor: Cursor<ListChange<T>> | undefined;
  let reported = false;
  // The state of one update: the entries that came and went, and how many at each end of the source are untouched.
  let added: Entry<T>[] = [];
  let removed: Entry<T>[] = [];
  let head: number;
  let tail: number;

  /** A fault costs one item its result; the view and its source go on. */
  function call(...items: T[]): unknown {
    try {
      const result = callback(...(items as [T, T]));
      return mapped ? result : sorted ? Math.sign(result as number) || 0 : !!result;
    } catch (cause) {
      if (!reported) report(new Error(`The callback of ${kind}() threw: ${messageOf(cause)}`, { cause }));
      reported = true;
      // An item that cannot be compared even with itself goes last, which keeps the others in order.
      if (sorted) return faulty(items[0]) - faulty(items[1]);
    }
  }

  function faulty(item: T): number {
    try {
      callback(item, item);
      return 0;
    } catch {
      return 1;
    }
  }

  function evaluate(entry: Entry<T>, item: T): Entry<T> {
    entry.item = item;
    entry.changed = true;
    if (!sorted) results.set(entry, () => call(item));
    return entry;
  }

  function add(item: T): Entry<T> {
    const entry = evaluate({ item, index: 0, origin: -1, changed: true }, item);
    added.push(entry);
    return entry;
  }

  function remove(entry: Entry<T>): void {
    entry.gone = true;
    removed.push(entry);
    results.delete(entry);
  }

  function touch(start: number, end: number): void {
    head = Math.min(head, start);
    tail = Math.min(tail, entries.length - end);
  }

  function replay(change: ListChange<T>): void {
    if (change.type === 'move') {
      touch(Math.min(change.from, change.to), Math.max(change.from, change.to) + change.count);
      return applyChange(entries, change);
    }
    const { type, index, items } = change;
    const end = type === 'insert' ? index : index + items.length;
    touch(index, end);
    if (type === 'change') return items.forEach((item, i) => evaluate(entries[index + i], item));
    entries.slice(index, end).forEach(remove);
    replaceRange(entries, index, end - index, type === 'insert' ? items.map(add) : []);
  }

  /** Without `changes`, any item may have changed. A mapped item that only left and came back keeps its result. */
  function rematch(items: readonly T[], changes?: readonly ListChange<T>[]): void {
    const stale = new Set(
      changes?.flatMap((step) => (step.type === 'change' || (step.type === 'insert' && !mapped) ? step.items : [])),
    );
    const old = entries;
    const unused = new Set(old);
    entries = finish(
      matchKeys(
        old.map((entry) => entry.item),
        items,
      ),
    ).map((origin, i) => {
      const entry = old[origin];
      if (!unused.delete(entry)) return add(items[i]);
      return changes && !stale.has(items[i]) ? entry : evaluate(entry, items[i]);
    });
    unused.forEach(remove);
    head = tail = 0;
  }

  function order(a: Entry<T>, b: Entry<T>): number {
    const known = b.next === a && !a.changed && !b.changed;
    return (known ? -(b.value as number) : (call(a.item, b.item) as number)) || a.index - b.index;
  }

  function update(items: readonly T[]): void {
    const changes = source.log.since(cursor);
    const { length } = entries;
    cursor = source.log.end;
    head = tail = length;
    // The neighbours of an item that is about to go are known to be in order only through its comparisons.
    if (sorted) results.poll();
    // A long list reports a new order as a removal and an insertion, which must not cost a mapping its results.
    const reordered = mapped && changes?.some((step) => step.type === 'remove' && step.items.length > MAX_REPLAYED);
    if (!changes || changes.length > MAX_REPLAYED || reordered) rematch(items, changes);
    else changes.forEach(replay);
    results.poll();
    for (const entry of results.changed) {
      head = Math.min(head, entry.index);
      tail = Math.min(tail, length - 1 - entry.index);
      entry.changed ||= mapped;
    }
    if (head === length && entries.length === length) return;

    let start = sorted ? 0 : bisect(shown.length, (i) => shown[i].index < head);
    let end = sorted ? shown.length : bisect(shown.length, (i) => shown[i].index < length - tail);
    for (let i = head; i < entries.length; i++) entries[i].index = i;
    let next = entries.slice(head, entries.length - tail);
    if (!sorted) {
      next = next.filter((entry) => mapped || entry.value);
    } else if (changes?.length !== 1 || results.changed.length || added.length + removed.length !== 1) {
      next = shown
        .concat(added)
        .filter((entry) => !entry.gone)
        .sort(order);
    } else {
      start = next[0] ? bisect(end, (i) => order(shown[i], next[0]) < 0) : shown.indexOf(removed[0]);
      end = start + removed.length;
    }

    const values = next.map((entry) => (mapped ? entry.value : entry.item) as R);
    const old = shown.slice(start, end);
    old.forEach((entry, i) => (entry.origin = i));
    const origins = next.map((entry) => entry.origin);
    const steps = finish(planChanges(view.items.slice(start, end), values, origins, (_, i) => next[i].changed));
    view.log.add(shifted(steps, start));
    replaceRange(view.items, start, end - start, values);
    replaceRange(shown, start, end - start, next);
    for (let i = Math.max(start - 1, 0); sorted && i < start + next.length; i++) link(shown[i], shown[i + 1]);
    for (const entry of old.concat(next)) {
      entry.origin = -1;
      entry.changed = false;
    }
  }

  function link(entry: Entry<T>, next: Entry<T> | undefined): void {
    if (entry.next === next && !entry.changed && !next?.changed) return;
    entry.next = next;
    results.set(entry, () => next && call(entry.item, next.item));
  }

  function checkSource(): void {
    if (allParts(source).some(([part]) => part.sparse)) {
      throw new TypeError(`${kind}() needs every item, so it cannot follow a PagedList with a pageSize`);
    }
  }

  checkFunction(callback);
  untracked(checkSource);
  view.pull = () => {
    const items = source.read();
    untracked(() => {
      checkSource();
      update(items);
    });
    added = [];
    removed = [];
    results.changed = [];
    results.poll();
    reported = false;
  };
  // A list that grows by cursor asks only how near its end is.
  view.parts = (first, last) => {
    const hidden = source.length - view.length;
    return [[source, first + hidden, last + hidden]];
  };
  return view;
}
