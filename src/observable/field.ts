import { computed as computedSignal, signal } from '@preact/signals-core';
import { KIND, LOCAL_KIND, TRACK, type ReadonlyField, type Subscribable } from './brands.js';
import { checkFunction } from './errors.js';
import { notify, track, watch } from './graph.js';

/** Unless its type is a unique symbol, its members get into the declarations in a form that TypeScript 5.7 refuses. */
export const OBSERVABLE: unique symbol = (Symbol.observable ?? '@@observable') as never;

/** A read-only field whose value comes from a tracked function. */
export class Field<T> implements ReadonlyField<T> {
  declare [Symbol.observable]: () => Subscribable<T>;
  declare private readonly read: () => T;

  /** A subclass may override `get` instead, which spares each instance a closure. */
  constructor(read?: () => T) {
    if (read) this.read = read;
  }

  get(): T {
    return this.read();
  }

  subscribe(listener: (value: T) => void): () => void {
    checkFunction(listener);
    let last: unknown = {};
    return watch(
      () => this.get(),
      (value) => Object.is(last, value) || listener((last = value)),
    );
  }

  toJSON(): T {
    return this.get();
  }

  [TRACK](): void {
    this.get();
  }

  /** @internal */
  [OBSERVABLE](): Subscribable<T> {
    return { subscribe: (observer) => ({ unsubscribe: this.subscribe((value) => observer.next?.(value)) }) };
  }

  /** @internal */
  get [KIND](): string {
    return 'field';
  }

  /** @internal */
  get [LOCAL_KIND](): string {
    return 'field';
  }

  get [Symbol.toStringTag](): string {
    return 'ReadonlyField';
  }
}

/** One observable value. */
export class ObservableField<T> extends Field<T> {
  #value: T;
  readonly #changed = signal<unknown>();

  constructor(...initial: undefined extends T ? [value?: T] : [value: T]);
  constructor(value?: T) {
    super();
    this.#value = value as T;
  }

  override get(): T {
    track(this.#changed);
    return this.#value;
  }

  /** Notifies, unless the value is the same by `Object.is`. */
  set(value: T): void {
    if (!Object.is(value, this.#value)) notify(this.#changed, () => (this.#value = value));
  }

  override get [Symbol.toStringTag](): string {
    return 'ObservableField';
  }
}

/** A read-only field that follows whatever `fn` reads. It is lazy and always current. */
export function computed<T>(fn: () => T): ReadonlyField<T> {
  checkFunction(fn);
  const result = computedSignal(fn);
  let reading = false;
  return new Field(() => {
    if (reading) throw new Error('Update loop: a computed value reads itself');
    reading = true;
    try {
      return result.value;
    } finally {
      reading = false;
    }
  });
}
