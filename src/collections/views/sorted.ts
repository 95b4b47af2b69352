import type { ReadonlyObservableList } from '../readonly-list.js';
import { Tracker } from '../tracker.js';
import { Comparator, type Order } from './comparator.js';
import { Entries, type Entry } from './entries.js';
import { COHORT_SIZE, isBulk, LiveView } from './live-view.js';
import { Shown } from './shown.js';

/** Its link is the next entry of the view, and its value is the sign of their comparison. */
type Ranked<T> = Entry<T, Ranked<T>>;

/**
 * Makes the empty list `view` show the items of `source` in the order of `compare`.
 *
 * It tracks the comparison of each pair of neighbours: while each pair is in order, so is the view. When one is not,
 * either item may be the cause, so both are lifted out and placed again.
 *
 * An exact comparison takes two calls of `compare`. So a sort or a search guesses with one, checks the resulting
 * neighbours exactly, and is repeated with exact comparisons only if they are out of order.
 */
export function sorted<T>(
  view: ReadonlyObservableList<T>,
  source: ReadonlyObservableList<T>,
  compare: (a: T, b: T) => number,
): ReadonlyObservableList<T> {
  const live = new LiveView('sorted');
  const entries = new Entries<T, Ranked<T>>();
  const shown = new Shown<Ranked<T>>(view);
  const comparator = new Comparator(compare, live);
  const tracker = new Tracker<Ranked<T>>(
    ({ item, link }) => link && comparator.exact(item, link.item),
    // Each pair takes two calls.
    COHORT_SIZE / 2,
  );

  function order(a: Ranked<T>, b: Ranked<T>): number {
    return comparator.exact(a.item, b.item) || entries.order(a, b);
  }

  function belongsAfterLink(entry: Ranked<T>): boolean {
    return !!entry.link && ((entry.value as number) || entries.order(entry, entry.link)) > 0;
  }

  /** A few entries take a search however short the list is, since a comparison may be dear. */
  function shouldPlaceAll(): boolean {
    return entries.touched.length > 2 && isBulk(entries.touched.length, entries.all.length);
  }

  /**
   * The entries on either side of a run of touched ones will be neighbours, and have not been compared. This touches
   * them too until they are in order, and returns the entry before each run. It stops once all are to be placed anew.
   */
  function widenRuns(): Ranked<T>[] {
    const runs: { start: number; end: number }[] = [];
    const at = (index: number): Ranked<T> | undefined => (index < 0 ? undefined : shown.entries.at(index));
    let end = 0;
    for (let start of shown.positionsOf(entries.touched)) {
      if (start < end) continue;
      for (end = start; ; start--) {
        if (shouldPlaceAll()) return [];
        while (at(end)?.touched) end++;
        if (runs.at(-1)?.end === start) start = runs.pop()!.start;
        const [before, after] = [at(start - 1), at(end)];
        if (!before || !after || order(before, after) < 0) break;
        entries.touch(before);
        entries.touch(after);
      }
      runs.push({ start, end });
    }
    return runs.flatMap(({ start }) => at(start - 1) ?? []);
  }

  function placeTouched(beforeRuns: Ranked<T>[]): void {
    const relinked = new Set(beforeRuns);
    const placed = entries.touched.filter((entry) => !entry.gone).sort(order);
    shown.lift(entries.touched);
    shown.place(placed, order, placed[0] && comparator.guessing(placed[0], ({ item }) => item, entries.order));
    for (const index of shown.positionsOf(placed)) {
      if (index > 0) relinked.add(shown.entries.at(index - 1)!);
      relinked.add(shown.entries.at(index)!);
    }
    for (const entry of relinked) entry.link = shown.entries.at(shown.entries.positionOf(entry) + 1);
    tracker.watch([...relinked]);
  }

  function placeAll(): void {
    const all = entries.numbered();
    const items = all.map((entry) => entry.item);
    const added = all.filter((entry) => !entry.shownLeaf);
    // Indexes sort faster than entries, which lie all over the memory. Those that are shown are often still in order.
    const indexes: number[] = [];
    for (const entry of shown.lift()) if (!entry.gone) indexes.push(entry.index);
    for (const entry of added) indexes.push(entry.index);
    const sortBy = (indexOrder: Order<number>): Ranked<T>[] => {
      const ranked = indexes.sort(indexOrder).map((index) => all[index]);
      for (let i = 0; i < ranked.length; i++) ranked[i].link = ranked[i + 1];
      // In the view's order, the two pairs of an item mostly share a cohort.
      tracker.watch(ranked);
      return ranked;
    };
    const itemAt = (index: number): T => items[index];
    let placed = sortBy(comparator.guessing<number>(0, itemAt, (a, b) => a - b));
    if (placed.some(belongsAfterLink)) placed = sortBy((a, b) => comparator.exact(items[a], items[b]) || a - b);
    shown.place(placed, order);
  }

  live.connect(view, source, [tracker], () => {
    for (const entry of tracker.takeChanged().filter(belongsAfterLink)) {
      entries.touch(entry);
      entries.touch(entry.link!);
    }
    entries.follow(source);
    for (const entry of entries.touched) if (entry.gone) tracker.release(entry);
    const beforeRuns = shouldPlaceAll() ? [] : widenRuns();
    if (shouldPlaceAll()) placeAll();
    else placeTouched(beforeRuns);
    entries.endUpdate();
  });
  return view;
}
