import { useLayoutEffect, useReducer, useState, useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';
import type { Content } from '../content.js';
import type { Portals } from '../portals.js';

/**
 * What the element's boxes are to show, once it has any. Each change is rendered at once, except in a view transition:
 * `flushSync` would make React skip one that it is preparing. The change then comes as that of an external store,
 * which React renders in a microtask, or else as soon as its transition is ready.
 */
export function useContents(portals: Portals): readonly Content[] | undefined {
  const [store] = useState(() => new ContentStore());
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => {
    // It stays set while Suspense or Activity hides the list and cleans up this effect, so that no update is lost.
    portals.render = (contents): void => {
      store.contents = contents;
      if (isInViewTransition()) store.notify?.();
      else flushSync(rerender);
    };
    // React subscribes to the store only when the transition has ended, unless it has something to render before.
    if (isInViewTransition()) rerender();
  }, [portals, store]);
  return useSyncExternalStore(store.subscribe, store.read, store.read);
}

class ContentStore {
  contents: readonly Content[] | undefined;
  notify: (() => void) | undefined;

  readonly read = (): readonly Content[] | undefined => this.contents;

  readonly subscribe = (notify: () => void): (() => void) => {
    this.notify = notify;
    return () => (this.notify = undefined);
  };
}

function isInViewTransition(): boolean {
  // optional-feature: :active-view-transition - Without it React starts none, and `:is` keeps this from throwing.
  return document.documentElement.matches(':is(:active-view-transition)');
}
