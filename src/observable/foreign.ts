// Observables of another copy of the package, and Preact's signals, may belong to another dependency graph, where our
// reads are not tracked. They are followed through their public methods.
import { signal, type Signal } from '@preact/signals-core';
import { notify, track } from './graph.js';

type Listen = (listener: () => void) => () => void;
type Foreign = Partial<Record<'onChange' | 'onPropertyChanged' | 'subscribe', Listen>>;

const versions = new WeakMap<object, Signal<unknown>>();

/** Makes the running computation depend on the whole of `source`. It is subscribed only while something watches it. */
export function trackForeign(source: Foreign): void {
  if (!versions.has(source)) {
    let stop: (() => void) | undefined;
    const version = signal<unknown>(undefined, {
      watched(): void {
        const listen = source.onChange ?? source.onPropertyChanged ?? source.subscribe;
        // `subscribe` also calls at once, when there is no `stop` yet.
        stop = listen?.call(source, () => stop && notify(version));
      },
      unwatched(): void {
        stop?.();
        stop = undefined;
      },
    });
    versions.set(source, version);
  }
  track(versions.get(source)!);
}
