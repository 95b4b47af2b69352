import { untracked } from '@preact/signals-core';
import { TRACK } from '../../observable/brands.js';
import { messageOf, report } from '../../observable/errors.js';
import { allParts, mayPage } from '../parts.js';
import type { ReadonlyObservableList } from '../readonly-list.js';
import type { Tracker } from '../tracker.js';
import type { Entries, Entry } from './entries.js';

type List = ReadonlyObservableList<unknown>;

/** How many items share a computation in a view whose callback may be run again for nothing. */
export const COHORT_SIZE = 32;

/** Finding one entry's place costs about as much as passing over this many. */
const SEARCH_COST = 32;

/** Whether to go over all of `total` entries, which is then cheaper than finding the places of `touched`. */
export function isBulk(touched: number, total: number): boolean {
  return touched * SEARCH_COST > total;
}

/** What all live views share: when they update, which sources they refuse, and how they report a callback's fault. */
export class LiveView {
  readonly name: string;
  #hasReported = false;

  /** `name` is what errors call the view, if it is not made by the method `kind`. */
  constructor(kind: string, name = `${kind}()`) {
    this.name = name;
  }

  /** Makes a read of `view` call `update` first, if `source` or something that the `trackers` follow has changed. */
  connect(view: List, source: List, trackers: { track(): void }[], update: () => void): void {
    untracked(() => this.checkSource(source));
    const trackOwnCallbacks = (): void => trackers.forEach((tracker) => tracker.track());
    view.pull = () => {
      source[TRACK]();
      untracked(() => {
        this.checkSource(source);
        update();
      });
      trackOwnCallbacks();
      this.#hasReported = false;
    };
    const origin = source.family ? source : source.descent?.origin;
    if (origin) {
      const trackCallbacks = (): void => {
        source.descent?.trackCallbacks();
        trackOwnCallbacks();
      };
      view.descent = { origin, trackCallbacks };
    }
    if (!mayPage(source)) return;
    // A list that grows by cursor asks only how near its end is.
    view.parts ??= (first, last) => {
      const hidden = source.length - view.length;
      return [[source, first + hidden, last + hidden]];
    };
  }

  checkSource(source: List): void {
    if (mayPage(source) && allParts(source).some(([part]) => part.sparse)) {
      throw new TypeError(`${this.name} needs every item, so it cannot follow a PagedList with a pageSize`);
    }
  }

  /** A fault costs one item its result; the view and its source go on. */
  call<T, R>(callback: (item: T) => R, item: T): R | undefined {
    try {
      return callback(item);
    } catch (cause) {
      this.callbackThrew(cause);
    }
  }

  callbackThrew(cause: unknown): void {
    this.report(new Error(`The callback of ${this.name} threw: ${messageOf(cause)}`, { cause }));
  }

  /** Reports the first fault of an update. */
  report(error: unknown): void {
    if (!this.#hasReported) report(error);
    this.#hasReported = true;
  }
}

/** Brings the entries' values up to date. Touches and returns those whose item is the same and whose value is not. */
export function evaluate<T, L>(entries: Entries<T, L>, tracker: Tracker<Entry<T, L>>): Entry<T, L>[] {
  for (const entry of entries.touched) if (entry.gone) tracker.release(entry);
  tracker.watch(entries.touched.filter((entry) => entry.changed && !entry.gone));
  const changed = tracker.takeChanged();
  for (const entry of changed) entries.touch(entry);
  return changed;
}
