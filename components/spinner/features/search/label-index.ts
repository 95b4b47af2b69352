import type { ItemsUpdate } from '../../../../src/collections/items-update.js';
import { firstTouched } from '../../../../src/geometry/map-index.js';
import { toGetter, type ItemGetter } from '../../../../src/items/item-getter.js';
import { labelOf } from '../../../../src/items/item-label.js';
import type { ItemSource } from '../../../../src/items/item-source.js';
import { fold } from '../../../interaction/fold.js';
import { groupLabelTest } from '../../group-labels.js';
import type { SpinnerContext } from '../../spinner-context.js';

/** Labels are prepared this many at a time, which takes a few milliseconds. */
const SLICE = 4000;

/** Searches the items by their folded labels, which it prepares ahead of the first key. */
export class LabelIndex {
  readonly #context: SpinnerContext;
  readonly #source: ItemSource;
  /** The items so far and their labels. A group's label has null. */
  readonly #items: unknown[] = [];
  readonly #labels: (string | null)[] = [];
  /** The last search by label. A query that holds its text need look only at what that found. */
  #last: { text: string; indexes: number[] } | undefined;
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
    this.#items.length = this.#labels.length = Math.min(from, this.#labels.length);
    this.#last = undefined;
    if (from === 0) clearTimeout(this.#timer);
  }

  /** Prepares the labels in the background. */
  warmUp(): void {
    clearTimeout(this.#timer);
    if (this.#labels.length >= this.#source.length) return;
    this.#timer = setTimeout(() => {
      if (this.#context.repeater.active && !this.#context.repeater.pending) this.#prepare(this.#labels.length + SLICE);
      this.warmUp();
    });
  }

  /** The items that match, with the labels of their groups, and their ascending indexes. `count` leaves out the labels. */
  search(query: string): { items: unknown[]; indexes: number[]; count: number } {
    this.#prepare(Infinity);
    const { host, repeater } = this.#context;
    const { filter } = host;
    const [all, labels, text] = [this.#items, this.#labels, fold(query)];
    const custom = typeof filter === 'function' ? filter : undefined;
    const among = !custom && this.#last && text.includes(this.#last.text) ? this.#last.indexes : undefined;
    const indexes: number[] = [];
    let count = 0;
    repeater.owner.guard('filter', () => {
      let group = -1;
      for (let i = 0, { length } = among ?? labels; i < length; i++) {
        const index = among ? among[i] : i;
        const label = labels[index];
        if (label === null) {
          group = index;
        } else if (custom ? all[index] !== undefined && custom(all[index], query) : label.includes(text)) {
          if (group >= 0) indexes.push(group);
          group = -1;
          indexes.push(index);
          count++;
        }
      }
    });
    this.#last = custom ? undefined : { text, indexes };
    return { items: indexes.map((index) => all[index]), indexes, count };
  }

  #prepare(upTo: number): void {
    const { host, repeater } = this.#context;
    const source = this.#source;
    const isGroupLabel = groupLabelTest(repeater);
    const getter = repeater.owner.guard('the label', () => host.itemLabel && toGetter(host.itemLabel, 'itemLabel'));
    for (let index = this.#labels.length; index < Math.min(upTo, source.length); index++) {
      const item = source.at(index);
      const read = (): string => (item === undefined ? '' : fold(labelOf(item, index, getter as ItemGetter)));
      this.#items.push(item);
      this.#labels.push(isGroupLabel?.(item, index) ? null : (repeater.owner.guard('the label', read) ?? ''));
    }
  }
}
