import { effect, untracked } from '@preact/signals-core';
import { computed, onScopeDispose, shallowRef, triggerRef, type ComputedRef, type WritableComputedRef } from 'vue';
import { isField } from '../../../src/observable/brands.js';
import type { ObservableField } from '../../../src/observable/field.js';
import { checkFollowable, readObservable, type Followable, type ValueOf } from '../read-observable.js';
import { isOnServer } from './internals.js';

/**
 * A ref to the value of a field, the items of a list, or the result of a function, which may read Vue's state too.
 * That of an `ObservableField` can be written. It follows its source until the current scope ends.
 */
export function useObservable<T>(source: ObservableField<T>): WritableComputedRef<ValueOf<ObservableField<T>>, T>;
export function useObservable<S extends Followable>(source: S): ComputedRef<ValueOf<S>>;
export function useObservable(source: Followable): unknown {
  checkFollowable(source);
  // A server never ends a component's scope, so a subscription would outlive the request.
  let follows = !isOnServer();
  let stop: (() => void) | undefined;
  const changed = shallowRef();
  onScopeDispose(() => {
    follows = false;
    stop?.();
  }, true);

  function get(): unknown {
    void changed.value;
    stop?.();
    if (!follows) return untracked(() => readObservable(source));
    let read: (() => unknown) | undefined;
    stop = effect(() => {
      // The second run reads nothing, and so is the last: Vue asks again when it needs the value.
      if (read) return untracked(() => triggerRef(changed));
      read = attempt(() => readObservable(source));
    });
    return read!();
  }

  const isWritable = isField(source) && 'set' in source;
  return isWritable
    ? computed({ get, set: (value) => (source as ObservableField<unknown>).set(value) })
    : computed(get);
}

/** Puts off a throw, which would end the effect, and with it the chance to recover. */
function attempt(action: () => unknown): () => unknown {
  try {
    const result = action();
    return () => result;
  } catch (error) {
    return () => {
      throw error;
    };
  }
}
