import { parentOf } from '../../../../src/items/placement.js';
import type { Row } from '../../../../src/items/row.js';
import { setAttribute } from '../../../base/set-attribute.js';
import type { ListContext } from '../../list-feature.js';
import type { Carrier } from '../dragging/drag.js';
import { sidesOf } from '../dragging/pointer-geometry.js';
import { Cargo } from './cargo.js';
import { dropTargets, type DropTarget, type Spot } from './drop-target.js';
import { EdgeScroll } from './edge-scroll.js';
import { Preview } from './preview.js';
import { SpotFinder } from './spot-finder.js';

/** Carries rows with a pointer to any list that takes them. They stay where they are, and a picture of one moves. */
export class PointerTransfer implements Carrier {
  readonly #preview: Preview;
  readonly #cargo: Cargo;
  readonly #finder: SpotFinder;
  readonly #edges = new EdgeScroll();
  /** The list that the pointer is over, or was over last. */
  #target: DropTarget | undefined;
  #spot: Spot | undefined;
  /** The element that shows the spot. */
  #marked: Element | undefined;

  constructor(origin: ListContext, row: Row, down: PointerEvent) {
    // A list around this one keeps the row that has the focus, and so this list, while the board scrolls.
    row.box.focus({ preventScroll: true });
    this.#preview = new Preview(origin.host.renderRoot, row, down);
    this.#cargo = new Cargo(origin, row, 'dragged');
    this.#finder = new SpotFinder(this.#cargo);
  }

  follow(pointer: PointerEvent, elapsed: number): boolean {
    const cargo = this.#cargo;
    cargo.origin.catchUp();
    if (cargo.isEmpty) return false;
    const target = this.#finder.targetAt(pointer);
    target?.context.catchUp();
    this.#target = target ?? (dropTargets.has(this.#target!) ? this.#target : undefined);
    this.#spot = target && this.#finder.spotAt(target, pointer);
    this.#mark();
    this.#preview.show(pointer, cargo.all.length, this.#spot?.side === 'on');
    const { host } = cargo.origin;
    this.#edges.scroll(this.#target?.context.host ?? parentOf(host) ?? host, pointer, elapsed);
    return true;
  }

  end(isDropped: boolean): void {
    const [cargo, target, spot] = [this.#cargo, this.#target!, this.#spot];
    this.#spot = undefined;
    this.#mark();
    this.#preview.remove();
    this.#edges.stop();
    try {
      if (isDropped && spot && target.allows(cargo, spot)) target.take(cargo, spot);
    } finally {
      cargo.release();
    }
  }

  #mark(): void {
    const spot = this.#spot;
    const element = spot && (spot.row?.box ?? this.#target!.context.host);
    if (element !== this.#marked) this.#marked?.removeAttribute('data-drop');
    this.#marked = element;
    if (!spot) return;
    const { row, side } = spot;
    const edge = row && side !== 'on' ? sidesOf(row, this.#target!.context)[Number(side === 'after')] : 'on';
    setAttribute(element!, 'data-drop', edge);
  }
}
