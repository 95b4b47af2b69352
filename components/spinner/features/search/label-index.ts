import { bisect } from '../../../../src/collections/bisect.js';
import type { ItemsUpdate } from '../../../../src/collections/items-update.js';
import { skipUnloaded } from '../../../../src/collections/protocol.js';
import { firstTouched } from '../../../../src/geometry/map-index.js';
import { toGetter, type ItemGetter } from '../../../../src/items/item-getter.js';
import { labelOf } from '../../../../src/items/item-label.js';
import type { ItemSource } from '../../../../src/items/item-source.js';
import { fold } from '../../../../src/text/fold.js';
import { groupLabelTest } from '../../group-labels.js';
import type { SpinnerContext } from '../../spinner-context.js';

/** Labels are prepared this many at a time, which takes a few milliseconds. */
const SLICE = 4000;

/** What a search found. */
export interface Matches {
  /** The items that match, with the labels of their groups. */
  items: unknown[];
  /** Their indexes, ascending. */
  indexes: number[];
  /** Their number without the labels. */
  count: number;
}

/** Searches the items by their folded labels, which it prepares ahead of the first key. */
export class LabelIndex {
  readonly #context: SpinnerContext;
  readonly #source: ItemSource;
  /** The index up to which the items have been read. */
  #prepared = 0;
  /**
   * Three arrays with an entry for each item that has been read: its index, itself, and its label, or null if it labels a
   * group. A *place* is an index into these. It differs from the item's index only in a paged list with gaps.
   */
  readonly #indexes: number[] = [];
  readonly #items: unknown[] = [];
  readonly #labels: (string | null)[] = [];
  /** The last search by label. A query that holds its text need look only at what that found. */
  #last: { text: string; places: number[] } | undefined;
  #hasGroups = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(context: SpinnerContext, source: ItemSource) {
    this.#context = context;
    this.#source = source;
  }

  follow({ changes, reloaded }: ItemsUpdate): void {
    if (reloaded) this.forget();
    for (const change of changes) this.forget(firstTouched(change));
  }

  /** Drops what is known of the items from an index on. */
  forget(from = 0): void {
    const indexes = this.#indexes;
    indexes.length = this.#items.length = this.#labels.length = bisect(indexes.length, (i) => indexes[i] < from);
    this.#prepared = Math.min(this.#prepared, from);
    this.#last = undefined;
    if (from === 0) clearTimeout(this.#timer);
  }

  /** Prepares the labels in the background. */
  warmUp(): void {
    clearTimeout(this.#timer);
    if (this.#prepared >= this.#source.length) return;
    this.#timer = setTimeout(() => {
      if (this.#context.repeater.active && !this.#context.repeater.pending) this.#prepare(this.#prepared + SLICE);
      this.warmUp();
    });
  }

  search(query: string): Matches {
    this.#prepare(Infinity);
    const { host, repeater } = this.#context;
    const { filter } = host;
    const [items, labels, indexes, text] = [this.#items, this.#labels, this.#indexes, fold(query)];
    let places: number[];
    if (typeof filter === 'function') {
      const passes = (place: number): boolean => labels[place] === null || filter(items[place], query);
      places = repeater.owner.guard('filter', () => [...labels.keys()].filter(passes)) ?? [];
    } else {
      places = placesWith(text, labels, this.#last && text.includes(this.#last.text) ? this.#last.places : undefined);
      this.#last = { text, places };
    }
    let count = places.length;
    if (this.#hasGroups) {
      const isOption = (place: number): boolean => typeof labels[place] === 'string';
      // A group's label stays only if an option follows it.
      places = places.filter((place, i, all) => isOption(place) || isOption(all[i + 1]));
      count = places.filter(isOption).length;
    }
    const allLoaded = indexes.length === this.#source.length;
    return {
      items: places.map((place) => items[place]),
      indexes: allLoaded ? places : places.map((place) => indexes[place]),
      count,
    };
  }

  #prepare(upTo: number): void {
    const { host, repeater } = this.#context;
    const source = this.#source;
    const isGroupLabel = groupLabelTest(repeater);
    this.#hasGroups = !!isGroupLabel;
    const getter = repeater.owner.guard('the label', () => host.itemLabel && toGetter(host.itemLabel, 'itemLabel'));
    const end = Math.min(upTo, source.length);
    for (; (this.#prepared = skipUnloaded(source.list, this.#prepared)) < end; this.#prepared++) {
      const index = this.#prepared;
      const item = source.at(index);
      const read = (): string => (item === undefined ? '' : fold(labelOf(item, index, getter as ItemGetter)));
      this.#indexes.push(index);
      this.#items.push(item);
      this.#labels.push(isGroupLabel?.(item, index) ? null : (repeater.owner.guard('the label', read) ?? ''));
    }
  }
}

/** The places of the labels that hold a text, and of all groups' labels, among all or some places. */
function placesWith(text: string, labels: readonly (string | null)[], among: readonly number[] | undefined): number[] {
  const places: number[] = [];
  for (let i = 0, { length } = among ?? labels; i < length; i++) {
    const place = among ? among[i] : i;
    const label = labels[place];
    if (label === null || label.includes(text)) places.push(place);
  }
  return places;
}
