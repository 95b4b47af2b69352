/** What keyboard movement needs to know about a run of items. */
export interface Navigable {
  count: number;
  isEnabled(index: number): boolean;
  /** The keys that go to the previous and the next line. */
  keys: readonly [string, string];
  /** In a grid: the keys that go to the previous and the next item within a line. */
  crossKeys?: readonly [string, string];
  /** In a grid: the item in the next line in a direction. */
  lineStep?(index: number, direction: number): number;
  /** Items to a page. */
  page: number;
}

/** The arrow keys for going back and forth along an axis. */
export function arrowKeys(element: Element, horizontal: boolean, reverse = false): [string, string] {
  const keys: [string, string] = horizontal ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
  return reverse !== (horizontal && getComputedStyle(element).direction === 'rtl') ? [keys[1], keys[0]] : keys;
}

/** The first enabled item from `index` on in a direction, or -1. */
export function findEnabled(items: Pick<Navigable, 'count' | 'isEnabled'>, index: number, direction: number): number {
  while (index >= 0 && index < items.count && !items.isEnabled(index)) index += direction;
  return index < items.count ? Math.max(index, -1) : -1;
}

/** The item that a key leads to from `index`: `index` itself if there is no way, undefined if the key moves nothing. */
export function navigate(items: Navigable, key: string, index: number): number | undefined {
  const last = items.count - 1;
  const directionOf = (keys: readonly string[] = []): number => [0, -1, 1][keys.indexOf(key) + 1];
  const line = directionOf(items.keys);
  const cross = directionOf(items.crossKeys);
  const page = directionOf(['PageUp', 'PageDown']);
  const end = directionOf(['Home', 'End']);
  let target: number;
  if (line && items.lineStep) {
    target = items.lineStep(index, line);
    while (target >= 0 && target <= last && !items.isEnabled(target)) target = items.lineStep(target, line);
  } else if (line || cross) {
    target = findEnabled(items, index + line + cross, line + cross);
  } else if (page || end) {
    const far = Math.max(0, Math.min(last, index + page * items.page + end * items.count * 2));
    target = findEnabled(items, far, page + end);
    if (target < 0) target = findEnabled(items, far, -page - end);
  } else {
    return undefined;
  }
  return target >= 0 && target <= last ? target : index;
}
