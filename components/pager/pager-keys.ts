import type { Course } from './course.js';

/**
 * The slot that a key leads to from `current`: `current` itself if there is no way, undefined if the key moves nothing.
 * `arrows` are the keys for back and forth. In a tab strip they visit every page, whatever the pager's step.
 */
export function slotForKey(
  key: string,
  arrows: readonly string[],
  inTabs: boolean,
  course: Course,
  current: number,
): number | undefined {
  if (key === 'Home') return course.findEnabled(0, 1) ?? current;
  if (key === 'End') return course.findEnabled(course.count - 1, -1) ?? current;
  const found = [...arrows, 'PageUp', 'PageDown'].indexOf(key);
  if (found < 0) return undefined;
  const direction = found % 2 ? 1 : -1;
  return (inTabs ? course.findEnabled(current + direction, direction) : course.after(current, direction)) ?? current;
}
