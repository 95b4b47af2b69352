import { signal } from '@preact/signals-core';
import type { ReadonlyField } from './brands.js';
import { check, report } from './errors.js';
import { Field, OBSERVABLE, ObservableField } from './field.js';
import { track } from './graph.js';

type Subscription = (() => void) | { unsubscribe(): void };

/** An RxJS observable, or a store such as Svelte's. */
export interface Store<T> {
  subscribe(listener: (value: T) => void): Subscription;
}

/**
 * A read-only field that has the latest value of `source`, and `initial` before the first. It is subscribed only while
 * something watches it. A failure is reported, and the field keeps its value.
 */
export function from<T>(source: Store<T> | PromiseLike<T>): ReadonlyField<T | undefined>;
export function from<T, I = T>(source: Store<T> | PromiseLike<T>, initial: I): ReadonlyField<T | I>;
export function from<T>(source: Partial<Store<T> & PromiseLike<T>>, initial?: T): ReadonlyField<T | undefined> {
  const value = new ObservableField(initial);
  const next = (latest: T): void => value.set(latest);
  const interop = (source as Record<symbol, () => { subscribe(observer: object): Subscription }>)?.[OBSERVABLE];
  check(interop ?? source?.subscribe ?? source?.then, 'an observable, a store or a promise', source);
  let subscription: Subscription | undefined;
  const demand = signal(0, {
    watched(): void {
      try {
        subscription = interop ? interop.call(source).subscribe({ next, error: report }) : source.subscribe?.(next);
      } catch (error) {
        // Throwing here would leave the graph half linked.
        report(error);
      }
    },
    unwatched: () => (typeof subscription === 'function' ? subscription() : subscription?.unsubscribe()),
  });
  source.then?.(next, report);
  return new Field(() => {
    track(demand);
    return value.get();
  });
}
