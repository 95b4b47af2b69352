/** The user asks to open an item: with a double click, Enter or a tap. */
export class ItemOpenEvent<T = unknown> extends Event {
  constructor(
    readonly item: T,
    readonly index: number,
  ) {
    super('item-open', { bubbles: true });
  }
}

/**
 * The user asks for the menu of the selected `items`, on the row of `item`. `x` and `y` are in the viewport.
 * `preventDefault()` stops the browser's menu.
 */
export class ItemMenuEvent<T = unknown> extends Event {
  constructor(
    readonly items: readonly T[],
    readonly item: T,
    readonly x: number,
    readonly y: number,
  ) {
    super('item-menu', { bubbles: true, cancelable: true });
  }
}

declare global {
  interface HTMLElementEventMap {
    'item-open': ItemOpenEvent;
    'item-menu': ItemMenuEvent;
  }
}
