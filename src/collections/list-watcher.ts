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

/** One list, or all the watched lists of one family. */
interface Watched<H> extends Tracked {
  readonly source: List | Family;
  readonly holders: Map<List, Set<H>>;
  cursor: Cursor<List> | undefined;
}

/** Watches many lists, each for one or more holders, and finds those that have changed without asking them all. */
export class ListWatcher<H> {
  readonly #watched = new Map<List | Family, Watched<H>>();
  readonly #tracker = new Tracker<Watched<H>>(({ source }) => {
    try {
      source[TRACK]();
      return source.log.end;
    } catch (error) {
      // It counts as a change, and the holder meets it when it reads the list.
      return error;
    }
  });

  add(list: List, holder: H): void {
    const source = list.family ?? list;
    let watched = this.#watched.get(source);
    if (!watched) {
      watched = { source, holders: new Map(), cursor: undefined, value: undefined, slot: -1 };
      this.#watched.set(source, watched);
      this.#tracker.watch([watched]);
      watched.cursor = list.family?.log.end;
    }
    watched.holders.set(list, (watched.holders.get(list) ?? new Set<H>()).add(holder));
  }

  delete(list: List, holder: H): void {
    const watched = this.#watched.get(list.family ?? list);
    const holders = watched?.holders.get(list);
    if (!watched || !holders?.delete(holder) || holders.size) return;
    watched.holders.delete(list);
    if (watched.holders.size) return;
    this.#watched.delete(watched.source);
    this.#tracker.release(watched);
  }

  /** The holders of the lists that have changed since the last call. */
  takeChanged(): Set<H> {
    const changed = new Set<H>();
    for (const watched of this.#tracker.takeChanged()) {
      const { source, holders, cursor } = watched;
      const family = 'view' in source ? source : undefined;
      watched.cursor = family?.log.end;
      for (const list of family?.log.since(cursor) ?? holders.keys()) {
        holders.get(list)?.forEach((holder) => changed.add(holder));
      }
    }
    return changed;
  }

  /** Makes the running computation depend on all the lists. */
  track(): void {
    this.#tracker.track();
  }
}
