/** A row was clicked. */
export class ItemClickEvent<T = unknown> extends Event {
  constructor(
    readonly item: T,
    readonly index: number,
  ) {
    super('item-click', { bubbles: true });
  }
}

/** The user changed the selection. Read it from the list's `selectedItem` or `selectedItems`. */
export class SelectionChangeEvent extends Event {
  constructor() {
    super('selection-change', { bubbles: true });
  }
}

/**
 * The user is moving an item, which ends up at `to`. `preventDefault()` keeps it where it is. In a tree, `from` counts
 * among the children of `oldParent` and `to` among those of `parent`; both are null at the top.
 */
export class ItemMoveEvent<T = unknown> extends Event {
  constructor(
    readonly item: T,
    readonly from: number,
    readonly to: number,
    readonly parent: T | null = null,
    readonly oldParent: T | null = null,
  ) {
    super('item-move', { bubbles: true, cancelable: true });
  }
}

/** Other rows are in view. The range is inclusive; with no row in view, `last` is before `first`. */
export class RangeChangeEvent extends Event {
  constructor(
    readonly first: number,
    readonly last: number,
  ) {
    super('range-change');
  }
}

/** The last row has come near the view. Fires again after the list grows, or the user scrolls away and back. */
export class EndReachedEvent extends Event {
  constructor() {
    super('end-reached');
  }
}

declare global {
  interface HTMLElementEventMap {
    'item-click': ItemClickEvent;
    'selection-change': SelectionChangeEvent;
    'item-move': ItemMoveEvent;
    'range-change': RangeChangeEvent;
    'end-reached': EndReachedEvent;
  }
}
