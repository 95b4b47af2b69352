import { nothing, render } from 'lit';
import type { Repeater } from '../../src/items/repeater.js';
import { Watcher } from '../../src/template/watcher.js';
import { setAttribute } from '../controllers/set-attribute.js';
import { arrowsAndDots, tabs, type ControlsState } from './pager-controls.js';

/** Draws the tabs, arrows and dots, and names the pages. It follows the observables that titles read. */
export class PagerView {
  readonly #root: ShadowRoot;
  readonly #repeater: Repeater;
  readonly #watcher: Watcher;
  #centred = -1;

  constructor(root: ShadowRoot, repeater: Repeater) {
    this.#root = root;
    this.#repeater = repeater;
    this.#watcher = new Watcher(repeater.owner, 'pageTitles', () => repeater.schedule());
  }

  update(state: ControlsState, titled: boolean, controls: boolean): void {
    const { current, count, strings } = state;
    const strip = this.#root.querySelector<HTMLElement>('.tabs')!;
    const bar = this.#root.querySelector<HTMLElement>('.controls')!;
    const focused = this.#root.activeElement;
    strip.hidden = !titled || count === 0;
    bar.hidden = !controls || count === 0;
    this.#watcher.track(() => {
      render(strip.hidden ? nothing : tabs(state), strip);
      render(bar.hidden ? nothing : arrowsAndDots(state), bar);
      for (const { box, index } of this.#repeater.rows) {
        setAttribute(box, 'role', titled ? 'tabpanel' : 'group');
        setAttribute(box, 'aria-label', (titled && state.title(index)) || strings.page(index + 1, count));
        setAttribute(box, 'tabindex', index === current ? 0 : null);
      }
    });

    // The buttons are reused for other pages, so the focus goes where the current page's is.
    const tab = strip.querySelector<HTMLElement>('[tabindex="0"]');
    if (focused?.matches('[role=tab]')) tab?.focus({ preventScroll: true });
    if (focused?.matches('.dot')) bar.querySelector<HTMLElement>('[aria-current]')?.focus({ preventScroll: true });
    const page = this.#repeater.rows.find(({ index }) => index === current)?.box;
    if (!tab || !page) return;
    tab.ariaControlsElements = [page];
    if (this.#centred !== current) strip.scrollLeft = tab.offsetLeft + (tab.offsetWidth - strip.clientWidth) / 2;
    this.#centred = current;
  }

  stop(): void {
    this.#watcher.stop();
    this.#centred = -1;
  }
}
