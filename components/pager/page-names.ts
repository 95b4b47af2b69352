import { Watcher } from '../../src/template/watcher.js';
import { setAttribute } from '../base/set-attribute.js';
import type { PagerContext } from './pager-feature.js';

/** Tells assistive technology what each page is. It follows the observables that the names read. */
export class PageNames {
  readonly #context: PagerContext;
  readonly #watcher: Watcher;

  constructor(context: PagerContext) {
    this.#context = context;
    this.#watcher = new Watcher(context.repeater.owner, 'pageTitles', () => context.repeater.schedule());
  }

  update(): void {
    const { repeater, features, current, strings, title } = this.#context;
    const titled = features.all.some(({ hasTabs }) => hasTabs);
    this.#watcher.track(() => {
      for (const { box, index } of repeater.rows) {
        setAttribute(box, 'role', titled ? 'tabpanel' : 'group');
        setAttribute(box, 'aria-label', (titled && title(index)) || strings().page(index + 1, repeater.source.length));
        setAttribute(box, 'tabindex', index === current() ? 0 : null);
      }
    });
  }

  stop(): void {
    this.#watcher.stop();
  }
}
