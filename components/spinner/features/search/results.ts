import type { PropertyValues } from '@lit/reactive-element';
import type { ItemsUpdate } from '../../../../src/collections/items-update.js';
import { ItemSource } from '../../../../src/items/item-source.js';
import { Job } from '../../../../src/template/scheduler.js';
import type { SpinnerContext } from '../../spinner-context.js';
import { LabelIndex, type Matches } from './label-index.js';

/** Holds all of the items for the choice, and gives the repeater those that are options now. */
export class Results {
  readonly labels: LabelIndex;
  readonly #context: SpinnerContext;
  readonly #all: ItemSource;
  /** Undefined while every item is an option. */
  #found: Matches | undefined;
  /** What the options were last narrowed by. */
  #query: string | null = '';
  /** Whether the test for a match, or for a group's label, has changed since. */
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
    const matchesMayDiffer = this.#outdated || update.reloaded || update.changes.length > 0;
    if (isNew || (this.#found && matchesMayDiffer)) {
      const found = this.#search(query);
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

  #search(query: string | null): Matches | undefined {
    if (query === null) return { items: [], indexes: [], count: 0 };
    return query ? this.labels.search(query) : undefined;
  }
}
