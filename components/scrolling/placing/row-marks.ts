import type { ItemsUpdate } from '../../../src/collections/items-update.js';
import { MarkFinder } from '../../../src/geometry/mark-finder.js';
import type { Repeater } from '../../../src/items/repeater.js';
import type { Row } from '../../../src/items/row.js';

/** Knows which items have a template that matches a selector, such as `[sticky]`, without rendering them. */
export class RowMarks {
  readonly #repeater: Repeater;
  readonly #selector: string;
  #chooser: Repeater['chooser'] | undefined;
  #finder: MarkFinder | undefined;

  constructor(repeater: Repeater, selector: string) {
    this.#repeater = repeater;
    this.#selector = selector;
  }

  /** Undefined while no such template is known, so that a list without them pays nothing. */
  get finder(): MarkFinder | undefined {
    return this.#finder;
  }

  /** Follows the list. It starts afresh when the templates or the item binding are new, or an array was given again. */
  update({ changes, reloaded }: ItemsUpdate): void {
    const { chooser, source } = this.#repeater;
    if (reloaded && !source.list) this.#finder?.forget();
    else this.#finder?.apply(changes);
    if (chooser === this.#chooser) return;
    this.#chooser = chooser;
    this.#finder = undefined;
    if (chooser.settings.templates.some((template) => template.matches(this.#selector))) this.#start();
  }

  /** Call when a row gets an item or a template. An item binding may choose one from anywhere, which is known only now. */
  check({ index, template }: Row): void {
    const isMarked = !!template.element?.matches(this.#selector);
    if (isMarked && !this.#finder) this.#start();
    this.#finder?.check(index, isMarked);
  }

  #start(): void {
    const { source } = this.#repeater;
    const marked = new Map<HTMLTemplateElement | undefined, boolean>();
    this.#finder = new MarkFinder((index) => {
      const item = source.at(index);
      if (item === undefined && source.isPlaceholder(index)) return false;
      const { element: template } = this.#repeater.chooser.choose(item, index);
      if (!marked.has(template)) marked.set(template, !!template?.matches(this.#selector));
      return marked.get(template)!;
    });
  }
}
