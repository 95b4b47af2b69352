import type { Row } from '../../../../src/items/row.js';
import { flush } from '../../../../src/template/scheduler.js';
import { windowOf } from '../../../base/window-of.js';
import { claimPress, type Press } from '../../../interaction/press.js';
import type { ListContext } from '../../list-feature.js';

/** A finger must rest this long on a row without a handle; before that it scrolls. */
const LONG_PRESS_MS = 350;
/** Within this many pixels of an edge the view scrolls, faster the closer the pointer is. */
const SCROLL_ZONE = 48;
/** A pointer this far outside the list is over nothing, and a release there cancels the drag. */
const MAX_STRAY = 100;

/** One press on a row, which may become a drag. The row follows the pointer; the list changes only at the drop. */
export class Drag {
  readonly #context: ListContext;
  readonly #done: (to: number | undefined) => void;
  readonly #key: unknown;
  /** Undefined once the drag has ended, or if another feature has the press. */
  #press: Press | undefined;
  /** Where the pointer holds the row. */
  readonly #grip: [number, number];
  #target: Row | undefined;
  #timer = 0;

  /** `done` gets the index at which the row was dropped, if any. */
  constructor(
    context: ListContext,
    readonly row: Row,
    down: PointerEvent,
    byHandle: boolean,
    done: (to: number | undefined) => void,
  ) {
    this.#context = context;
    this.#done = done;
    this.#key = row.key;
    const { x, y } = row.box.getBoundingClientRect();
    this.#grip = [down.x - x, down.y - y];
    const isTouch = down.pointerType === 'touch';
    const press = (this.#press = claimPress(down, {
      moved: () => (isTouch && !byHandle && !this.isLifted ? this.end() : this.#lift()),
      ended: (isReleased) => this.end(isReleased && this.isLifted && this.#follow() ? this.#target?.index : undefined),
    }));
    if (!press) return;
    if (isTouch) this.#timer = setTimeout(() => this.#lift(), byHandle ? 0 : LONG_PRESS_MS);
    press.on('keydown', (event) => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      this.end();
    });
    for (const type of ['selectstart', 'contextmenu'] as const) press.on(type, (event) => event.preventDefault());
  }

  get isActive(): boolean {
    return !!this.#press;
  }

  get isLifted(): boolean {
    return !!this.#press?.isDrag;
  }

  /** Without `to`, the drag is cancelled. */
  end(to?: number): void {
    if (!this.#press) return;
    this.#press.cancel();
    this.#press = undefined;
    clearTimeout(this.#timer);
    this.#aimAt(undefined);
    const { box } = this.row;
    box.style.translate = '';
    // The row must be back before the page's transitions apply to it again.
    box.getBoundingClientRect();
    box.removeAttribute('data-dragging');
    this.#done(to);
  }

  #lift(): void {
    if (this.isLifted) return;
    this.#press!.isDrag = true;
    this.row.box.setAttribute('data-dragging', '');
    let last = performance.now();
    const frame = (): void => {
      if (!this.#press) return;
      const now = performance.now();
      this.#scroll(Math.min(now - last, 50));
      last = now;
      if (this.#follow()) windowOf(this.row.box).requestAnimationFrame(frame);
      else this.end();
    };
    frame();
  }

  #scroll(elapsed: number): void {
    const { layout, visible, repeater } = this.#context;
    const { viewport } = layout();
    const size = viewport.last?.size ?? 0;
    const { x, y } = this.#press!.pointer;
    const [at] = viewport.span(new DOMRect(x, y));
    const zone = Math.min(SCROLL_ZONE, size / 4);
    const depth = Math.min(at - zone, 0) + Math.max(at - size + zone, 0);
    // The lifted row itself lengthens a scroller, so the last row says where the list ends.
    const end = repeater.rows.at(-1)!;
    const ended =
      visible().last >= repeater.source.length - 1 &&
      (end === this.row || viewport.span(end.box.getBoundingClientRect())[1] <= size);
    if (depth < 0 ? viewport.last!.before > 0 : depth > 0 && !ended)
      viewport.scrollBy(Math.sign(depth) + (depth * elapsed) / 50);
  }

  /** Moves the row to the pointer and finds the row nearest to it. False if the drag cannot go on. */
  #follow(): boolean {
    flush();
    const { row } = this;
    if (!this.#press || !row.active || !Object.is(row.key, this.#key)) return false;
    const { pointer } = this.#press;
    const { x, y } = pointer;
    row.box.style.translate = 'none';
    const home = row.box.getBoundingClientRect();
    const { first, last } = this.#context.visible();
    let nearest = row;
    let least = Infinity;
    for (const other of this.#context.repeater.rows) {
      if (other.index < first || other.index > last) continue;
      const distance = distanceTo(other.box, pointer);
      if (distance < least) [nearest, least] = [other, distance];
    }
    const wide = home.width > this.#context.host.clientWidth * 0.75;
    row.box.style.translate = `${wide ? 0 : x - this.#grip[0] - home.x}px ${y - this.#grip[1] - home.y}px`;
    const hasStrayed = distanceTo(this.#context.host, pointer) > MAX_STRAY;
    this.#aimAt(nearest === row || hasStrayed ? undefined : nearest);
    return true;
  }

  /** Marks the side of the target on which the row will land. */
  #aimAt(target: Row | undefined): void {
    this.#target?.box.removeAttribute('data-drop');
    this.#target = target;
    const { viewport, spans } = this.#context.layout();
    const after = !!target && target.index > this.row.index;
    const sides = viewport.horizontal !== spans > 1 ? ['left', 'right'] : ['top', 'bottom'];
    target?.box.setAttribute('data-drop', sides[Number(after !== viewport.flipped)]);
  }
}

function distanceTo(element: Element, { x, y }: PointerEvent): number {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return Math.hypot(Math.max(left - x, x - right, 0), Math.max(top - y, y - bottom, 0));
}
