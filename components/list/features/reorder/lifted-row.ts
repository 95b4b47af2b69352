import type { Row } from '../../../../src/items/row.js';
import type { ListContext } from '../../list-feature.js';
import type { Carrier } from '../dragging/drag.js';
import { distanceTo, nearestRow, scrollStep, sidesOf } from '../dragging/pointer-geometry.js';

/** A pointer this far outside the list is over nothing, and a release there cancels the drag. */
const MAX_STRAY = 100;

/** Carries one row within its list. The row itself follows the pointer, and takes the place of the one that it is over. */
export class LiftedRow implements Carrier {
  readonly #context: ListContext;
  readonly #row: Row;
  readonly #key: unknown;
  readonly #drop: (to: number) => void;
  /** Where the pointer holds the row. */
  readonly #grip: [number, number];
  #target: Row | undefined;

  constructor(context: ListContext, row: Row, down: PointerEvent, drop: (to: number) => void) {
    const { x, y } = row.box.getBoundingClientRect();
    this.#context = context;
    this.#row = row;
    this.#key = row.key;
    this.#drop = drop;
    this.#grip = [down.x - x, down.y - y];
    row.box.setAttribute('data-dragging', '');
  }

  follow(pointer: PointerEvent, elapsed: number): boolean {
    const { host } = this.#context;
    const row = this.#row;
    if (!row.active || !Object.is(row.key, this.#key) || !host.reorderable) return false;
    this.#scroll(pointer, elapsed);
    row.box.style.translate = 'none';
    const home = row.box.getBoundingClientRect();
    const nearest = nearestRow(this.#context, pointer);
    const hasStrayed = distanceTo(host, pointer) > MAX_STRAY;
    this.#aimAt(nearest === row || hasStrayed ? undefined : nearest);
    const isWide = home.width > host.clientWidth * 0.75;
    const [x, y] = [pointer.x - this.#grip[0] - home.x, pointer.y - this.#grip[1] - home.y];
    row.box.style.translate = `${isWide ? 0 : x}px ${y}px`;
    return true;
  }

  end(isDropped: boolean): void {
    const target = this.#target;
    const { box } = this.#row;
    this.#aimAt(undefined);
    box.style.translate = '';
    // The row must be back before the page's transitions apply to it again.
    box.getBoundingClientRect();
    box.removeAttribute('data-dragging');
    if (isDropped && target) this.#drop(target.index);
  }

  #scroll({ x, y }: PointerEvent, elapsed: number): void {
    const { layout, visible, repeater } = this.#context;
    const { viewport } = layout();
    const size = viewport.last?.size ?? 0;
    const step = scrollStep(viewport.span(new DOMRect(x, y))[0], size, elapsed);
    // The lifted row itself lengthens a scroller, so the last row says where the list ends.
    const end = repeater.rows.at(-1)!;
    const isAtEnd =
      visible().last >= repeater.source.length - 1 &&
      (end === this.#row || viewport.span(end.box.getBoundingClientRect())[1] <= size);
    if (step < 0 ? viewport.last!.before > 0 : step > 0 && !isAtEnd) viewport.scrollBy(step);
  }

  /** Marks the side of the target on which the row will land. */
  #aimAt(target: Row | undefined): void {
    this.#target?.box.removeAttribute('data-drop');
    this.#target = target;
    target?.box.setAttribute('data-drop', sidesOf(target, this.#context)[Number(target.index > this.#row.index)]);
  }
}
