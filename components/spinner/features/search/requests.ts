import { signal } from '@preact/signals-core';
import type { LoadStatus } from '../../../../src/collections/protocol.js';
import { SearchEvent } from '../../events.js';
import type { BindSpinner } from '../../spinner.js';

/** Fires the `search` events, and takes the page's answers. Only the newest search counts. */
export class Requests {
  /** Undefined unless an answer is awaited or has failed. */
  readonly status = signal<LoadStatus | undefined>(undefined);
  readonly #host: BindSpinner;
  #current: AbortController | undefined;

  constructor(host: BindSpinner) {
    this.#host = host;
  }

  send(query: string): void {
    this.#current?.abort();
    this.status.value = undefined;
    const { signal } = (this.#current = new AbortController());
    const retry = (): void => this.send(query);
    const respond = async (answer: Iterable<unknown> | PromiseLike<Iterable<unknown>>): Promise<void> => {
      if (!signal.aborted) this.status.value = { state: 'loading', error: undefined, retry };
      try {
        const items = await answer;
        if (signal.aborted) return;
        this.#host.items = items;
        this.status.value = undefined;
      } catch (error) {
        if (!signal.aborted) this.status.value = { state: 'error', error, retry };
      }
    };
    this.#host.dispatchEvent(new SearchEvent(query, signal, (answer) => void respond(answer)));
  }
}
