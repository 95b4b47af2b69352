// Recognises observables without importing their classes, so that a bundle holds only those which it creates.
import { trackForeign } from './foreign.js';

/** The key under which a field, map or list says which of the three it is. */
export const KIND = Symbol.for('bind-elements.kind');
/** As `KIND`, but known only to this copy of the package. An observable object answers too. */
export const LOCAL_KIND = Symbol();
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

const SIGNAL_BRAND = Symbol.for('preact-signals');

/** A signal of Preact's, from any copy of that library. */
export interface PreactSignal<T = unknown> {
  readonly value: T;
  peek(): T;
  subscribe(listener: (value: T) => void): () => void;
}

export function isSignal(value: unknown): value is PreactSignal {
  // An observable object is not asked for its `brand`, since it would track the name.
  return (
    typeof value === 'object' && !!value && !(TRACK in value) && (value as { brand?: unknown }).brand === SIGNAL_BRAND
  );
}

/** Whether `unwrap` gives something else for a value. */
export function isWrapper(value: unknown): value is ReadonlyField<unknown> | PreactSignal {
  return isField(value) || isSignal(value);
}

/** Whether an object is a signal of Preact's, or an observable that another copy of the package made. */
export function isForeign(value: object): boolean {
  const marks = value as Record<symbol | 'brand', unknown>;
  return !marks[LOCAL_KIND] && (!!marks[TRACK] || marks.brand === SIGNAL_BRAND);
}

/**
 * The value of a field or signal, or of one in it; anything else as it is. A foreign observable is tracked as a whole,
 * unless the caller says that it `follows` that one itself.
 */
export function unwrap(value: unknown, follows?: (foreign: object) => boolean): unknown {
  if (typeof value !== 'object' || !value) return value;
  const kind = (value as { [LOCAL_KIND]?: string })[LOCAL_KIND];
  if (kind) return kind === 'field' ? unwrap((value as ReadonlyField<unknown>).get(), follows) : value;
  if (!isForeign(value) || follows?.(value)) return value;
  trackForeign(value);
  return isWrapper(value) ? unwrap(isField(value) ? value.get() : value.peek(), follows) : value;
}
