import type { PropertyValues } from '@lit/reactive-element';
import { signal } from '@preact/signals-core';
import type { ItemsUpdate } from '../../../../src/collections/items-update.js';
import {
  countRefreshes,
  loadStatus,
  type LoadStatus,
  type ReadonlyObservableList,
} from '../../../../src/collections/protocol.js';
import { foldPhrase } from '../../../../src/text/fold.js';
import { SearchEvent } from '../../events.js';
import type { SpinnerContext } from '../../spinner-context.js';

/** Fires the `search` events, takes the page's answers, and knows whether the items answer the present query. */
export class Requests {
  /** Undefined unless an answer is awaited or has failed. Only the newest search counts. */
  readonly status = signal<LoadStatus | undefined>(undefined);
  readonly #context: SpinnerContext;
  #current: AbortController | undefined;
  /** The query, folded, as of the last update. */
  #query = '';
  /**
   * The query, folded, for which the page last began an answer by `respondWith`, a `src` or a paged list. Undefined
   * if it only changes the items: such a page may leave them alone when the results are the same, so we cannot wait.
   */
  #answered: string | undefined;
  /** The list of the items, and its number of refreshes, as of the last update. */
  #paged: [list?: unknown, refreshes?: number] = [];
  /** Whether that list is being refreshed, and still has its old rows. */
  #awaitsRows = false;

  constructor(context: SpinnerContext) {
    this.#context = context;
  }

  /** Whether the page has yet to begin its answer to the present query, as when it debounces. */
  get isUnanswered(): boolean {
    return !!this.#query && this.#answered !== undefined && this.#answered !== this.#query;
  }

  get hasStaleItems(): boolean {
    const awaitsReply = !!this.#context.features.first((feature) => feature.loadStatus?.());
    // What was offered for no query are suggestions, which a page may keep until the query is long enough.
    const awaitsRequest = this.isUnanswered && this.#answered !== '';
    return awaitsReply || this.#awaitsRows || awaitsRequest;
  }

  update(changed: PropertyValues): void {
    const { host, query } = this.#context;
    this.#query = foldPhrase(query);
    if (changed.has('src')) this.#noteAnswer();
    // With a `src`, new items are the reply to that, and it may have been set for an earlier query.
    else if (changed.has('items') && !host.src && this.#answered !== undefined) this.#noteAnswer();
  }

  /** Follows the items, and the observable list behind them if there is one. */
  follow({ changes }: ItemsUpdate, list: ReadonlyObservableList<unknown> | undefined): void {
    const refreshes = list && countRefreshes(list);
    const [oldList, oldRefreshes] = this.#paged;
    this.#paged = [list, refreshes];
    if (refreshes !== undefined && (list !== oldList || refreshes !== oldRefreshes)) {
      this.#noteAnswer();
      this.#awaitsRows = list === oldList;
    }
    // Once a refreshed list has new rows, what it loads are further pages.
    this.#awaitsRows &&= changes.length === 0 && refreshes !== undefined && loadStatus(list!)!.state !== 'idle';
  }

  send(query: string): void {
    const { host } = this.#context;
    this.#current?.abort();
    this.status.value = undefined;
    const { signal } = (this.#current = new AbortController());
    const retry = (): void => this.send(query);
    const respond = async (answer: Iterable<unknown> | PromiseLike<Iterable<unknown>>): Promise<void> => {
      if (!signal.aborted) {
        this.#answered = foldPhrase(query);
        this.status.value = { state: 'loading', error: undefined, retry };
      }
      try {
        const items = await answer;
        if (signal.aborted) return;
        host.items = items;
        this.status.value = undefined;
      } catch (error) {
        if (!signal.aborted) this.status.value = { state: 'error', error, retry };
      }
    };
    host.dispatchEvent(new SearchEvent(query, signal, (answer) => void respond(answer)));
  }

  /** What a page does without a query does not tell how it answers one. */
  #noteAnswer(): void {
    if (this.#query || this.#answered !== undefined) this.#answered = this.#query;
  }
}
