import { batch, effect, untracked, type Signal } from '@preact/signals-core';

/** Makes the running computation depend on `signal`. */
export function track(signal: { readonly value: unknown }): unknown {
  return signal.value;
}

/** Runs `change` and then the dependants of `signal`. In an update loop it throws before anything has changed. */
export function notify(signal: Signal<unknown>, change?: () => void): void {
  batch(() => {
    try {
      signal.value = {};
    } catch {
      throw new Error('Update loop: listeners changed what they listen to 100 times in a row');
    }
    change?.();
  });
}

/** Calls `listener` with the result of `read`, now and whenever something that `read` read has changed. */
export function watch<T>(read: () => T, listener: (value: T) => void): () => void {
  return effect(() => {
    const value = read();
    untracked(() => listener(value));
  });
}
