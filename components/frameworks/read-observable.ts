import { isObservableList, type ReadonlyObservableList } from '../../src/collections/protocol.js';
import { isField, unwrap, type ReadonlyField } from '../../src/observable/brands.js';
import { check } from '../../src/observable/errors.js';

/** What `useObservable` follows: a field, a list, or whatever a function reads. */
export type Followable = ReadonlyField<unknown> | ReadonlyObservableList<unknown> | (() => unknown);

/** A field's value, and a list as an array. */
export type ValueOf<S> = S extends () => infer Result ? Plain<Result> : Plain<S>;

type Plain<S> =
  S extends ReadonlyObservableList<infer T> ? readonly T[] : S extends ReadonlyField<infer T> ? Plain<T> : S;

export function checkFollowable(source: unknown): void {
  const followable = typeof source === 'function' || isField(source) || isObservableList(source);
  check(followable, 'a field, an observable list or a function for useObservable', source);
}

/** A tracked read. */
export function readObservable(source: unknown): unknown {
  const value = unwrap(typeof source === 'function' ? source() : source);
  return isObservableList(value) ? value.toArray() : value;
}
