// Recognises observables without importing their classes, so that a bundle holds only those which it creates.

/** The key under which a field, map or list says which of the three it is. */
export const KIND = Symbol.for('bind-elements.kind');
/** The method that makes the running computation depend on the whole of an observable. */
export const TRACK = Symbol.for('bind-elements.track');

declare global {
  interface SymbolConstructor {
    /** Declared as RxJS declares it. Unless a polyfill defines it, the key in use is `'@@observable'`. */
    readonly observable: symbol;
  }
}

/** Anything that can trigger `compute` and `observe`. */
export interface Source {
  [TRACK](): void;
}

/** What `Symbol.observable` gives to RxJS and its kin. */
export interface Subscribable<T> {
  subscribe(observer: { next?(value: T): void }): { unsubscribe(): void };
}

/** A value that can be read and watched. */
export interface ReadonlyField<T> extends Source {
  get(): T;
  /** Calls `listener` at once and on every change. Returns the unsubscriber. */
  subscribe(listener: (value: T) => void): () => void;
  [Symbol.observable](): Subscribable<T>;
}

export function kindOf(value: unknown): unknown {
  return typeof value === 'object' && (value as { [KIND]?: string } | null)?.[KIND];
}

/** Only a writable field has `set`. */
export function isField(value: unknown): value is ReadonlyField<unknown> {
  return kindOf(value) === 'field';
}

export function isObservableMap(value: unknown): value is Map<unknown, unknown> {
  return kindOf(value) === 'map';
}

/** The value of a field, or of a field in it; anything else as it is. */
export function unwrap(value: unknown): unknown {
  return isField(value) ? unwrap(value.get()) : value;
}
