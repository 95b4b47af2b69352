import type { ListChange } from './list-change.js';

/** What has happened to an element's items since its last update. */
export interface ItemsUpdate {
  /**
   * When an observable list comes or goes, these are one removal and one insertion of everything, whose `items` may
   * have only a `length`.
   */
  readonly changes: readonly ListChange<unknown>[];
  /** Whether `items` was assigned or read again, so that the items may have been changed in place without notice. */
  readonly reloaded: boolean;
  /**
   * Whether the element is back in the page with the list that it had, and `changes` says only how long that is now.
   * The old indexes are then the best guess.
   */
  readonly resumed: boolean;
  /** Whether the query of a paged list has changed, and all its rows were replaced. */
  readonly restarted?: boolean;
}

export const NO_UPDATE: ItemsUpdate = { changes: [], reloaded: false, resumed: false };

/** Whether an insertion says only how many items came. */
export function isOpaque(change: ListChange<unknown>): boolean {
  return change.type === 'insert' && !Array.isArray(change.items);
}
