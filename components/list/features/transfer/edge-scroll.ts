import { parentOf } from '../../../../src/items/placement.js';
import { unshadowed } from '../../../../src/template/unshadowed.js';
import { HORIZONTAL, VERTICAL, type Axis } from '../../../scrolling/viewport/axis.js';
import { pageOf } from '../../../scrolling/viewport/find-scroller.js';
import { SCROLL_ZONE, scrollStep } from '../dragging/pointer-geometry.js';

/** Scrolls a list, the boxes around it and the page while a pointer is near their edges. */
export class EdgeScroll {
  /** Snapping would undo each small step. Unlike a style, an animation leaves no trace in the page's markup. */
  readonly #unsnapped = new Map<Element, Animation>();

  /** Along each axis, the innermost box from `inner` outwards that can move does. */
  scroll(inner: HTMLElement, pointer: PointerEvent, elapsed: number): void {
    const page = pageOf(inner);
    const { body, documentElement } = inner.ownerDocument;
    const boxes: HTMLElement[] = [];
    for (let box: HTMLElement | null = inner; box && box !== documentElement; box = parentOf(box)) {
      if (box !== page && (box !== body || getComputedStyle(documentElement).overflow !== 'visible')) boxes.push(box);
    }
    for (const axis of [VERTICAL, HORIZONTAL]) {
      const scrollers = boxes.filter((box) => /auto|scroll/.test(getComputedStyle(box)[axis.overflow]));
      [...scrollers, page].some((box) => this.#step(box, page, axis, pointer, elapsed));
    }
  }

  stop(): void {
    for (const animation of this.#unsnapped.values()) animation.cancel();
  }

  /** Returns whether the box has moved. */
  #step(element: HTMLElement, page: HTMLElement, axis: Axis, { x, y }: PointerEvent, elapsed: number): boolean {
    const box = unshadowed(element);
    const whole = new DOMRect(0, 0, page.clientWidth, page.clientHeight);
    const rect = element === page ? whole : box.getBoundingClientRect();
    const isVertical = axis === VERTICAL;
    const [at, across, cross] = isVertical ? [y, x, HORIZONTAL] : [x, y, VERTICAL];
    const [start, end] = [Math.max(rect[axis.start], 0), Math.min(rect[axis.end], whole[axis.end])];
    // A pointer that overshoots the edge still means it.
    const isNear =
      at > start - SCROLL_ZONE && at < end + SCROLL_ZONE && across >= rect[cross.start] && across <= rect[cross.end];
    const step =
      isNear || element === page ? scrollStep(Math.max(0, Math.min(at, end) - start), end - start, elapsed) : 0;
    if (step === 0 || box[axis.scrollSize] <= box[axis.clientSize]) return false;
    if (!this.#unsnapped.has(element) && getComputedStyle(element).scrollSnapType !== 'none') {
      this.#unsnapped.set(element, box.animate({ scrollSnapType: 'none' }, { fill: 'forwards' }));
    }
    const before = box[axis.scroll];
    box.scrollTo({ [axis.start]: Math.round(before + step), behavior: 'instant' });
    return box[axis.scroll] !== before;
  }
}
