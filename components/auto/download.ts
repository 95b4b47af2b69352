/** A failed download is tried again after this long, then after twice as long, and so on. */
const RETRY_MS = 1000;

/** By their words, since one file may fail several downloads, and each of them again and again. */
const reported = new Set<string>();

/** The code of one tag or feature. It is fetched when it is first asked for, and again until it has arrived. */
export class Download<T = unknown> {
  hasArrived = false;
  hasFailed = false;
  /** Resolves with the code, after however many tries. */
  readonly arrived: Promise<T>;
  readonly #fetch: () => Promise<T>;
  #resolve!: (code: T) => void;
  /** The latest try. It resolves if that fails, too. */
  #attempt: Promise<void> | undefined;
  /** Undefined unless the latest try has failed. */
  #failedAt: number | undefined;
  #delay = RETRY_MS;

  constructor(fetch: () => Promise<T>) {
    this.#fetch = fetch;
    this.arrived = new Promise((resolve) => (this.#resolve = resolve));
  }

  /** Starts a try, unless one has succeeded, is under way or has only just failed. Resolves when the latest has ended. */
  start(): Promise<void> {
    if (this.#failedAt !== undefined && performance.now() - this.#failedAt > RETRY_MS) this.#try();
    return this.#attempt ?? this.#try();
  }

  #try(): Promise<void> {
    this.#failedAt = undefined;
    const succeed = (code: T): void => {
      this.hasArrived = true;
      this.#resolve(code);
    };
    return (this.#attempt = this.#fetch().then(succeed, (error: Error) => this.#fail(error)));
  }

  #fail(error: Error): void {
    const attempt = this.#attempt;
    const retry = (): unknown => attempt === this.#attempt && this.#try();
    this.hasFailed = true;
    this.#failedAt = performance.now();
    setTimeout(retry, this.#delay);
    addEventListener('online', retry, { once: true });
    this.#delay *= 2;
    const message = `bind-elements could not load a file, and will try again. ${error.message}`;
    if (!reported.has(message)) reportError(new Error(message, { cause: error }));
    reported.add(message);
  }
}
