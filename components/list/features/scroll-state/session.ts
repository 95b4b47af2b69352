// A browser brings a page back to a number of pixels, which in a virtual list means other rows each time. So a list that
// scrolls with the page notes its row in sessionStorage when it is left.
import { ownTags } from '../../../../src/template/brand.js';
import { readState, type ScrollState } from './format.js';

export interface Visit {
  url: string;
  state: ScrollState | undefined;
  /** The page's scroll position, which the browser will restore. */
  scroll: number;
}

/** The URL that the user came to by a reload, Back or Forward, until it is left again. */
let returnedTo: string | undefined;

export function watchHistory(): void {
  if (!globalThis.history) return;
  const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (load?.type === 'reload' || load?.type === 'back_forward') returnedTo = location.href;
  // optional-feature: navigation - Without it, following a link to a fragment counts as coming back to that too.
  const { navigation } = globalThis as { navigation?: EventTarget };
  (navigation ?? window).addEventListener(navigation ? 'currententrychange' : 'popstate', (event) => {
    const { navigationType = 'traverse' } = event as { navigationType?: string };
    if (navigationType === 'traverse') returnedTo = location.href;
  });
}

/** Tells a list from the others on its page. */
export function nameOf(list: Element): string {
  const root = list.getRootNode() as ShadowRoot;
  return `${root.host?.localName ?? ''} ${list.id || [...root.querySelectorAll(ownTags('list'))].indexOf(list)}`;
}

export function saveVisit(name: string, { url, state, scroll }: Visit): void {
  if (url === returnedTo) returnedTo = undefined;
  try {
    if (state) sessionStorage.setItem(storageKey(name, url), JSON.stringify({ ...state, scroll }));
    else sessionStorage.removeItem(storageKey(name, url));
  } catch {
    // Storage is forbidden or full, which leaves the browser's own restoring.
  }
}

export function hasReturned(): boolean {
  return returnedTo === location.href && history.scrollRestoration === 'auto';
}

export function loadVisit(name: string): Visit | undefined {
  const url = location.href;
  try {
    const stored = JSON.parse(sessionStorage.getItem(storageKey(name, url))!) as { scroll: number };
    return { url, state: readState(stored), scroll: stored.scroll };
  } catch {
    return undefined;
  }
}

function storageKey(name: string, url: string): string {
  return `bind-elements scroll ${name} ${url}`;
}
