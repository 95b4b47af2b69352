import { flush } from '../../../src/template/scheduler.js';
import { windowOf } from '../../base/window-of.js';

/** Returns whether it scheduled work. */
export type ResizeListener = (entry: ResizeObserverEntry) => boolean;

/**
 * Work that answers a resize must run before the frame is painted, and changes sizes itself, which a ResizeObserver
 * reports as a loop error. So one observer serves all lists of a document, nested ones too, and pauses from then until
 * the next frame. Observing again reports every size anew, so nothing is missed; listeners must compare.
 */
class SharedObserver {
  readonly #listeners = new Map<Element, Set<ResizeListener>>();
  readonly #window: Window;
  readonly #observer: ResizeObserver;
  #paused = false;
  /** While sizes are being reported, observing an element is a loop error too. */
  #isReporting = false;

  constructor(view: Window & typeof globalThis) {
    this.#window = view;
    this.#observer = new view.ResizeObserver((entries) => this.#onResize(entries));
  }

  add(element: Element, listener: ResizeListener): void {
    this.#listeners.set(element, (this.#listeners.get(element) ?? new Set()).add(listener));
    if (this.#isReporting) this.#pause();
    this.#observe(element);
  }

  remove(element: Element, listener: ResizeListener): void {
    const listeners = this.#listeners.get(element)!;
    listeners.delete(listener);
    if (listeners.size > 0) return;
    this.#listeners.delete(element);
    this.#observer.unobserve(element);
  }

  renew(element: Element): void {
    // The observer has just seen the present size.
    if (this.#isReporting) return;
    this.#observer.unobserve(element);
    this.#observe(element);
  }

  #observe(element: Element): void {
    if (!this.#paused) this.#observer.observe(element, { box: 'border-box' });
  }

  #onResize(entries: ResizeObserverEntry[]): void {
    let busy = false;
    this.#isReporting = true;
    try {
      for (const entry of entries) {
        for (const listener of this.#listeners.get(entry.target) ?? []) busy = listener(entry) || busy;
      }
    } finally {
      this.#isReporting = false;
    }
    if (!busy) return;
    this.#pause();
    flush();
  }

  #pause(): void {
    if (this.#paused) return;
    this.#observer.disconnect();
    this.#paused = true;
    this.#window.requestAnimationFrame(() => {
      this.#paused = false;
      for (const element of this.#listeners.keys()) this.#observe(element);
    });
  }
}

const observers = new WeakMap<Document, SharedObserver>();

function observerOf(element: Element): SharedObserver {
  const { ownerDocument } = element;
  if (!observers.has(ownerDocument)) observers.set(ownerDocument, new SharedObserver(windowOf(element)));
  return observers.get(ownerDocument)!;
}

/** Listens to the sizes of a changing set of elements. */
export class SizeWatch {
  readonly #watched = new Map<Element, SharedObserver>();

  constructor(readonly listener: ResizeListener) {}

  /** Call while the elements are hidden. If they are back within the frame, the observer alone would see no change. */
  renew(): void {
    for (const [element, observer] of this.#watched) observer.renew(element);
  }

  set(elements: Iterable<Element>): void {
    const watched = this.#watched;
    const next = new Set(elements);
    for (const [element, observer] of watched) {
      if (!next.has(element) && watched.delete(element)) observer.remove(element, this.listener);
    }
    for (const element of next) {
      if (watched.has(element)) continue;
      const observer = observerOf(element);
      watched.set(element, observer);
      observer.add(element, this.listener);
    }
  }
}
