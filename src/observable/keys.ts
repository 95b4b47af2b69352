import { signal, type Signal } from '@preact/signals-core';
import { notify, track } from './graph.js';
import { Log } from './log.js';

/** Tracks reads and announces changes by key, for the entries of a map or the properties of an object. */
export class Keys<K> extends Log<K> {
  /** One for each key that was read since it last changed. */
  readonly signals = new Map<K, Signal<unknown>>();
  readonly #any = signal<unknown>();

  track(key: K): void {
    if (!this.signals.has(key)) this.signals.set(key, signal());
    track(this.signals.get(key)!);
  }

  trackAll(): void {
    track(this.#any);
  }

  /** Runs `change`, then tells listeners about `keys` and wakes the readers of `affected`. */
  notify(keys: K[], change?: () => void, affected = keys): void {
    notify(this.#any, () => {
      change?.();
      this.add(keys);
      for (const key of affected) {
        const read = this.signals.get(key);
        this.signals.delete(key);
        if (read) notify(read);
      }
    });
  }

  onChange(listener: (keys: K[]) => void): () => void {
    return this.listen(
      () => this.trackAll(),
      (keys) => listener([...new Set(keys)]),
    );
  }
}
