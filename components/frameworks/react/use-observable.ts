import { computed, effect, untracked } from '@preact/signals-core';
import { useMemo, useSyncExternalStore } from 'react';
import { checkFollowable, readObservable, type Followable, type ValueOf } from '../read-observable.js';

/** The value of a field, the items of a list, or the result of a function. The component renders when that changes. */
export function useObservable<S extends Followable>(source: S): ValueOf<S> {
  checkFollowable(source);
  const { subscribe, read } = useMemo(() => storeOf(source), [source]);
  return useSyncExternalStore(subscribe, read, read) as ValueOf<S>;
}

function storeOf(source: Followable): { subscribe(notify: () => void): () => void; read(): unknown } {
  // React needs the same snapshot for as long as nothing changes.
  const snapshot = computed(() => readObservable(source));
  return {
    read: () => snapshot.peek(),
    subscribe: (notify) =>
      effect(() => {
        try {
          void snapshot.value;
        } catch {
          // React reads it again and gives the error to a boundary, unless the component is gone by then.
        }
        untracked(notify);
      }),
  };
}
