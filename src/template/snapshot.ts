import { isObservableList } from '../collections/protocol.js';
import { sameItems } from '../collections/same-items.js';

const snapshots = new WeakMap<object, unknown[]>();

/** An observable list as an array, which is the same one until the list changes; anything else as it is. Tracked. */
export function snapshot(value: unknown): unknown {
  if (!isObservableList(value)) return value;
  const last = snapshots.get(value);
  return last && sameItems(last, value.read()) ? last : snapshots.set(value, value.toArray()).get(value);
}
