import { parentOf } from '../../../../src/items/placement.js';
import type { Row } from '../../../../src/items/row.js';
import { setAttribute } from '../../../base/set-attribute.js';
import type { ListContext } from '../../list-feature.js';
import type { Carrier } from '../dragging/drag.js';
import { distanceTo, nearestRow, sidesOf } from '../dragging/pointer-geometry.js';
import { Cargo } from './cargo.js';
import { dropTargets, type DropTarget, type Spot } from './drop-target.js';
import { EdgeScroll } from './edge-scroll.js';
import { Preview } from './preview.js';
import { SpotFinder } from './spot-finder.js';

/** A closed node opens when the pointer has waited over it for this long. */
const OPEN_DELAY_MS = 700;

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
  /** The closed node that the pointer is over, and since when. */
  #waiting: { item: unknown; since: number } | undefined;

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
    this.#openIfWaiting(target, pointer);
    this.#target = target ?? (dropTargets.has(this.#target!) ? this.#target : undefined);
    this.#spot = target && this.#finder.spotAt(target, pointer);
    this.#mark();
    this.#preview.show(pointer, cargo.all.length, /on|into/.test(this.#spot?.side ?? ''));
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
      if (isDropped) cargo.refresh();
      if (isDropped && spot && !cargo.isEmpty && target.allows(cargo, spot)) target.take(cargo, spot);
    } finally {
      cargo.release();
    }
  }

  #openIfWaiting(target: DropTarget | undefined, pointer: PointerEvent): void {
    const row = target?.outline.open && nearestRow(target.context, pointer);
    const isOverClosed =
      row && distanceTo(row.box, pointer) === 0 && target.outline.isClosed!(row.index) && !this.#cargo.has(row);
    if (!isOverClosed) return void (this.#waiting = undefined);
    if (this.#waiting?.item !== row.item) this.#waiting = { item: row.item, since: performance.now() };
    if (performance.now() - this.#waiting!.since > OPEN_DELAY_MS) target.outline.open!(row.index);
  }

  #mark(): void {
    const spot = this.#spot;
    const element = spot && (spot.row?.box ?? this.#target!.context.host);
    if (element !== this.#marked) this.#marked?.removeAttribute('data-drop');
    this.#marked = element;
    if (!spot) return;
    const { row, side } = spot;
    const edge =
      row && (side === 'before' || side === 'after')
        ? sidesOf(row, this.#target!.context)[Number(side === 'after')]
        : 'on';
    setAttribute(element!, 'data-drop', edge);
  }
}
