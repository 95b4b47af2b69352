import type { ReadonlyObservableList } from '../readonly-list.js';
import { Tracker } from '../tracker.js';
import { Entries, type Entry } from './entries.js';
import { COHORT_SIZE, isBulk, LiveView } from './live-view.js';
import { Shown } from './shown.js';

/** Its link is the next entry of the view, and its value is the sign of their comparison. */
type Ranked<T> = Entry<T, Ranked<T>>;

/**
 * Makes the empty list `view` show the items of `source` in the order of `compare`.
 *
 * It tracks the comparison of each pair of neighbours: while none of them changes, it is still in order. When one does,
 * either item may be the cause, so both are lifted out and placed again.
 */
export function sorted<T>(
  view: ReadonlyObservableList<T>,
  source: ReadonlyObservableList<T>,
  compare: (a: T, b: T) => number,
): ReadonlyObservableList<T> {
  const live = new LiveView('sorted');
  const entries = new Entries<T, Ranked<T>>();
  const shown = new Shown<Ranked<T>>(view);
  const tracker = new Tracker<Ranked<T>>(({ item, link }) => link && sign(item, link.item), COHORT_SIZE);

  function sign(a: T, b: T): number {
    try {
      const result = compare(a, b);
      return result < 0 ? -1 : result > 0 ? 1 : 0;
    } catch (cause) {
      live.callbackThrew(cause);
      // An item that cannot be compared even with itself goes last, which keeps the others in order.
      return isFaulty(a) - isFaulty(b);
    }
  }

  function isFaulty(item: T): number {
    try {
      compare(item, item);
      return 0;
    } catch {
      return 1;
    }
  }

  function order(a: Ranked<T>, b: Ranked<T>): number {
    return sign(a.item, b.item) || entries.order(a, b);
  }

  /**
   * The entries on either side of a run of touched ones will be neighbours, and have not been compared. This touches
   * them too until they are in order, and returns the entry before each run.
   */
  function widenRuns(): Ranked<T>[] {
    const runs: { start: number; end: number }[] = [];
    const at = (index: number): Ranked<T> | undefined => (index < 0 ? undefined : shown.entries.at(index));
    let end = 0;
    for (let start of shown.positionsOf(entries.touched)) {
      if (start < end) continue;
      for (end = start; ; start--) {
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

  function placeTouched(): void {
    const relinked = new Set(widenRuns());
    const placed = entries.touched.filter((entry) => !entry.gone).sort(order);
    shown.lift(entries.touched);
    shown.place(placed, order);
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
    const placed = indexes.sort((a, b) => sign(items[a], items[b]) || a - b).map((index) => all[index]);
    shown.place(placed, order);
    for (let i = 0; i < placed.length; i++) placed[i].link = placed[i + 1];
    tracker.watch(all);
  }

  live.connect(view, source, [tracker], () => {
    for (const entry of tracker.takeChanged()) {
      entries.touch(entry);
      if (entry.link) entries.touch(entry.link);
    }
    entries.follow(source);
    for (const entry of entries.touched) if (entry.gone) tracker.release(entry);
    const { touched, all } = entries;
    // A single insertion or removal takes a search however short the list is, since a comparison may be dear.
    const oneCameOrWent = touched.length === 1 && (touched[0].gone || !touched[0].shownLeaf);
    if (!oneCameOrWent && isBulk(touched.length, all.length)) placeAll();
    else placeTouched();
    entries.endUpdate();
  });
  return view;
}
