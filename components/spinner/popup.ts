import type { Repeater } from '../../src/items/repeater.js';
import { layoutManager } from '../scrolling/layout-managers.js';
import type { LayoutHost, ScrollToIndexOptions } from '../scrolling/row-layout.js';
import { VirtualLayout } from '../scrolling/virtual-layout.js';

/** Kept free between the popup and the control, and the edges of the window. */
const MARGIN = 4;
/** With this much room below the control, the popup opens there even if there is more above. */
const ENOUGH_ROOM = 200;

/** The open drop-down: in the top layer, inside the window, with only the options in view. One for each opening. */
export class Popup {
  readonly #repeater: Repeater;
  readonly #box: HTMLElement;
  readonly #layout: VirtualLayout;
  readonly #listening = new AbortController();

  /** `dismiss` is called for a press anywhere else. */
  constructor(repeater: Repeater, host: LayoutHost, box: HTMLElement, dismiss: () => void) {
    const spinner = repeater.owner.element!;
    this.#repeater = repeater;
    this.#box = box;
    box.showPopover();
    this.#position();
    this.#layout = new VirtualLayout(repeater, host, box, box.querySelector('.rows')!, layoutManager('linear', 1));
    const options = { capture: true, passive: true, signal: this.#listening.signal };
    for (const type of ['scroll', 'resize']) addEventListener(type, () => this.#position(), options);
    // Scroll events do not leave a shadow tree.
    spinner.getRootNode().addEventListener('scroll', () => this.#position(), options);
    addEventListener('pointerdown', (event) => event.composedPath().includes(spinner) || dismiss(), options);
  }

  get layout(): VirtualLayout {
    return this.#layout;
  }

  reveal(index: number, align: ScrollToIndexOptions['align']): void {
    if (index >= 0) void this.#layout.scrollTo(index, { align });
  }

  close(): void {
    this.#listening.abort();
    this.#layout.stop();
    this.#repeater.clear();
    if (this.#box.matches(':popover-open')) this.#box.hidePopover();
  }

  #position(): void {
    const { style } = this.#box;
    const anchor = this.#repeater.owner.element!.getBoundingClientRect();
    const page = document.scrollingElement ?? document.documentElement;
    const [width, height] = [page.clientWidth, page.clientHeight];
    const clamp = (value: number, max: number): number => Math.max(MARGIN, Math.min(value, max - MARGIN));
    const [top, bottom] = [clamp(anchor.bottom + MARGIN, height), clamp(height - anchor.top + MARGIN, height)];
    const below = height - top >= ENOUGH_ROOM || top <= bottom;
    style.top = below ? `${top}px` : 'auto';
    style.bottom = below ? 'auto' : `${bottom}px`;
    style.setProperty('--_room', `${height - (below ? top : bottom) - MARGIN}px`);
    style.setProperty('--_width', `${anchor.width}px`);
    style.maxWidth = `${width - 2 * MARGIN}px`;
    const own = this.#box.offsetWidth;
    style.left = `${clamp(this.#box.matches(':dir(rtl)') ? anchor.right - own : anchor.left, width - own)}px`;
  }
}
