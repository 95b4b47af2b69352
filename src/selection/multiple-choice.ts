import { NO_UPDATE, type ItemsUpdate } from '../collections/items-update.js';
import { sameItems } from '../collections/same-items.js';
import { ChoiceRequest } from './request.js';
import type { Selection } from './selection.js';

/** What an update did to a choice. `as-asked` is a change that the program knows of, since it asked for it. */
export type ChoiceOutcome = 'unchanged' | 'as-asked' | 'changed';

/** Any number of chosen items, which can be set before or after the items arrive. */
export class MultipleChoice {
  readonly #request = new ChoiceRequest<readonly unknown[]>();
  #items: readonly unknown[] = [];
  /** Whether `#items` is behind the selection. Listing a large one is left until somebody asks. */
  #isStale = false;
  #version = 0;

  constructor(readonly selection: Selection) {}

  /** The same array for as long as the choice is the same. What was last set is given back until the next update. */
  get items(): readonly unknown[] {
    if (this.#isStale) {
      const items = this.selection.all.map(({ item }) => item);
      if (!sameItems(items, this.#items)) this.#items = items;
      this.#isStale = false;
    }
    return this.#items;
  }

  /** Takes effect in the next `sync`. Returns false if these items are chosen already. */
  request(items: readonly unknown[]): boolean {
    const isRepeat = sameItems(items, this.items);
    if (!isRepeat) this.#items = items;
    this.#request.ask(this.#items, isRepeat);
    return !isRepeat;
  }

  /** Follows the list and applies a request. At most `limit` items stay chosen, and none that `isRefused`. */
  sync(update: ItemsUpdate, limit = Infinity, isRefused?: (index: number) => boolean): ChoiceOutcome {
    const { selection } = this;
    const asked = this.#request.take(update);
    if (asked || selection.size > limit) {
      const wanted = this.items.slice(0, limit);
      selection.clear();
      for (const item of wanted) selection.want(selection.source.findKey(item), item);
    }
    const awaited = isRefused ? selection.unmatched : [];
    selection.sync(asked ? NO_UPDATE : update);
    for (const { index } of awaited) if (index >= 0 && isRefused!(index)) selection.set(index, false);
    if (selection.version === this.#version) return 'unchanged';
    this.#version = selection.version;
    this.#isStale = true;
    // A new order alone is no news, or two lists that share a selection would never agree.
    return asked && sameMembers(new Set(asked), this.items) ? 'as-asked' : 'changed';
  }
}

function sameMembers(set: ReadonlySet<unknown>, items: readonly unknown[]): boolean {
  return set.size === items.length && items.every((item) => set.has(item));
}
