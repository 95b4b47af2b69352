import type { ReadonlyObservableList } from '../readonly-list.js';
import { Tracker } from '../tracker.js';
import { Entries, type Entry } from './entries.js';
import { COHORT_SIZE, evaluate, isBulk, LiveView } from './live-view.js';
import { Shown } from './shown.js';

/** Makes the empty list `view` show the items of `source` that pass `test`. */
export function filtered<T>(
  view: ReadonlyObservableList<T>,
  source: ReadonlyObservableList<T>,
  test: (item: T) => unknown,
): ReadonlyObservableList<T> {
  const live = new LiveView('filtered');
  const entries = new Entries<T>();
  const shown = new Shown<Entry<T>>(view);
  const tracker = new Tracker<Entry<T>>((entry) => !!live.call(test, entry.item), COHORT_SIZE);
  const passes = (entry: Entry<T>): unknown => entry.value && !entry.gone;

  live.connect(view, source, [tracker], () => {
    entries.follow(source);
    evaluate(entries, tracker);
    const { touched, all, order } = entries;
    if (isBulk(touched.length, all.length)) {
      shown.lift();
      shown.place(all.slice().filter(passes), order);
    } else {
      shown.lift(touched);
      shown.place(touched.filter(passes).sort(order), order);
    }
    entries.endUpdate();
  });
  return view;
}
