// optional-feature: anchor-name - Without it, the popup follows its control by coordinates.
// optional-feature: anchor() - The same.
import { parentOf } from '../../../../src/items/placement.js';
import { createElement } from '../../../base/create-element.js';
import { windowOf } from '../../../base/window-of.js';

/** Kept free between the popup and the control, and the edges of the window. */
const MARGIN = 4;
/** With this much room below the control, the popup opens there even if there is more above. */
const ENOUGH_ROOM = 200;

let anchorsWork: boolean | undefined;

/** Whether the browser has anchor positioning, and finds an anchor that is transformed. */
function probeAnchors(beside: HTMLElement): boolean {
  const [anchor, follower] = [createElement('div'), createElement('div')];
  anchor.style.cssText = 'position:fixed;left:0;translate:50px;anchor-name:--probe';
  follower.style.cssText = 'position:fixed;left:anchor(--probe left)';
  beside.after(anchor, follower);
  const [expected, actual] = [anchor, follower].map((each) => each.getBoundingClientRect().left);
  anchor.remove();
  follower.remove();
  return expected > 0 && Math.abs(expected - actual) < 1;
}

/**
 * Keeps the popup's box in the top layer, at its control and inside the window. One for each opening.
 *
 * CSS anchor positioning holds it there, since that keeps pace with scrolling. But the oldest browsers that we support
 * lack it, and Firefox 153 and WebKitGTK 2.50 miss an anchor that is transformed or sticky. Those get coordinates in
 * each frame, which @floating-ui/dom would give for 6.7 kB.
 */
export class Popup {
  readonly #box: HTMLElement;
  readonly #control: HTMLElement;
  readonly #window: Window & typeof globalThis;
  readonly #listening = new AbortController();
  readonly #visibility: IntersectionObserver;
  readonly #anchored: boolean;
  #frame = 0;
  /** As of the last frame. */
  #scrollTop = 0;

  /** `dismiss` is called for a press outside `host`, and when the control leaves the view. */
  constructor(host: HTMLElement, control: HTMLElement, box: HTMLElement, dismiss: () => void) {
    this.#box = box;
    this.#control = control;
    this.#window = windowOf(host);
    this.#anchored = anchorsWork ??= probeAnchors(box);
    box.classList.toggle('anchored', this.#anchored);
    box.showPopover();
    this.#placeEachFrame();

    let wasInView = false;
    this.#visibility = new this.#window.IntersectionObserver((entries) => {
      const { isIntersecting } = entries.at(-1)!;
      // A popup that a script opened out of view waits for its control.
      box.style.visibility = isIntersecting ? '' : 'hidden';
      if (wasInView && !isIntersecting) dismiss();
      wasInView = isIntersecting;
    });
    this.#visibility.observe(control);

    // Seen from the window, the path leaves out a host that is in a closed shadow root.
    const isOutside = (event: PointerEvent): boolean =>
      !event.composedPath().includes(host) &&
      !host.contains((host.getRootNode() as Document).elementFromPoint(event.clientX, event.clientY));
    const options = { capture: true, passive: true, signal: this.#listening.signal };
    this.#window.addEventListener('pointerdown', (event) => isOutside(event) && dismiss(), options);
  }

  /** Call after `moveBefore`, for which Firefox hides a popover and forgets how far it was scrolled. */
  restore(): void {
    if (this.#box.matches(':popover-open')) return;
    this.#box.showPopover();
    this.#box.scrollTop = this.#scrollTop;
  }

  close(): void {
    this.#listening.abort();
    this.#visibility.disconnect();
    this.#window.cancelAnimationFrame(this.#frame);
    this.#box.style.visibility = '';
    if (this.#box.matches(':popover-open')) this.#box.hidePopover();
  }

  #placeEachFrame(): void {
    this.#frame = this.#window.requestAnimationFrame(() => this.#placeEachFrame());
    this.#place();
    this.#scrollTop = this.#box.scrollTop;
  }

  /** Writing the same values again costs no layout. */
  #place(): void {
    const box = this.#box;
    const { style } = box;
    const control = this.#control.getBoundingClientRect();
    const view = this.#view();
    // Under CSS zoom, rectangles are in the window's pixels and styles in the box's own.
    // optional-feature: currentCSSZoom - The browsers without it give rectangles in the box's own pixels.
    const zoom = box.currentCSSZoom ?? 1;
    const px = (length: number): string => `${length / zoom}px`;

    const [roomBelow, roomAbove] = [view.bottom - control.bottom, control.top - view.top];
    const below = roomBelow >= ENOUGH_ROOM || roomBelow >= roomAbove;
    style.setProperty('--_room', px(Math.min(below ? roomBelow : roomAbove, view.height) - 2 * MARGIN));
    style.setProperty('--_width', px(control.width));
    style.maxWidth = px(view.width - 2 * MARGIN);

    const { width } = box.getBoundingClientRect();
    const aligned = box.matches(':dir(rtl)') ? control.right - width : control.left;
    const left = Math.max(view.left + MARGIN, Math.min(aligned, view.right - MARGIN - width));
    const [side, gap] = below ? (['bottom', MARGIN] as const) : (['top', -MARGIN] as const);
    const at = (edge: 'left' | 'top' | 'bottom', offset: number): string =>
      this.#anchored ? `calc(anchor(${edge}) + ${px(offset)})` : px(control[edge] + offset);
    style.left = at('left', left - control.left);
    style.top = at(side, gap);
    style.translate = below ? '' : '0 -100%';
  }

  /** The part of the window that is seen: less than all under a pinch or an on-screen keyboard. */
  #view(): DOMRect {
    const { offsetLeft, offsetTop, width, height } = this.#window.visualViewport!;
    // Where rectangles are in the box's own pixels, the window must be too.
    let zoom = 1;
    for (let each: Element | null = this.#box; each && !each.currentCSSZoom; each = parentOf(each)) {
      zoom *= Number(getComputedStyle(each).zoom) || 1;
    }
    return new DOMRect(offsetLeft / zoom, offsetTop / zoom, width / zoom, height / zoom);
  }
}
