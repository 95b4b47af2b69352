import type { Row } from '../../../../src/items/row.js';
import { distanceTo, nearestRow, sidesOf } from '../dragging/pointer-geometry.js';
import type { Cargo } from './cargo.js';
import { dropTargets, type DropTarget, type Spot } from './drop-target.js';

/** In a row that takes drops both on it and beside it, this much of each end counts as beside. */
const EDGE = 0.25;
/** A row that is dragged within its list passes another a little before the middle, as it would by taking its place. */
const LEAD = 0.1;

/** Finds where a pointer would drop the cargo. Its cost depends on the rows in view, and on nothing else of a list. */
export class SpotFinder {
  readonly #cargo: Cargo;
  /** What was allowed at the row that the pointer is over, so that `canDrop` is not asked in every frame. */
  readonly #answers = new Map<Spot['side'], boolean>();
  #answeredFor: unknown[] = [];

  constructor(cargo: Cargo) {
    this.#cargo = cargo;
  }

  /** The innermost list under the pointer that takes the cargo. Whatever covers a list hides it. */
  targetAt({ x, y }: PointerEvent): DropTarget | undefined {
    const cargo = this.#cargo;
    let innermost: DropTarget | undefined;
    let least = Infinity;
    for (const target of dropTargets) {
      const { host } = target.context;
      const takes = target.takesBetween(cargo) || target.takesOn(cargo);
      if (!takes || host.ownerDocument !== cargo.origin.host.ownerDocument) continue;
      // Each root is asked for itself, since one that is closed tells nobody else.
      if (!host.contains((host.getRootNode() as Document).elementFromPoint(x, y))) continue;
      const area = host.offsetWidth * host.offsetHeight;
      if (area < least) [innermost, least] = [target, area];
    }
    return innermost;
  }

  /** Undefined if the list refuses every spot that the pointer could mean. */
  spotAt(target: DropTarget, pointer: PointerEvent): Spot | undefined {
    const { context } = target;
    const { length } = context.repeater.source;
    const nearest = nearestRow(context, pointer);
    // Below the last row of a tree is the end of the roots, whatever the depth of that row.
    const isPastTree =
      !!target.outline.open && nearest?.index === length - 1 && pointer.y > nearest.box.getBoundingClientRect().bottom;
    const row = isPastTree ? undefined : nearest;
    const state = [target, row?.index, row?.item, length, this.#cargo.all];
    if (state.some((value, i) => !Object.is(value, this.#answeredFor[i]))) this.#answers.clear();
    this.#answeredFor = state;
    const sides = row ? this.#sidesAt(target, row, pointer) : (['after'] as const);
    const side = sides.find((each) => {
      if (!this.#answers.has(each)) this.#answers.set(each, target.allows(this.#cargo, { row, side: each }));
      return this.#answers.get(each);
    });
    return side && { row, side };
  }

  /** What the pointer may mean at a row, the likeliest first. */
  #sidesAt(target: DropTarget, row: Row, pointer: PointerEvent): Spot['side'][] {
    const cargo = this.#cargo;
    const [startSide] = sidesOf(row, target.context);
    const rect = row.box.getBoundingClientRect();
    const [at, start, size] = /left|right/.test(startSide)
      ? [pointer.x, rect.left, rect.width]
      : [pointer.y, rect.top, rect.height];
    const along = /left|top/.test(startSide) ? (at - start) / size : 1 - (at - start) / size;
    const isOwnList = cargo.origin.host === target.context.host;
    const middle = 0.5 - (isOwnList ? LEAD * Math.sign(row.index - cargo.all[0].row) : 0);
    const beside = along < middle ? 'before' : 'after';
    if (distanceTo(row.box, pointer) > 0) return [beside];
    if (Math.abs(along - 0.5) <= 0.5 - EDGE) return ['on', 'into', beside];
    return target.holds(cargo, { row, side: beside }) ? [] : [beside, 'on', 'into'];
  }
}
