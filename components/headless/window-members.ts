/** Nothing has a size, so no size changes. */
class IdleObserver {
  observe(_target: Element): void {}
  unobserve(): void {}
  disconnect(): void {}
}

/** Everything counts as being in view. */
class InViewObserver extends IdleObserver {
  #listener: ((entries: Partial<IntersectionObserverEntry>[]) => void) | undefined;

  constructor(listener: (entries: Partial<IntersectionObserverEntry>[]) => void) {
    super();
    this.#listener = listener;
  }

  override observe(target: Element): void {
    queueMicrotask(() => this.#listener?.([{ target, isIntersecting: true, intersectionRatio: 1 }]));
  }

  override disconnect(): void {
    this.#listener = undefined;
  }
}

/** Our rules are about layout, and a simulator would be slow to parse them, and log those that it does not know. */
class UnreadSheet {
  replaceSync(): void {}
}

/** What we use in place of a simulated window's own members. They are the same in every simulator, whatever is mocked. */
export function windowMembers(view: Window): object {
  return {
    ResizeObserver: IdleObserver,
    IntersectionObserver: InViewObserver,
    CSSStyleSheet: UnreadSheet,
    CSS: { escape: (name: string): string => name.replace(/[^\w\u0080-\uffff-]/g, '\\$&') },
    // With reduced motion, nothing waits for an animation or a smooth scroll, which would never end.
    matchMedia: (query: string): object => ({ matches: query.includes('reduced-motion'), addEventListener(): void {} }),
    // jsdom logs an error when it is asked about a pseudo-element.
    getComputedStyle: (element: Element, pseudo?: string): object =>
      pseudo ? { content: 'none' } : view.getComputedStyle(element),
    reportError: (error: unknown): void => (globalThis.reportError ?? console.error)(error),
  };
}
