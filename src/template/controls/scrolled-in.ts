// Tells the row of a new item from one whose item has merely come into view. Either may have new or recycled nodes.
import type { ListChange } from '../../collections/list-change.js';
import { ownTags } from '../brand.js';
import { Job } from '../scheduler.js';
import type { Variables } from '../variables.js';
import type { View } from '../view.js';

type Changes = readonly ListChange<unknown>[];
type Rendering = Element & { updateNow?(): void };

/** The rows that are being filled in only because their item came into view. */
export const scrolledIn = new WeakSet<Variables>();
/** By repeater, until the next task. */
const latestChanges = new Map<object, Changes>();

export function noteChanges(repeater: object, changes: Changes): void {
  if (changes.length > 0) {
    if (latestChanges.size === 0) setTimeout(() => latestChanges.clear());
    latestChanges.set(repeater, changes);
    return;
  }
  // One item that is added and then scrolled to is still new.
  const last = latestChanges.get(repeater)?.at(-1);
  const addedOne = last?.type === 'insert' && last.items.length === 1;
  if (last) latestChanges.set(repeater, addedOne ? [last] : []);
}

export function noteRow(repeater: object, row: View, index: number): void {
  if (wasInserted(index, latestChanges.get(repeater) ?? [])) return;
  scrolledIn.add(row);
  // It runs after the jobs that filling in the row has scheduled. Our elements in the row cannot render inside a job.
  new Job(row.owner, 'autofocus', () => {
    const inner = (): Rendering[] => [...((row.first as Element).querySelectorAll?.<Rendering>(ownTags()) ?? [])];
    if (inner().length === 0) return void scrolledIn.delete(row);
    queueMicrotask(() => {
      // Each of them may render more.
      for (let i = 0; i < inner().length; i++) inner()[i].updateNow?.();
      scrolledIn.delete(row);
    });
  }).schedule();
}

/** Whether the item at an index came with these changes. */
function wasInserted(index: number, changes: Changes): boolean {
  for (const change of changes.toReversed()) {
    if (change.type === 'move' || change.type === 'change' || index < change.index) continue;
    const { length } = change.items;
    if (change.type === 'insert' && index < change.index + length) return true;
    index += change.type === 'insert' ? -length : length;
  }
  return false;
}
