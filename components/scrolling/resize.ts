import { flush } from '../../src/template/scheduler.js';

/** Returns whether it scheduled work. */
export type ResizeListener = (entry: ResizeObserverEntry) => boolean;

const listeners = new Map<Element, Set<ResizeListener>>();
let observer: ResizeObserver | undefined;
let resting = false;

/**
 * Work that answers a resize must run before the frame is painted, and changes sizes itself, which a ResizeObserver
 * reports as a loop error. So one observer serves all lists, nested ones too, and looks away from then until the next
 * frame. Observing again reports every size anew, so nothing is missed; listeners must compare.
 */
function onResize(entries: ResizeObserverEntry[]): void {
  let busy = false;
  for (const entry of entries) for (const listener of listeners.get(entry.target) ?? []) busy = listener(entry) || busy;
  if (!busy) return;
  observer!.disconnect();
  resting = true;
  requestAnimationFrame(() => {
    resting = false;
    for (const element of listeners.keys()) observe(element);
  });
  flush();
}

function observe(element: Element): void {
  if (!resting) (observer ??= new ResizeObserver(onResize)).observe(element, { box: 'border-box' });
}

/** Listens to the sizes of a changing set of elements. */
export class SizeWatch {
  #elements = new Set<Element>();

  constructor(readonly listener: ResizeListener) {}

  /** Call while the elements are hidden. If they are back within the frame, the observer alone would see no change. */
  renew(): void {
    for (const element of this.#elements) {
      observer?.unobserve(element);
      observe(element);
    }
  }

  set(elements: Iterable<Element>): void {
    const next = new Set(elements);
    for (const element of this.#elements) {
      if (next.has(element)) continue;
      const others = listeners.get(element)!;
      others.delete(this.listener);
      if (others.size > 0) continue;
      listeners.delete(element);
      observer?.unobserve(element);
    }
    for (const element of next) {
      if (this.#elements.has(element)) continue;
      listeners.set(element, (listeners.get(element) ?? new Set()).add(this.listener));
      observe(element);
    }
    this.#elements = next;
  }
}
