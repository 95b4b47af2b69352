import { ItemMoveEvent } from '../../events.js';
import type { ListContext } from '../../list-feature.js';
import { editsFor } from './edits.js';
import type { Branch, Outline, Place } from './outline.js';

/**
 * Moves items of one list, given in the order of their rows, into a gap. Each has its own `item-move`, whose indexes are
 * right if the moves before it have been made.
 */
export function moveWithin(context: ListContext, outline: Outline, places: readonly Place[], gap: Place): void {
  const items = new Map(places.map((place) => [place, place.branch.at(place.index)]));
  const allowed = new Set<Place>();
  /** How far the moves so far have shifted the items that come after the gap. */
  const shifts = new Map<Branch, number>();
  const shift = (branch: Branch, by: number): unknown => shifts.set(branch, (shifts.get(branch) ?? 0) + by);
  // The moved items grow into a block from the gap outwards, so those before it go last to first.
  let [start, end] = [gap.index, gap.index];
  const isBefore = ({ row }: Place): boolean => row < gap.row;
  for (const place of [...places.filter(isBefore).reverse(), ...places.filter((each) => !isBefore(each))]) {
    const { branch } = place;
    const isSibling = branch === gap.branch;
    const from = place.index + (isBefore(place) ? 0 : (shifts.get(branch) ?? 0));
    const to = isBefore(place) ? start - Number(isSibling) : end;
    const staysPut = isSibling && from === to;
    const event = new ItemMoveEvent(items.get(place), from, to, gap.branch.parent, branch.parent);
    if (!staysPut && !context.host.dispatchEvent(event)) continue;
    allowed.add(place);
    if (isSibling && isBefore(place)) start--;
    else end++;
    if (isSibling) continue;
    shift(branch, -1);
    shift(gap.branch, 1);
  }

  // A listener may have made the moves itself, as it must for a list that is read-only.
  context.catchUp();
  const moved = places.filter((place) => allowed.has(place));
  const isOurs = (place: Place): boolean =>
    place.branch.isWritable && Object.is(place.branch.at(place.index), items.get(place));
  const isNoMove = moved.every(({ branch, index }, i) => branch === gap.branch && index === start + i);
  if (!isNoMove && gap.branch.isWritable && moved.every(isOurs)) {
    const inserted = moved.map((place) => items.get(place));
    outline.apply(editsFor(moved, gap, inserted));
    context.catchUp();
  }
}
