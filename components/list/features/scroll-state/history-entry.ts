// Which entry of its history a window is at, and whether the user has come back to it.

/** The part of the Navigation API that is used here. */
interface Navigation extends EventTarget {
  // optional-feature: currentEntry - It comes with `navigation`.
  currentEntry: { key: string };
  // optional-feature: activation - Without it, a link in a frame of a reloaded page counts as coming back too.
  activation?: { navigationType: string } | null;
}

/** For each window that is watched: the entry that the user came to by a reload, Back or Forward, if any. */
const returnedTo = new WeakMap<Window, string | undefined>();

function navigationOf(view: Window): Navigation | undefined {
  // optional-feature: navigation - Without it, the URL stands for the entry, so entries with one URL share a position.
  const { navigation } = view as { navigation?: Partial<Navigation> };
  // A page may have a variable, or an element, of this name.
  return navigation?.currentEntry?.key ? (navigation as Navigation) : undefined;
}

/** Names the present entry. With the Navigation API, the name outlasts a reload and `replaceState`. */
export function entryOf(view: Window): string {
  return navigationOf(view)?.currentEntry.key ?? view.location.href;
}

/** Calls `listener` when a window goes to another entry of its document. `isReturn` is false if that is known to be new. */
export function onEntryChange(view: Window, listener: (isReturn: boolean) => void, signal?: AbortSignal): void {
  const navigation = navigationOf(view);
  const onChange = (event: Event): void => {
    const { navigationType = 'traverse' } = event as { navigationType?: string };
    if (navigationType === 'traverse' || navigationType === 'push') listener(navigationType === 'traverse');
  };
  (navigation ?? view).addEventListener(navigation ? 'currententrychange' : 'popstate', onChange, { signal });
}

/** The window around a frame, if it has the same origin. */
export function parentWindow(view: Window): Window | undefined {
  return view.frameElement?.ownerDocument.defaultView ?? undefined;
}

function wasLoadedAgain(view: Window): boolean {
  const [load] = (view.performance?.getEntriesByType?.('navigation') ?? []) as PerformanceNavigationTiming[];
  if (load?.type === 'reload' || load?.type === 'back_forward') return true;
  // When a page is loaded again, its frames are loaded as if for the first time.
  const parent = parentWindow(view);
  return !!parent && navigationOf(view)?.activation?.navigationType !== 'push' && wasLoadedAgain(parent);
}

/** Call as early as possible, since a router makes its list only after the user has come back. */
export function watchHistory(view: Window): void {
  if (returnedTo.has(view)) return;
  returnedTo.set(view, wasLoadedAgain(view) ? entryOf(view) : undefined);
  onEntryChange(view, (isReturn) => returnedTo.set(view, isReturn ? entryOf(view) : undefined));
}

export function hasReturned(view: Window): boolean {
  watchHistory(view);
  return returnedTo.get(view) === entryOf(view);
}

/** A list has left this entry's page. One that takes its place is new, and starts at its start. */
export function forgetReturn(view: Window, entry: string): void {
  if (returnedTo.get(view) === entry) returnedTo.set(view, undefined);
}
