import type { ReadonlyObservableList } from './readonly-list.js';

/** A list and an inclusive range of its indices, which may lie partly or wholly outside it. */
export type Part = [list: ReadonlyObservableList<unknown>, first: number, last: number];

/** `list` and every list behind it, each with the range translated to its own indices. */
export function allParts(list: Part[0], first = 0, last = 0): Part[] {
  const behind = list.parts?.(first, last).flatMap((part) => allParts(...part)) ?? [];
  return [[list, first, last], ...behind];
}

/** Whether `list` is paged, or may have a paged list behind it. */
export function mayPage(list: Part[0]): boolean {
  return !!list.parts || 'demand' in list;
}
