import type { ItemsUpdate } from '../../src/collections/items-update.js';
import type { Repeater } from '../../src/items/repeater.js';
import type { Row } from '../../src/items/row.js';
import { MarkFinder } from '../../src/geometry/mark-finder.js';

const STICKY = '[sticky]';
const FULL_SPAN = '[sticky], [full-span]';

/** Knows which items have a `sticky` or `full-span` template, without rendering them. */
export class RowMarks {
  /** Undefined while no such template is known, so that a list without them pays nothing. */
  sticky: MarkFinder | undefined;
  /** A sticky row is full-span too. */
  fullSpan: MarkFinder | undefined;
  #chooser: Repeater['chooser'] | undefined;

  constructor(readonly repeater: Repeater) {}

  /** Starts afresh when the templates or the item binding are new, or an array's items may have been changed. */
  refresh({ reloaded }: ItemsUpdate): void {
    const { chooser, source } = this.repeater;
    if (reloaded && !source.list) for (const finder of [this.sticky, this.fullSpan]) finder?.forget();
    if (chooser === this.#chooser) return;
    this.#chooser = chooser;
    this.sticky = this.fullSpan = undefined;
    for (const template of chooser.settings.templates) this.#notice(template);
  }

  /** An item binding may choose a template from anywhere, which is known only once a row has it. */
  #notice(template: HTMLTemplateElement | undefined): void {
    if (template?.hasAttribute('sticky')) this.sticky ??= this.#finder(STICKY);
    if (this.sticky ?? template?.hasAttribute('full-span')) this.fullSpan ??= this.#finder(FULL_SPAN);
  }

  /** Call when a row gets an item or a template. */
  check({ index, choice: { template } }: Row): void {
    this.#notice(template);
    this.sticky?.check(index, !!template?.matches(STICKY));
    this.fullSpan?.check(index, !!template?.matches(FULL_SPAN));
  }

  #finder(selector: string): MarkFinder {
    const { source } = this.repeater;
    const marked = new Map<HTMLTemplateElement | undefined, boolean>();
    return new MarkFinder((index) => {
      const item = source.at(index);
      if (item === undefined && source.isPlaceholder(index)) return false;
      const { template } = this.#chooser!.choose(item, index);
      if (!marked.has(template)) marked.set(template, !!template?.matches(selector));
      return marked.get(template)!;
    });
  }
}
