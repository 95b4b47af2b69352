/** The user changed the query of a searchable spinner, or closing the popup emptied it. */
export class SearchEvent<T = unknown> extends Event {
  constructor(
    readonly query: string,
    /** Aborted when a newer search begins. */
    readonly signal: AbortSignal,
    /** Makes the results the spinner's items, unless a newer search has begun by then. Until then it shows that it loads. */
    readonly respondWith: (results: Iterable<T> | PromiseLike<Iterable<T>>) => void,
  ) {
    super('search', { bubbles: true });
  }
}

declare global {
  interface HTMLElementEventMap {
    search: SearchEvent;
  }
}
