import { untracked } from '@preact/signals-core';
import { TRACK, type Source } from '../observable/brands.js';
import type { Cursor, Log } from '../observable/log.js';
import type { ReadonlyObservableList } from './readonly-list.js';
import { Tracker, type Tracked } from './tracker.js';

type List = ReadonlyObservableList<unknown>;

/**
 * Lists that one view keeps up to date, as `grouped` does the items of its groups. Each of them depends on that view,
 * so watching them one by one would make every change wake them all.
 */
export interface Family extends Source {
  readonly view: List;
  /** Says which of the lists have changed. */
  readonly log: Log<List>;
}

/** What a view depends on, if it is made from a list of a family, directly or through other views. */
export interface Descent {
  /** That list. */
  readonly origin: List;
  /** Makes the running computation depend on all else: what the callbacks of the views on the way have read. */
  trackCallbacks(): void;
}

/** One list, or all the watched lists of one family. */
class Watched<H> implements Tracked {
  readonly source: List | Family;
  readonly family: Family | undefined;
  readonly descent: Descent | undefined;
  /** How many families lie behind it. */
  level = 0;
  /** Who is told of a change to each list: the watcher's holders, and whatever descends from the list. */
  readonly holders = new Map<List, Set<H | Watched<H>>>();
  cursor: Cursor<List> | undefined;
  value: unknown;
  slot = -1;

  constructor(list: List) {
    this.family = list.family;
    this.source = list.family ?? list;
    this.descent = (list.family?.view ?? list).descent;
  }
}

/** Brings a source up to date and tracks it, except for its origin, whose changes its family's log tells. */
function readVersion({ source, descent }: Watched<unknown>): unknown {
  try {
    if (descent) untracked(() => source[TRACK]());
    else source[TRACK]();
    return source.log.version;
  } catch (error) {
    // It counts as a change, and the holder meets it when it reads the list.
    return error;
  } finally {
    descent?.trackCallbacks();
  }
}

/** Watches many lists, each for one or more holders, and finds those that have changed without asking them all. */
export class ListWatcher<H> {
  readonly #watched = new Map<List | Family, Watched<H>>();
  /** By level. A view hears of its origin first, so that its callback is not run for an item that has left. */
  readonly #trackers: Tracker<Watched<H>>[] = [];

  add(list: List, holder: H): void {
    this.#add(list, holder);
  }

  delete(list: List, holder: H | Watched<H>): void {
    const watched = this.#watched.get(list.family ?? list);
    const holders = watched?.holders.get(list);
    if (!watched || !holders?.delete(holder) || holders.size) return;
    watched.holders.delete(list);
    if (watched.holders.size) return;
    this.#watched.delete(watched.source);
    this.#trackers[watched.level].release(watched);
    if (watched.descent) this.delete(watched.descent.origin, watched);
  }

  /** The holders of the lists that have changed since the last call. */
  takeChanged(): Set<H> {
    const changed = new Set<H>();
    for (const tracker of this.#trackers) for (const watched of tracker.takeChanged()) this.#collect(watched, changed);
    return changed;
  }

  /** Makes the running computation depend on all the lists. */
  track(): void {
    for (const tracker of this.#trackers) tracker.track();
  }

  #add(list: List, holder: H | Watched<H>): Watched<H> {
    let watched = this.#watched.get(list.family ?? list);
    if (!watched) {
      watched = new Watched(list);
      this.#watched.set(watched.source, watched);
      if (watched.descent) watched.level = this.#add(watched.descent.origin, watched).level + 1;
      (this.#trackers[watched.level] ??= new Tracker<Watched<H>>(readVersion)).watch([watched]);
      watched.cursor = watched.family?.log.end;
    }
    watched.holders.set(list, (watched.holders.get(list) ?? new Set()).add(holder));
    return watched;
  }

  /** Adds to `changed` the holders that a change to `watched` concerns. */
  #collect(watched: Watched<H>, changed: Set<H>): void {
    const { family, holders, cursor } = watched;
    watched.cursor = family?.log.end;
    for (const list of new Set(family?.log.since(cursor) ?? holders.keys())) {
      for (const holder of holders.get(list) ?? []) {
        if (holder instanceof Watched) {
          this.#trackers[holder.level].watch([holder]);
          this.#collect(holder, changed);
        } else {
          changed.add(holder);
        }
      }
    }
  }
}
