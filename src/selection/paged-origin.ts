// What a selection asks of the paged list that a chosen item came from, once the item has no row.
import type { PagedList } from '../collections/paged-list.js';
import { allParts, mayPage } from '../collections/parts.js';
import type { ReadonlyObservableList } from '../collections/protocol.js';
import { unwrap } from '../observable/brands.js';

type List = ReadonlyObservableList<unknown>;

/** A paged list. One from an older copy of the package has no `wasRemoved`, and no `gaps`. */
export type Origin = PagedList<unknown>;

/** The paged lists behind `list`, or with an `index` the one that has that row. */
export function originsOf(list: List | undefined, index?: number): Origin[] {
  const parts = list && mayPage(list) ? allParts(list, index, index) : [];
  const hasRow = (part: List, at: number): boolean => index === undefined || (at >= 0 && at < part.length);
  return parts.flatMap(([part, at]) => ('demand' in part && hasRow(part, at) ? [part as Origin] : []));
}

/** Whether the program has removed the item, which is then gone, however much is left to load. */
export function wasRemoved(paged: Origin | undefined, item: unknown): boolean {
  return !!paged?.wasRemoved?.(item);
}

/** Whether the list may hold an item that none of its rows has now. */
export function hasUnloadedRows(paged: Origin): boolean {
  return paged.hasMore || unwrap(paged.state) !== 'idle' || paged.items.gaps?.size > 0;
}
