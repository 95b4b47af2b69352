import { batch } from '@preact/signals-core';
import type { ListContext } from '../../list-feature.js';
import { editsFor } from '../dragging/edits.js';
import type { Branch, Place } from '../dragging/outline.js';
import { RowDragging } from '../dragging/row-dragging.js';
import type { Cargo, Carried } from './cargo.js';
import { ItemTransferEvent } from './events.js';

/**
 * Asks the page, and moves items from their list into a gap of another.
 *
 * An item leaves its list only if the other one gets it, and the reverse. A listener may do either half itself, as it must
 * for a list that is read-only, so what remains to be done is read off both lists after the event.
 */
export function moveAcross(cargo: Cargo, target: ListContext, gap: Place): void {
  const { origin, all: asked } = cargo;
  const { branch } = gap;
  const { source } = target.repeater;
  const keyOf = (item: unknown): unknown => source.keyOf(item, -1);
  const countsBefore = countKeys(branch, cargo.items, keyOf);
  const isAllowed = target.host.dispatchEvent(
    new ItemTransferEvent([...cargo.items], origin.host, gap.index, branch.parent),
  );
  cargo.refresh();
  target.catchUp();
  if (!isAllowed || cargo.isReleased || !target.repeater.active) return;

  const remaining = new Map(cargo.all.map((each) => [each.key, each]));
  const counts = countKeys(
    branch,
    asked.map(({ item }) => item),
    keyOf,
  );
  const removed: Carried[] = [];
  const inserted: unknown[] = [];
  for (const each of asked) {
    const now = remaining.get(each.key);
    const { item } = now ?? each;
    const count = counts.get(keyOf(item)) ?? 0;
    const hasArrived = count > (countsBefore.get(keyOf(item)) ?? 0);
    // Equal texts or numbers may stand side by side, but not one item twice.
    const wouldBeDoubled = count > 0 && (!!source.getKey || Object(item) === item);
    const canLeave = now ? now.branch.isWritable : !each.branch.isWritable;
    const canArrive = branch.isWritable && !hasArrived && !wouldBeDoubled;
    if (canLeave && canArrive) inserted.push(item);
    if (now && canLeave && (canArrive || hasArrived)) removed.push(now);
  }
  removed.sort((a, b) => a.index - b.index);
  batch(() => {
    if (removed.length > 0) origin.features.use(RowDragging).outline.apply(editsFor(removed));
    if (inserted.length > 0) target.features.use(RowDragging).outline.apply(editsFor([], gap, inserted));
  });
  origin.catchUp();
  target.catchUp();
}

/** How often a branch has the key of each of some items. */
function countKeys(branch: Branch, items: readonly unknown[], keyOf: (item: unknown) => unknown): Map<unknown, number> {
  const counts = new Map(items.map((item) => [keyOf(item), 0]));
  for (const [, item] of branch.entries()) {
    const key = keyOf(item);
    if (counts.has(key)) counts.set(key, counts.get(key)! + 1);
  }
  return counts;
}
