import type { ItemsUpdate } from '../../../../src/collections/items-update.js';
import { hasMore, loadStatus, skipUnloaded } from '../../../../src/collections/protocol.js';
import { sameItems } from '../../../../src/collections/same-items.js';
import { mapThrough } from '../../../../src/geometry/map-index.js';
import { Choice, type ChoiceRules, type Entry } from '../../../../src/selection/choice.js';
import type { KeyedItems } from '../../../../src/selection/keyed-items.js';
import type { Selection } from '../../../../src/selection/selection.js';

/**
 * Which of a list's rows are selected. Usually a `Choice` holds those. When all rows of a paged list are selected, most
 * have not loaded, so the state is *inverted*: the choice holds the rows that are not selected.
 */
export class SelectedRows {
  readonly #source: KeyedItems;
  readonly #canSelect: (index: number) => boolean;
  readonly #choice: Choice;
  readonly #chosen: Selection;
  /** While the state is inverted, the paged list that it covers. */
  #covered: KeyedItems['list'];
  /** While it is inverted: the selected items that are loaded, and the first such array that anyone was given. */
  #loaded: readonly unknown[] | undefined;
  #firstLoaded: readonly unknown[] | undefined;
  /** A row that is likely not selected, which spares most searches for one. */
  #unselected = 0;

  constructor(source: KeyedItems, rules: () => ChoiceRules, canSelect: (index: number) => boolean) {
    this.#source = source;
    this.#canSelect = canSelect;
    // An exception that was forgotten would be selected again, in silence.
    this.#choice = new Choice(source, () =>
      this.#covered ? { limit: Infinity, absence: 'kept', keepsRemoved: true } : rules(),
    );
    this.#chosen = this.#choice.selection;
  }

  /** Changes whenever the selection may have, but not when the rows that it covers merely load. */
  get version(): number {
    return this.#chosen.version;
  }

  /** Of an inverted selection, those that are loaded. */
  get items(): readonly unknown[] {
    if (!this.#covered) return this.#choice.getAll('items');
    this.#loaded ??= this.entries.map(({ item }) => item);
    this.#firstLoaded ??= this.#loaded;
    return this.#loaded;
  }

  /** In the order of the list, after those that it does not hold, whose index is -1. */
  get entries(): readonly Entry[] {
    if (!this.#covered) return this.#choice.entries;
    const source = this.#source;
    const entries: Entry[] = [];
    for (let index = 0; (index = skipUnloaded(source.list, index)) < source.length; index++) {
      const item = source.at(index);
      const key = source.keyOf(item, index);
      if (this.has(index, key)) entries.push({ item, key, index });
    }
    return entries;
  }

  get exceptions(): readonly unknown[] {
    return this.#covered ? this.#choice.getAll('items') : NONE;
  }

  get isEmpty(): boolean {
    return !this.#covered && this.#chosen.size === 0;
  }

  get isSingle(): boolean {
    return !this.#covered && this.#chosen.size === 1;
  }

  /** Whether everything is selected, apart from the `exceptions`. */
  get isAll(): boolean {
    if (this.#covered) return true;
    const source = this.#source;
    if (this.#chosen.size === 0 || source.length === 0 || hasMore(source.list)) return false;
    if (this.#chosen.matchedSize >= source.length) return true;
    for (let step = 0; step < source.length; step++) {
      const index = (this.#unselected + step) % source.length;
      if (!source.isPlaceholder(index) && (this.hasIndex(index) || !this.#canSelect(index))) continue;
      this.#unselected = index;
      return false;
    }
    return true;
  }

  has(index: number, key: unknown): boolean {
    return this.#covered ? !this.#chosen.has(key) && this.#canSelect(index) : this.#chosen.has(key);
  }

  hasIndex(index: number): boolean {
    const source = this.#source;
    return this.has(index, source.keyOf(source.at(index), index));
  }

  set(index: number, isSelected: boolean): void {
    this.#chosen.set(index, this.#covered ? !isSelected : isSelected);
    if (!isSelected) this.#unselected = index;
    if (!this.#covered) return;
    this.#loaded = this.#firstLoaded = undefined;
    const noneIsLeft = this.#chosen.matchedSize >= this.#source.length && !hasMore(this.#covered);
    if (noneIsLeft) this.clear();
  }

  /** Sets the rows between two indexes that are loaded and can be selected. */
  setRange(low: number, high: number, isSelected: (index: number) => boolean): void {
    for (let index = low; (index = skipUnloaded(this.#source.list, index)) <= high; index++) {
      if (this.#canSelect(index)) this.set(index, isSelected(index));
    }
  }

  /** Deselects all but the rows between two indexes. It changes nothing if there are no others. */
  keepBetween(low: number, high: number): void {
    const { all } = this.#chosen;
    if (this.#covered || (all.length > 0 && (all[0].index < low || all.at(-1)!.index > high))) this.clear();
  }

  clear(): void {
    this.#cover(undefined);
    this.#chosen.clear();
  }

  /** Returns false if there is nothing to select yet. */
  selectAll(): boolean {
    const { list, length } = this.#source;
    if (list && loadStatus(list)) {
      this.#cover(list);
      this.#choice.choose(-1);
      return true;
    }
    this.setRange(0, length - 1, () => true);
    return length > 0;
  }

  /** As `Choice.requestAll`. A binding may give back what it was given, which must not end an inverted selection. */
  request(items: readonly unknown[]): boolean {
    if (this.#covered) {
      if ([this.items, this.#firstLoaded!].some((given) => sameItems(given, items))) return false;
      this.clear();
    }
    return this.#choice.requestAll('items', items);
  }

  /** As `Choice.follow`. "All" ends with the list and query that it was said of. `prune` may drop items that were kept. */
  follow(update: ItemsUpdate, mayInvert: boolean, prune: (chosen: Selection) => void): readonly unknown[] | undefined {
    if (this.#covered && (this.#covered !== this.#source.list || update.restarted || !mayInvert)) this.clear();
    if (update.changes.length > 0) this.#loaded = undefined;
    const arrival = update.changes.findLast((change) => change.type === 'insert');
    this.#unselected = arrival?.index ?? Math.max(0, mapThrough(this.#unselected, update.changes));
    const asked = this.#choice.follow(update);
    if (!this.#covered) prune(this.#chosen);
    return asked;
  }

  #cover(list: KeyedItems['list']): void {
    if (list !== this.#covered) this.#chosen.version++;
    this.#covered = list;
    this.#loaded = this.#firstLoaded = undefined;
  }
}

const NONE: readonly unknown[] = Object.freeze([]);
