import type { BindList } from '../../list.js';

/** What `canDrop` is asked about. */
export interface DropRequest<T = unknown> {
  /** They may be of another kind than the list's own items, as mails are to folders. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Only the page knows their type.
  readonly items: readonly any[];
  readonly source: BindList;
  /** The item whose row they are on, or in a tree are to go into. Undefined for a place between rows. */
  readonly item: T | undefined;
  /** With `drop-on`, the index of that row. Otherwise the index at which the first of them would end up. */
  readonly index: number;
  /** In a tree, the node that would be their parent. Otherwise null. */
  readonly parent: T | null;
}

/**
 * The user is moving `items` here from the list `source`. The first ends up at `to`, which in a tree counts among the
 * children of `parent`. `preventDefault()` leaves both lists as they are.
 */
export class ItemTransferEvent<T = unknown> extends Event {
  constructor(
    readonly items: readonly T[],
    readonly source: BindList<T>,
    readonly to: number,
    readonly parent: T | null,
  ) {
    super('item-transfer', { bubbles: true, cancelable: true });
  }
}

/** The user has dropped `items` of the list `source` on the row of `item`. No list is changed. */
export class ItemDropEvent<T = unknown> extends Event {
  constructor(
    readonly items: DropRequest['items'],
    readonly item: T,
    readonly source: BindList,
  ) {
    super('item-drop', { bubbles: true });
  }
}

declare global {
  interface HTMLElementEventMap {
    'item-transfer': ItemTransferEvent;
    'item-drop': ItemDropEvent;
  }
}
