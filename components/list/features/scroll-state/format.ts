// Users store this format, so every later release must read it.
import type { KeyedItems } from '../../../../src/selection/keyed-items.js';
import type { Position } from '../../../scrolling/row-layout.js';

/** A list's position: the first row in view, and where that starts. */
export interface ScrollState {
  version: 1;
  /** The row's key, if that is text or a number. It counts before `index`. */
  key?: string | number;
  index: number;
  /** In pixels from the start of the view. Negative if the row is partly out of it. */
  offset: number;
}

/** No row is further than this from the view. */
const MAX_OFFSET = 1e7;

function isStorable(key: unknown): key is string | number {
  return typeof key === 'string' || Number.isFinite(key);
}

export function stateAt({ index, offset }: Position, items: KeyedItems): ScrollState {
  const key = keyAt(items, index);
  return { version: 1, ...(isStorable(key) && { key }), index, offset: Math.round(offset * 100) / 100 || 0 };
}

/** A copy of a value that is a scroll state, or else undefined. */
export function readState(value: unknown): ScrollState | undefined {
  const { version, key, index, offset } = Object(value) as ScrollState;
  const hasRow = Number.isInteger(index) && index >= 0 && (key == null || isStorable(key));
  if (version !== 1 || !hasRow || typeof offset !== 'number' || !(Math.abs(offset) <= MAX_OFFSET)) return undefined;
  return { version, ...(key != null && { key }), index, offset };
}

/** The index of a state's row, or -1. Of several with its key, it is the one nearest to where it was, within `reach`. */
export function findRow({ key, index }: ScrollState, items: KeyedItems, reach: number): number {
  if (key === undefined) return index < items.length ? index : -1;
  const from = Math.min(index, items.length - 1);
  for (let distance = 0; distance < Math.min(reach, items.length); distance++) {
    if (from + distance < items.length && keyAt(items, from + distance) === key) return from + distance;
    if (from - distance >= 0 && keyAt(items, from - distance) === key) return from - distance;
  }
  return -1;
}

function keyAt(items: KeyedItems, index: number): unknown {
  const item = items.at(index);
  return item === undefined ? undefined : items.keyOf(item, index);
}
