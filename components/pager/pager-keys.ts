import type { PageGeometry } from './page-geometry.js';

/**
 * The slot that a key leads to from `current`: `current` itself if there is no way, undefined if the key moves nothing.
 * `back` and `forth` are the arrow keys. In a tab strip they visit every page, whatever the pager's step.
 */
export function slotForKey(
  key: string,
  [back, forth]: readonly string[],
  inTabs: boolean,
  geometry: PageGeometry,
  current: number,
): number | undefined {
  if (key === 'Home') return geometry.findEnabled(0, 1) ?? current;
  if (key === 'End') {
    const last = geometry.findEnabled(geometry.count - 1, -1) ?? current;
    // A loop has no end to hold the view, so its last page may lie between two stops.
    return geometry.loops && !inTabs ? (geometry.entryOf(geometry.stopBefore(last)) ?? last) : last;
  }
  const goesBack = key === back || key === 'PageUp';
  if (!goesBack && key !== forth && key !== 'PageDown') return undefined;
  const direction = goesBack ? -1 : 1;
  return (
    (inTabs ? geometry.findEnabled(current + direction, direction) : geometry.after(current, direction)) ?? current
  );
}
