import type { ReadonlyObservableList } from '../readonly-list.js';
import { Tracker } from '../tracker.js';
import { Entries, type Entry } from './entries.js';
import { evaluate, isBulk, LiveView } from './live-view.js';
import { Shown } from './shown.js';

/** Makes the empty list `view` show the result of `convert` for each item of `source`. */
export function mapped<T, R>(
  view: ReadonlyObservableList<R>,
  source: ReadonlyObservableList<T>,
  convert: (item: T) => R,
): ReadonlyObservableList<R> {
  const live = new LiveView('mapped');
  const entries = new Entries<T>();
  const shown = new Shown<Entry<T>>(view, (entry) => entry.value);
  // No cohorts: a result has an identity, so it may be made anew only when its own inputs change.
  const tracker = new Tracker<Entry<T>>((entry) => live.call(convert, entry.item));

  live.connect(view, source, [tracker], () => {
    entries.follow(source, true);
    for (const entry of evaluate(entries, tracker)) entry.changed = true;
    const { touched, all, order } = entries;
    const bulk = isBulk(touched.length, all.length);
    shown.lift(bulk ? undefined : touched);
    shown.place(bulk ? all.slice() : touched.filter((entry) => !entry.gone).sort(order), order);
    entries.endUpdate();
  });
  return view;
}
