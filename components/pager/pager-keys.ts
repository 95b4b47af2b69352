import type { Course } from './course.js';

/**
 * The slot that a key leads to from `current`: `current` itself if there is no way, undefined if the key moves nothing.
 * `back` and `forth` are the arrow keys. In a tab strip they visit every page, whatever the pager's step.
 */
export function slotForKey(
  key: string,
  [back, forth]: readonly string[],
  inTabs: boolean,
  course: Course,
  current: number,
): number | undefined {
  if (key === 'Home') return course.findEnabled(0, 1) ?? current;
  if (key === 'End') {
    const last = course.findEnabled(course.count - 1, -1) ?? current;
    // A loop has no end to hold the view, so its last page may lie between two stops.
    return course.loops && !inTabs ? (course.entryOf(course.stopBefore(last)) ?? last) : last;
  }
  const goesBack = key === back || key === 'PageUp';
  if (!goesBack && key !== forth && key !== 'PageDown') return undefined;
  const direction = goesBack ? -1 : 1;
  return (inTabs ? course.findEnabled(current + direction, direction) : course.after(current, direction)) ?? current;
}
