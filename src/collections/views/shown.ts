import { bisect } from '../bisect.js';
import { planChanges } from '../plan-changes.js';
import type { ReadonlyObservableList } from '../readonly-list.js';
import { Sequence } from '../sequence.js';
import { finish } from '../work.js';
import type { Order } from './comparator.js';
import type { Entry } from './entries.js';

/**
 * The entries that a view shows, in its order. An update lifts out those whose place is in doubt, and then places those
 * that belong there. The view's items and records follow from the difference.
 */
export class Shown<E extends Entry<unknown>> {
  readonly entries = new Sequence<E>([], 'shownLeaf');
  readonly #view: ReadonlyObservableList<unknown>;
  readonly #items = new Sequence<unknown>();
  readonly #itemOf: (entry: E) => unknown;
  #lifted: E[] = [];
  /** For each lifted entry, how many entries before it were left in place. */
  #gaps: number[] = [];

  constructor(view: ReadonlyObservableList<unknown>, itemOf = (entry: E): unknown => entry.item) {
    this.#view = view;
    this.#itemOf = itemOf;
    view.items = this.#items;
  }

  /** The indexes of those of `entries` that are shown, in ascending order. */
  positionsOf(entries: readonly E[]): number[] {
    return entries
      .filter((entry) => entry.shownLeaf)
      .map((entry) => this.entries.positionOf(entry))
      .sort((a, b) => a - b);
  }

  /** Takes out those of `entries` that are shown, or all if none are given. Returns them in the view's order. */
  lift(entries?: readonly E[]): readonly E[] {
    if (entries) {
      this.#gaps = this.positionsOf(entries).map((index, i) => index - i);
      this.#lifted = this.#gaps.map((gap) => {
        const entry = this.entries.at(gap)!;
        this.entries.replace(gap, 1, []);
        return entry;
      });
    } else {
      this.#lifted = this.entries.slice();
      this.entries.replace(0, this.entries.length, []);
    }
    this.#lifted.forEach((entry, i) => {
      entry.origin = i;
      entry.shownLeaf = undefined;
    });
    return this.#lifted;
  }

  /**
   * Puts in `entries`, which are sorted by `order`, and logs how the view differs from what it was before `lift`.
   * `guess` is a cheaper order that is usually the same.
   */
  place(entries: readonly E[], order: Order<E>, guess?: Order<E>): void {
    const lifted = this.#lifted;
    const oldItems = this.#items;
    const items = new Array<unknown>(entries.length);
    const origins = new Array<number>(entries.length);
    const changed = new Uint8Array(entries.length);
    // One pass, since each visit to an entry of a long list is a cache miss.
    for (let i = 0; i < entries.length; i++) {
      const entry = entries[i];
      items[i] = this.#itemOf(entry);
      origins[i] = lifted[entry.origin] === entry ? entry.origin : -1;
      changed[i] = +entry.changed;
    }
    const gaps = this.entries.length ? { old: this.#gaps, new: this.#findGaps(entries, order, guess) } : undefined;
    const liftedItems = gaps ? gaps.old.map((gap, i) => oldItems.at(gap + i)) : oldItems.slice();
    const changes = finish(planChanges(liftedItems, items, origins, (_, i) => !!changed[i], true, gaps));
    if (gaps) {
      entries.forEach((entry, i) => this.entries.replace(gaps.new[i] + i, 0, [entry]));
      for (const change of changes) oldItems.apply(change);
    } else {
      this.entries.replace(0, 0, entries);
      oldItems.replace(0, oldItems.length, items);
    }
    this.#view.record(changes);
    this.#lifted = [];
    this.#gaps = [];
  }

  #findGaps(entries: readonly E[], order: Order<E>, guess?: Order<E>): number[] {
    const { length } = this.entries;
    // Each search starts where the last one ended, so that the gaps ascend even if a comparison contradicts itself.
    let gap = 0;
    return entries.map((entry) => {
      const isBefore = (index: number, by = order): boolean => by(this.entries.at(index)!, entry) < 0;
      const search = (by: Order<E>): number => gap + bisect(length - gap, (i) => isBefore(gap + i, by));
      const fits = (index: number): boolean =>
        (index === gap || isBefore(index - 1)) && (index === length || !isBefore(index));
      const found = search(guess ?? order);
      return (gap = !guess || fits(found) ? found : search(order));
    });
  }
}
