/** The user, or autoplay, went to another page. */
export class PageChangeEvent<T = unknown> extends Event {
  constructor(
    readonly item: T,
    readonly index: number,
  ) {
    super('page-change', { bubbles: true });
  }
}

declare global {
  interface HTMLElementEventMap {
    'page-change': PageChangeEvent;
  }
}
