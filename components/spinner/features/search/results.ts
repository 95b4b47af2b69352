import type { PropertyValues } from '@lit/reactive-element';
import type { ItemsUpdate } from '../../../../src/collections/items-update.js';
import { ItemSource } from '../../../../src/items/item-source.js';
import { Job } from '../../../../src/template/scheduler.js';
import type { SpinnerContext } from '../../spinner-context.js';
import { LabelIndex } from './label-index.js';

/** Holds all of the items for the choice, and gives the repeater those that are options now. */
export class Results {
  readonly labels: LabelIndex;
  readonly #context: SpinnerContext;
  readonly #all: ItemSource;
  /** Undefined while every item is an option. */
  #found: { indexes: number[]; count: number } | undefined;
  /** What the options were last narrowed by. */
  #query: string | null = '';
  #outdated = false;

  constructor(context: SpinnerContext) {
    const { host, repeater, choice } = (this.#context = context);
    this.#all = new ItemSource(new Job(repeater.owner, 'the items', () => repeater.schedule()));
    this.#all.set(host.items);
    this.#all.getKey = repeater.source.getKey;
    this.labels = new LabelIndex(context, this.#all);
    choice.useSource(this.#all);
  }

  /** The number of matches, if the options are narrowed. */
  get count(): number | undefined {
    return this.#found?.count;
  }

  indexAt(position: number): number | undefined {
    return this.#found?.indexes[position];
  }

  positionOf(index: number): number | undefined {
    return this.#found?.indexes.indexOf(index);
  }

  update(changed: PropertyValues): void {
    if (changed.has('items') || changed.has('itemLabel')) this.#all.set(this.#context.host.items);
    if (changed.has('itemBinding') || changed.has('itemDropDownLayout')) this.labels.forget();
    this.#outdated ||= ['filter', 'itemBinding', 'itemDropDownLayout'].some((name) => changed.has(name));
  }

  /** Narrows the options to the matches of a query. An empty one gives all, and null none. */
  narrow(query: string | null): ItemsUpdate {
    const { host, repeater, dropDown } = this.#context;
    const { source } = repeater;
    this.#all.getKey = source.getKey;
    const update = this.#all.take();
    this.labels.follow(update);

    const isNew = query !== this.#query;
    if (isNew) {
      source.expectUnrelated();
      dropDown.scrollToTop();
    }
    if (isNew || (this.#found && (this.#outdated || update.reloaded || update.changes.length > 0))) {
      const found =
        query === null ? { items: [], indexes: [], count: 0 } : query ? this.labels.search(query) : undefined;
      source.set(found?.items ?? host.items);
      this.#found = found;
    }
    this.#query = query;
    this.#outdated = false;
    return update;
  }

  stop(): void {
    this.#all.stop();
    this.labels.forget();
  }
}
