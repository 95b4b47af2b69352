import { bisect } from '../../../../src/collections/bisect.js';
import type { ItemsUpdate } from '../../../../src/collections/items-update.js';
import { skipUnloaded } from '../../../../src/collections/protocol.js';
import { Tracker, type Tracked } from '../../../../src/collections/tracker.js';
import { firstTouched } from '../../../../src/geometry/map-index.js';
import { toGetter, type ItemGetter } from '../../../../src/items/item-getter.js';
import { labelOf } from '../../../../src/items/item-label.js';
import type { ItemSource } from '../../../../src/items/item-source.js';
import { Watcher } from '../../../../src/template/watcher.js';
import { foldPhrase } from '../../../../src/text/fold.js';
import { groupLabelTest } from '../../group-labels.js';
import type { SpinnerContext } from '../../spinner-context.js';

/** Labels are prepared this many at a time, which takes a few milliseconds. */
const SLICE = 4000;
/** In a long list, up to this many labels are tracked as one, and read again together. */
const COHORT = 16;

/** An item that has been read. */
interface Entry extends Tracked {
  readonly item: unknown;
  index: number;
  /** Its folded label, or null if it labels a group. */
  value: string | null;
}

/** What a search found. */
export interface Matches {
  /** The items that match, with the labels of their groups. */
  entries: readonly Entry[];
  /** Their number without the labels. */
  count: number;
}

/** Searches the items by their folded labels, which it prepares ahead of the first key and keeps up to date. */
export class LabelIndex {
  /** Whether the last search might find something else by now. */
  hasChanged = false;
  readonly #context: SpinnerContext;
  readonly #source: ItemSource;
  /** Follows what the last search depended on: the labels, and whatever `filter` read. */
  readonly #watcher: Watcher;
  #tracker = this.#createTracker();
  /** The index up to which the items have been read. */
  #prepared = 0;
  /** In the order of the items. Those of a paged list that are not loaded have none. */
  #entries: Entry[] = [];
  /** By item: the entries after an edit of the list, until their new indexes are known. */
  readonly #displaced = new Map<unknown, Entry>();
  /** The last search by label. A query that holds its phrase need look only at what that found. */
  #last: { phrase: string; entries: readonly Entry[] } | undefined;
  /** The last answer of `indexOfLabel`, which is asked in every update. */
  #lastEqual: { text: string; index: number } | undefined;
  #getLabel: ItemGetter | undefined;
  #isGroupLabel: ReturnType<typeof groupLabelTest>;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(context: SpinnerContext, source: ItemSource) {
    this.#context = context;
    this.#source = source;
    this.#watcher = new Watcher(context.repeater.owner, 'the search', () => {
      this.hasChanged = true;
      context.repeater.schedule();
    });
  }

  follow({ changes, reloaded }: ItemsUpdate): void {
    if (reloaded) return this.forget();
    for (const change of changes) {
      this.#displace(firstTouched(change));
      // An item that comes back may have been changed in place. `Object.values` passes over a paged list's gaps.
      if (change.type === 'move' || this.#displaced.size === 0) continue;
      for (const item of Object.values(change.items)) this.#dropDisplaced(item);
    }
  }

  /** Drops all that is known of the items. */
  forget(): void {
    clearTimeout(this.#timer);
    this.#watcher.stop();
    this.#tracker = this.#createTracker();
    this.#entries = [];
    this.#displaced.clear();
    this.#displace(0);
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
    this.#watcher.stop();
    const entries = this.#watcher.track(() => {
      this.#tracker.track();
      return this.#matching(query);
    });
    this.hasChanged = false;
    if (!this.#isGroupLabel) return { entries, count: entries.length };
    const isOption = (entry: Entry | undefined): boolean => typeof entry?.value === 'string';
    // A group's label stays only if an option follows it.
    const kept = entries.filter((entry, i) => isOption(entry) || isOption(entries[i + 1]));
    return { entries: kept, count: kept.filter(isOption).length };
  }

  /**
   * The index of the first enabled item whose label equals the query, or else starts with it. Of labels that are equal
   * once folded, one that is spelt as the query is best. Without `matches`, all items are looked at.
   */
  bestMatch(query: string, matches: Matches | undefined, isEnabled: (index: number) => boolean): number | undefined {
    if (!matches) this.#prepare(Infinity);
    const phrase = foldPhrase(query);
    const entries = matches?.entries ?? this.#entries;
    const spellingOf = ({ item, index }: Entry): number => {
      const label = this.#context.label(item, index);
      return label === query ? 0 : label.toLowerCase() === query.toLowerCase() ? 1 : 2;
    };
    const equal = entries.filter((entry) => entry.value === phrase && isEnabled(entry.index));
    equal.sort((a, b) => spellingOf(a) - spellingOf(b));
    return (equal[0] ?? entries.find(({ value, index }) => value?.startsWith(phrase) && isEnabled(index)))?.index;
  }

  /** The index of the item whose label equals a text once both are folded, or -1. */
  indexOfLabel(text: string): number {
    this.#prepare(Infinity);
    if (this.#lastEqual?.text !== text) {
      const phrase = foldPhrase(text);
      const entries = this.#entries.filter(({ value }) => value === phrase);
      this.#lastEqual = { text, index: this.bestMatch(text, { entries, count: entries.length }, () => true) ?? -1 };
    }
    return this.#lastEqual.index;
  }

  /** The entries that match, and those of all groups' labels. */
  #matching(query: string): readonly Entry[] {
    const { host, repeater } = this.#context;
    const { filter } = host;
    if (typeof filter === 'function') {
      const passes = ({ value, item }: Entry): boolean => value === null || filter(item, query);
      return repeater.owner.guard('filter', () => this.#entries.filter(passes)) ?? [];
    }
    const phrase = foldPhrase(query);
    let entries = this.#last && phrase.includes(this.#last.phrase) ? this.#last.entries : this.#entries;
    for (const word of phrase.split(' ')) entries = entriesWith(word, entries);
    this.#last = { phrase, entries };
    return entries;
  }

  /** Brings the entries up to date as far as an index. It reads only labels that are new or may have changed. */
  #prepare(upTo: number): void {
    const { host, repeater } = this.#context;
    const source = this.#source;
    const { itemLabel } = host;
    this.#isGroupLabel = groupLabelTest(repeater);
    this.#getLabel = repeater.owner.guard('the label', () =>
      itemLabel ? toGetter(itemLabel, 'itemLabel') : undefined,
    );
    const labelsUseIndex = typeof itemLabel === 'function' && itemLabel.length > 1;
    const unread: Entry[] = [];
    const end = Math.min(upTo, source.length);
    for (; (this.#prepared = skipUnloaded(source.list, this.#prepared)) < end; this.#prepared++) {
      const index = this.#prepared;
      const item = source.at(index);
      const known = this.#displaced.size > 0 ? this.#displaced.get(item) : undefined;
      const entry = known ?? { item, index, value: '', slot: -1 };
      const hasMoved = entry.index !== index;
      entry.index = index;
      if (known) this.#displaced.delete(item);
      if (!known || (hasMoved && (labelsUseIndex || this.#labelsGroup(entry) !== (entry.value === null)))) {
        unread.push(entry);
      }
      this.#entries.push(entry);
    }
    if (end === source.length) for (const item of this.#displaced.keys()) this.#dropDisplaced(item);
    this.#tracker.watch(unread);
    if (this.#tracker.takeChanged().length > 0) this.#last = this.#lastEqual = undefined;
  }

  #createTracker(): Tracker<Entry> {
    return new Tracker((entry) => {
      if (this.#labelsGroup(entry)) return null;
      const { item, index } = entry;
      const read = (): string => (item === undefined ? '' : foldPhrase(labelOf(item, index, this.#getLabel)));
      return this.#context.repeater.owner.guard('the label', read) ?? '';
    }, COHORT);
  }

  #labelsGroup({ item, index }: Entry): boolean {
    return !!this.#isGroupLabel?.(item, index);
  }

  /** Sets aside the entries from an index on. */
  #displace(from: number): void {
    const entries = this.#entries;
    for (const entry of entries.splice(bisect(entries.length, (i) => entries[i].index < from))) {
      // The list may hold an item twice.
      this.#dropDisplaced(entry.item);
      this.#displaced.set(entry.item, entry);
    }
    this.#prepared = Math.min(this.#prepared, from);
    this.#last = this.#lastEqual = undefined;
    this.hasChanged = true;
  }

  #dropDisplaced(item: unknown): void {
    const entry = this.#displaced.get(item);
    if (!entry) return;
    this.#displaced.delete(item);
    this.#tracker.release(entry);
  }
}

/** The entries whose label holds a word, and those of groups' labels. It runs for every key, over all the items. */
function entriesWith(word: string, entries: readonly Entry[]): Entry[] {
  const found: Entry[] = [];
  for (let i = 0; i < entries.length; i++) {
    const { value } = entries[i];
    if (value === null || value.includes(word)) found.push(entries[i]);
  }
  return found;
}
