import type { Row } from '../../../../src/items/row.js';
import { parentOf } from '../../../../src/items/placement.js';
import type { ListContext } from '../../list-feature.js';
import { moveWithin } from '../dragging/move-within.js';
import type { Outline, Side } from '../dragging/outline.js';
import { RowDragging } from '../dragging/row-dragging.js';
import type { Cargo } from './cargo.js';
import { ItemDropEvent, type DropRequest } from './events.js';
import { Landing } from './landing.js';
import { moveAcross } from './move-across.js';

/** Where in a list something is to be dropped. Without a row, at its end. */
export interface Spot {
  readonly row: Row | undefined;
  readonly side: Side | 'on';
}

/** The lists in the page that may take a drop. */
export const dropTargets = new Set<DropTarget>();

/** A list as the place of a drop, for the pointer and the keyboard alike. */
export class DropTarget {
  readonly #dragging: RowDragging;

  constructor(readonly context: ListContext) {
    this.#dragging = context.features.use(RowDragging);
  }

  get outline(): Outline {
    return this.#dragging.outline;
  }

  /** Whether the list takes the items between its rows. */
  takesBetween({ origin }: Cargo): boolean {
    const { host, features } = this.context;
    if (origin.host === host) return host.reorderable;
    // The file that is on its way would replace them.
    if (features.named.src?.hasStaleItems) return false;
    return !!host.dragGroup && host.dragGroup === origin.host.dragGroup && host.items !== origin.host.items;
  }

  /** Whether the list takes the items on its rows. */
  takesOn({ origin }: Cargo): boolean {
    const { dragGroup } = origin.host;
    return !!dragGroup && !!this.context.host.dropOn?.split(/\s+/).includes(dragGroup);
  }

  /** Whether a spot takes the items. It asks `canDrop`. */
  allows(cargo: Cargo, spot: Spot): boolean {
    const { host, repeater } = this.context;
    const request = !this.#isInside(cargo) && this.#requestFor(cargo, spot);
    return !!request && (!host.canDrop || !!repeater.owner.guard('canDrop', () => host.canDrop!(request)));
  }

  /** Whether the items are at a spot already. */
  holds(cargo: Cargo, { row, side }: Spot): boolean {
    const gap = side !== 'on' && this.outline.gapAt(row?.index, side);
    return !!gap && cargo.isAt(gap);
  }

  /** Makes a drop that it `allows`. */
  take(cargo: Cargo, { row, side }: Spot): void {
    const { context } = this;
    const { origin, label, items } = cargo;
    const dragging = this.#dragging;
    if (side === 'on') {
      const name = dragging.nameOf(row!.item, row!.index);
      cargo.release();
      context.host.dispatchEvent(new ItemDropEvent([...items], row!.item, origin.host));
      return dragging.announce('dropped', `${label} dropped on ${name}`, label, name);
    }
    const gap = this.outline.gapAt(row?.index, side)!;
    const landing = new Landing(cargo, context, gap);
    if (origin.host === context.host) moveWithin(context, this.outline, cargo.all, gap);
    else moveAcross(cargo, context, gap);
    cargo.release();
    landing.show();
  }

  #requestFor(cargo: Cargo, spot: Spot): DropRequest | undefined {
    const { row, side } = spot;
    const { host: source } = cargo.origin;
    const { items } = cargo;
    if (side === 'on') {
      const isTarget = row?.template.enabled && !this.context.pattern().isHeader(row.index, row);
      const isCarried =
        source === this.context.host &&
        !!row &&
        (cargo.has(row) || cargo.contains(this.outline.placeOf(row.index).branch));
      if (!isTarget || isCarried || !this.takesOn(cargo)) return undefined;
      return { items, source, item: row.item, index: row.index, parent: null };
    }
    const gap = this.takesBetween(cargo) && this.outline.gapAt(row?.index, side);
    const isOwn = source === this.context.host;
    if (!gap || cargo.isAt(gap) || (isOwn && cargo.contains(gap.branch))) return undefined;
    if (side === 'into' && !row!.template.enabled) return undefined;
    return {
      items,
      source,
      item: side === 'into' ? row!.item : undefined,
      index: cargo.landingIndex(gap),
      parent: gap.branch.parent,
    };
  }

  /** Whether the list is in one of the carried rows, and would vanish with it. */
  #isInside(cargo: Cargo): boolean {
    const { host, repeater } = cargo.origin;
    for (let element: Element | null = this.context.host; element; element = parentOf(element)) {
      const row = element.parentNode === host && repeater.rowOf(element);
      if (row) return cargo.has(row);
    }
    return false;
  }
}
