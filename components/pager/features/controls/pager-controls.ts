import { nothing, render } from 'lit/html.js';
import { Watcher } from '../../../../src/template/watcher.js';
import { createElement } from '../../../base/create-element.js';
import type { PagerContext, PagerFeature } from '../../pager-feature.js';
import { arrowsAndDots, tabs } from './buttons.js';
import { controlsStyles } from './controls.styles.js';

/** Draws the tabs, arrows and dots. It follows the observables that titles read. */
export class PagerControls implements PagerFeature {
  static readonly styles = controlsStyles;

  readonly #context: PagerContext;
  readonly #strip = createElement('div', { class: 'tabs', part: 'tabs', role: 'tablist', hidden: '' });
  readonly #bar = createElement('div', { class: 'controls', part: 'controls', hidden: '' });
  readonly #watcher: Watcher;
  #centred = -1;

  constructor(context: PagerContext) {
    this.#context = context;
    this.#watcher = new Watcher(context.repeater.owner, 'pageTitles', () => context.repeater.schedule());
  }

  get hasTabs(): boolean {
    return !!this.#context.host.pageTitles;
  }

  update(): void {
    if (this.#strip.parentNode) return;
    this.#context.part('.pager').prepend(this.#strip);
    this.#context.part('.pager').append(this.#bar);
  }

  afterRows(): void {
    const context = this.#context;
    const { host, repeater } = context;
    const [strip, bar] = [this.#strip, this.#bar];
    const state = { ...context, current: context.current(), count: repeater.source.length, strings: context.strings() };
    const { current, count } = state;
    const focused = host.shadowRoot!.activeElement;
    strip.hidden = !this.hasTabs || count === 0;
    bar.hidden = !host.controls || count === 0;
    this.#watcher.track(() => {
      render(strip.hidden ? nothing : tabs(state), strip);
      render(bar.hidden ? nothing : arrowsAndDots(state), bar);
    });

    // The buttons are reused for other pages, so the focus goes where the current page's is.
    const tab = strip.querySelector<HTMLElement>('[tabindex="0"]');
    if (focused?.matches('[role=tab]')) tab?.focus({ preventScroll: true });
    if (focused?.matches('.dot')) bar.querySelector<HTMLElement>('[aria-current]')?.focus({ preventScroll: true });
    const page = repeater.rows.find(({ index }) => index === current)?.box;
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
