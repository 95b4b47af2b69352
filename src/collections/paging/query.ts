import { untracked } from '@preact/signals-core';
import { kindOf, TRACK, unwrap } from '../../observable/brands.js';
import { watch } from '../../observable/graph.js';
import { isObservableList } from '../protocol.js';

/** Follows a paged list's `query`, for as long as someone shows the list. */
export class Query {
  readonly #read: (() => unknown) | undefined;
  readonly #changed: () => void;
  #result: { value?: unknown; failure?: { error: unknown } } | undefined;
  #stopWatching: (() => void) | undefined;

  /** `changed` is not called for the first value. */
  constructor(read: (() => unknown) | undefined, changed: () => void) {
    this.#read = read;
    this.#changed = changed;
  }

  /** What `load` gets for it. It throws what `query` threw. */
  get parameters(): object {
    if (this.#result?.failure) throw this.#result.failure.error;
    return this.#read ? { query: this.#result!.value } : {};
  }

  /** Reads the query now, unless it is being watched. A list that nobody shows must not be held by what that reads. */
  update(isWatched: boolean): void {
    if (!this.#read) return;
    this.#stopWatching ??= untracked(() =>
      watch(
        () => this.#evaluate(),
        (result) => {
          const old = this.#result;
          if (old && !old.failure && !result.failure && isSame(old.value, result.value)) return;
          this.#result = result;
          if (old) this.#changed();
        },
      ),
    );
    if (isWatched) return;
    this.#stopWatching();
    this.#stopWatching = undefined;
  }

  #evaluate(): { value?: unknown; failure?: { error: unknown } } {
    try {
      return { value: snapshot(this.#read!()) };
    } catch (error) {
      return { failure: { error } };
    }
  }
}

/** An array, a plain object or an observable one. */
function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value) return false;
  return (
    Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype || (TRACK in value && !kindOf(value))
  );
}

/** A copy, with the values of any fields in it. Reading those makes the query follow them. */
function snapshot(given: unknown): unknown {
  const value = unwrap(given);
  if (isObservableList(value)) return value.map(snapshot);
  if (!isPlain(value)) return value;
  if (Array.isArray(value)) return value.map(snapshot);
  return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, snapshot(each)]));
}

/** Any other object may have been changed in place, so it never counts as the same. */
function isSame(a: unknown, b: unknown): boolean {
  if (!isPlain(a) || !isPlain(b)) return Object(a) !== a && Object.is(a, b);
  const names = Object.keys(a);
  return names.length === Object.keys(b).length && names.every((name) => name in b && isSame(a[name], b[name]));
}
