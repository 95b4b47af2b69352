import { Watcher } from '../../src/template/watcher.js';
import { setAttribute } from '../base/set-attribute.js';
import type { PagerContext } from './pager-feature.js';

/** Tells assistive technology what each page is. It follows the observables that the names read. */
export class PageNames {
  readonly #context: PagerContext;
  readonly #watcher: Watcher;
  /** The labels that we wrote. Any other is the template's, and stays. */
  readonly #labels = new WeakMap<Element, string>();
  /** The index of the page that the live region names, or -1. */
  #announced = -1;

  constructor(context: PagerContext) {
    this.#context = context;
    this.#watcher = new Watcher(context.repeater.owner, 'pageTitles', () => context.repeater.schedule());
  }

  update(): void {
    const { pages, current, part } = this.#context;
    this.#watcher.track(() => {
      for (const { row } of pages()) if (!row.hasOwnRole) this.#name(row.box, row.index);
    });
    if (this.#announced < 0 || this.#announced === current()) return;
    part('.announcer').textContent = '';
    this.#announced = -1;
  }

  /** Says which page is the current one, for a turn that the focus did not follow. */
  announce(): void {
    const index = (this.#announced = this.#context.current());
    const words = [this.#title(index), this.#position(index)];
    this.#context.part('.announcer').textContent = words.filter(Boolean).join(', ');
  }

  stop(): void {
    this.#watcher.stop();
  }

  get #hasTabs(): boolean {
    return !!this.#context.features.named['pager-controls']?.hasTabs;
  }

  #title(index: number): string {
    return this.#hasTabs ? this.#context.title(index) : '';
  }

  #position(index: number): string {
    return this.#context.strings().page(index + 1, this.#context.repeater.source.length);
  }

  #name(box: HTMLElement, index: number): void {
    const name = this.#title(index) || this.#position(index);
    setAttribute(box, 'role', this.#hasTabs ? 'tabpanel' : 'group');
    if (box.ariaLabel && box.ariaLabel !== this.#labels.get(box)) return;
    this.#labels.set(box, name);
    setAttribute(box, 'aria-label', name);
  }
}
