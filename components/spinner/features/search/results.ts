import type { PropertyValues } from '@lit/reactive-element';
import { signal } from '@preact/signals-core';
import { bisect } from '../../../../src/collections/bisect.js';
import type { ItemsUpdate } from '../../../../src/collections/items-update.js';
import { loadStatus, setDemand, type LoadStatus } from '../../../../src/collections/protocol.js';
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
  #query = '';
  /** Whether `filter` has changed since. */
  #outdated = false;
  /** The observable list that is searched. The repeater has only the matches, so it cannot keep a paged one loading. */
  readonly #searched = signal<ItemSource['list']>(undefined);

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

  /** The observable list behind all of the items, if there is one. */
  get list(): ItemSource['list'] {
    return this.#all.list;
  }

  indexAt(position: number): number | undefined {
    return this.#found?.entries[position]?.index;
  }

  positionOf(index: number): number | undefined {
    const entries = this.#found?.entries;
    if (!entries) return undefined;
    const position = bisect(entries.length, (i) => entries[i].index < index);
    return entries[position]?.index === index ? position : -1;
  }

  /** The position of the enabled option whose label is the query, or else starts with it. */
  bestMatch(): number | undefined {
    const { query, dropDown } = this.#context;
    const isEnabled = (index: number): boolean => dropDown.isEnabled(this.positionOf(index) ?? index);
    const index = this.labels.bestMatch(query, this.#found, isEnabled);
    return index === undefined ? undefined : (this.positionOf(index) ?? index);
  }

  /** The state of the searched list, while that loads or has failed. It is tracked. */
  loadStatus(): LoadStatus | undefined {
    const list = this.#searched.value;
    const status = list && loadStatus(list);
    return status?.state === 'idle' ? undefined : status;
  }

  update(changed: PropertyValues): void {
    if (changed.has('items') || changed.has('itemLabel')) this.#all.set(this.#context.host.items);
    if (changed.has('itemBinding') || changed.has('itemDropDownLayout')) this.labels.forget();
    this.#outdated ||= changed.has('filter');
  }

  /** Narrows the options to the matches of a query. An empty one gives all. */
  narrow(query: string): ItemsUpdate {
    const { host, repeater, dropDown, part } = this.#context;
    const { source } = repeater;
    this.#all.getKey = source.getKey;
    const update = this.#all.take();
    this.labels.follow(update);

    const isNew = query !== this.#query;
    if (isNew) {
      source.expectUnrelated();
      // "Add …" lies above the first row, to which the drop-down would scroll.
      if (host.creatable) part('.popup').scrollTop = 0;
      else dropDown.scrollToTop();
    }
    const matchesMayDiffer = this.#outdated || this.labels.hasChanged;
    if (isNew || (this.#found && matchesMayDiffer)) {
      const found = query ? this.labels.search(query) : undefined;
      source.set(found?.entries.map(({ item }) => item) ?? host.items);
      this.#found = found;
    }
    this.#keepLoading(query ? this.#all.list : undefined);
    this.#query = query;
    this.#outdated = false;
    return update;
  }

  stop(): void {
    this.#all.stop();
    this.labels.forget();
    this.#keepLoading(undefined);
  }

  #keepLoading(list: ItemSource['list']): void {
    const old = this.#searched.peek();
    if (list === old) return;
    if (old) setDemand(old, this, null);
    if (list) setDemand(list, this, this.#context.dropDown.demanded);
    this.#searched.value = list;
  }
}
