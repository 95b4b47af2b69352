/** A failed download is tried again after the first of these, then after twice as long, and so on up to the second. */
const FIRST_RETRY_MS = 1000;
const LAST_RETRY_MS = 30_000;

/** By their words, since one file may fail several downloads, and each of them again and again. */
const reported = new Set<string>();

/** The code of one tag or feature. It is fetched when it is first asked for, and again until it has arrived. */
export class Download<T = unknown> {
  /** It stays `failed` during the later tries, for which nothing waits. */
  state: 'due' | 'failed' | 'arrived' = 'due';
  /** Resolves with the code, after however many tries. */
  readonly arrived: Promise<T>;
  readonly #fetch: () => Promise<T>;
  #resolve!: (code: T) => void;
  #firstTry: Promise<void> | undefined;

  constructor(fetch: () => Promise<T>) {
    this.#fetch = fetch;
    this.arrived = new Promise((resolve) => (this.#resolve = resolve));
  }

  /** Resolves when the first try has succeeded or failed. */
  start(): Promise<void> {
    return (this.#firstTry ??= this.#try(FIRST_RETRY_MS));
  }

  async #try(retryDelay: number): Promise<void> {
    try {
      this.#resolve(await this.#fetch());
      this.state = 'arrived';
    } catch (error) {
      this.state = 'failed';
      report(error as Error);
      void pause(retryDelay).then(() => this.#try(Math.min(2 * retryDelay, LAST_RETRY_MS)));
    }
  }
}

function report(error: Error): void {
  const message = `bind-elements could not load a file, and will try again. ${error.message}`;
  if (!reported.has(message)) reportError(new Error(message, { cause: error }));
  reported.add(message);
}

/** It ends early if the browser comes online. */
function pause(ms: number): Promise<unknown> {
  return new Promise((resolve) => {
    addEventListener('online', resolve, { signal: AbortSignal.timeout(ms) });
    setTimeout(resolve, ms);
  });
}
