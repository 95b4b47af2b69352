// What a view needs from a list. It imports no list class, so that a bundle holds only those which it creates.
import { effect, untracked } from '@preact/signals-core';
import { kindOf, TRACK, unwrap } from '../observable/brands.js';
import type { ListChange } from './list-change.js';
import type { ObservableList } from './observable-list.js';
import type { PagedList } from './paged-list.js';
import { allParts, mayPage, type Part } from './parts.js';
import type { ReadonlyObservableList } from './readonly-list.js';

export type { ListChange, ReadonlyObservableList };

type List = ReadonlyObservableList<unknown>;

export interface ChangeFeed<T> {
  /** Every change since the last call, up to the state of the list right now. */
  take(): ListChange<T>[];
  dispose(): void;
}

export interface LoadStatus {
  state: 'idle' | 'loading' | 'error';
  error: unknown;
  retry(): void;
}

/** For each viewer and list, the function that withdraws the demand. */
const demands = new WeakMap<object, Map<List, () => void>>();

export function isObservableList(value: unknown): value is List {
  return kindOf(value) === 'list';
}

export function isWritableList(value: unknown): value is ObservableList<unknown> {
  return isObservableList(value) && value[Symbol.toStringTag] === 'ObservableList';
}

function isPaged(list: List): list is PagedList<unknown> {
  return 'demand' in list;
}

/** Calls `onDirty` at the end of each mutation or batch that leaves something to take. */
export function watchChanges<T>(list: ReadonlyObservableList<T>, onDirty: () => void): ChangeFeed<T> {
  const { log } = list;
  const update = (): void => list[TRACK]();
  untracked(update);
  let cursor: typeof log.end | undefined = log.end;
  let pending: ListChange<T>[] = [];
  // The log keeps records only for a while, and the caller may wait for as long as it likes.
  const collect = (): void => {
    for (const change of log.since(cursor) ?? []) pending.push(change);
    cursor &&= log.end;
  };
  const stop = effect(() => {
    update();
    collect();
    if (pending.length > 0) untracked(onDirty);
  });
  return {
    take(): ListChange<T>[] {
      untracked(update);
      collect();
      const changes = pending;
      pending = [];
      return changes;
    },
    dispose(): void {
      stop();
      cursor = undefined;
      pending = [];
    },
  };
}

/** Says which inclusive range of `list` a viewer shows, or with null that it has left. Paged lists load accordingly. */
export function setDemand(list: List, viewer: object, range: { first: number; last: number } | null): void {
  if (!mayPage(list)) return;
  const byList = demands.get(viewer) ?? new Map<List, () => void>();
  demands.set(viewer, byList);
  byList.get(list)?.();
  if (range) byList.set(list, demandRange(list, range.first, range.last));
  else byList.delete(list);
}

/** An effect, because the same range comes to mean other rows when the segments of a merge change. */
function demandRange(list: List, first: number, last: number): () => void {
  return effect(() => {
    const releases = allParts(list, first, last).map(([part, from, to]) => isPaged(part) && part.demand(from, to));
    return () => releases.forEach((release) => release && release());
  });
}

/** Whether the row at `index` belongs to a page that is not loaded. */
export function isPlaceholder(list: List, index: number): boolean {
  return !!placeholderAt(list, index);
}

/** The first index from `index` on that is not on an unloaded page, so that a scan need not visit millions of those. */
export function skipUnloaded(list: List | undefined, index: number): number {
  for (let found; list && (found = placeholderAt(list, index));) {
    const [paged, at] = found;
    const skipped = (paged as PagedList<unknown>).nextLoaded(at) - at;
    if (skipped === 0) break;
    index += skipped;
  }
  return index;
}

/** The paged list that has yet to load the row at `index`, with the row's index there. */
function placeholderAt(list: List, index: number): Part | undefined {
  if (!mayPage(list) || list.at(index) !== undefined) return undefined;
  return allParts(list, index, index).find(([part, at]) => part.sparse && at >= 0 && at < part.length);
}

/** Whether a list that is paged by cursor, or one behind `list`, has more to load. */
export function hasMore(list: List | undefined): boolean {
  return !!list && mayPage(list) && allParts(list).some(([part]) => isPaged(part) && part.hasMore);
}

/** How often the paged lists behind `list` have been refreshed, if there are any. */
export function countRefreshes(list: List): number | undefined {
  const counts = allParts(list).flatMap(([part]) => (isPaged(part) ? part.refreshes : []));
  return counts.length > 0 ? counts.reduce((sum, count) => sum + count) : undefined;
}

// A paged list from an older copy of the package has neither `restarts` nor `total`.

/** How often a new query has replaced the rows of the paged lists behind `list`. */
export function countRestarts(list: List | undefined): number {
  const parts = list && mayPage(list) ? allParts(list) : [];
  return parts.reduce((sum, [part]) => sum + (isPaged(part) ? (part.restarts ?? 0) : 0), 0);
}

/** How many rows there are, also those that a cursor has yet to reach. It is -1 if that is not known. */
export function fullLength(list: List | undefined, length: number): number {
  if (!hasMore(list)) return length;
  const total = isPaged(list!) ? untracked(() => list.total?.get()) : undefined;
  return total === undefined ? -1 : Math.max(total, length);
}

/** The joint state of the paged lists behind `list`, if there are any. Tracked. */
export function loadStatus(list: List): LoadStatus | undefined {
  const paged = allParts(list)
    .map(([part]) => part)
    .filter(isPaged);
  if (paged.length === 0) return undefined;
  const inState = (state: string): PagedList<unknown> | undefined => paged.find((part) => unwrap(part.state) === state);
  const failed = inState('error');
  return {
    state: failed ? 'error' : inState('loading') ? 'loading' : 'idle',
    error: failed?.error.get(),
    retry: () => paged.forEach((part) => part.retry()),
  };
}
