import { NO_UPDATE, type ItemsUpdate } from '../collections/items-update.js';
import { sameItems } from '../collections/same-items.js';
import { check } from '../observable/errors.js';
import type { KeyedItems } from './keyed-items.js';
import { Selection, type Absence, type Wanted } from './selection.js';

/** How an element chooses, as its properties are now. */
export interface ChoiceRules {
  /** How many items can be chosen. */
  readonly limit: number;
  readonly absence: Absence;
  /** Whether `absence` also decides about the items that the program removes from a paged list. */
  readonly keepsRemoved?: boolean;
  /** Whether the choice is listed in the order of choosing, and not in that of the items. */
  readonly keepsOrder?: boolean;
  /** Whether the item at an index may not be chosen, although a program has asked for it. */
  readonly isRefused?: (index: number) => boolean;
  /** Gives the item of a key that was asked for alone, if that is known without the list. */
  readonly recall?: (key: unknown) => Wanted | undefined;
}

/** A chosen item as of the last update. The index is -1 while the list does not hold it. */
export interface Entry extends Wanted {
  readonly item: unknown;
  readonly index: number;
  /** Whether it has lost its row, but may be on a page that is not loaded. */
  readonly isUnloaded?: boolean;
}

/** Gives what is to be chosen, or undefined to be asked again when the items change. */
type Finder = (source: KeyedItems) => Wanted[] | undefined;

/** A program names the first chosen item in one of three ways, and all of them in one of two. */
type SingleKind = 'index' | 'item' | 'key';
type ListKind = 'items' | 'keys';

type Request =
  | { kind: SingleKind; value: unknown }
  | { kind: ListKind; value: readonly unknown[] }
  | { kind: 'found'; value: Finder; hasFailed?: boolean };

/**
 * What is chosen in a list, a pager or a spinner. The user's actions change `selection` at once. What a program sets is a
 * *request*: it waits for the next update, in which new items may come with it, and is given back until then.
 */
export class Choice {
  selection: Selection;
  readonly #rules: () => ChoiceRules;
  #pending: Request | undefined;
  /**
   * Frameworks and two-way bindings also set what is chosen already. Such a repeat must not stop the choice from following
   * its item through a change to the list, so it counts only if `items` is assigned in the same update.
   */
  #repeat: Request | undefined;
  /** These are derived from the selection when somebody asks, since a large one is dear to list. */
  #entries: { version: number; all: readonly Entry[] } | undefined;
  readonly #lists: Record<ListKind, { version: number; values: readonly unknown[] }> = {
    items: { version: 0, values: [] },
    keys: { version: 0, values: [] },
  };
  /** What `consumeChanged` saw last. */
  #announced: unknown[] | undefined = [-1, null, null, this.#lists.items.values, this.#lists.keys.values];

  /** Keys match if `identify` gives the same for them. */
  constructor(source: KeyedItems, rules: () => ChoiceRules, identify?: Selection['identify']) {
    this.selection = new Selection(source, identify);
    this.#rules = rules;
  }

  /** Some may be keys that wait for their item. It is another array whenever anything about them has changed. */
  get entries(): readonly Entry[] {
    const { selection } = this;
    const { version } = selection;
    if (this.#entries?.version !== version) {
      const chosen = this.#rules().keepsOrder ? selection.inOrderOfChoosing : selection.all;
      // Until an item has it, the key null is no choice.
      const all = chosen.filter(({ key, item }) => key !== null || item !== undefined);
      const listed = all.map(({ key, item, index, origin }) => ({
        key,
        item,
        index,
        isUnloaded: index < 0 && !!origin,
      }));
      this.#entries = { version, all: listed };
    }
    return this.#entries.all;
  }

  get(kind: SingleKind): unknown {
    if (this.#pending?.kind === kind) return this.#pending.value;
    return this.entries[0]?.[kind] ?? (kind === 'index' ? -1 : null);
  }

  /** The same array for as long as the choice is the same. */
  getAll(kind: ListKind): readonly unknown[] {
    const pending = this.#pending;
    return pending?.kind === kind ? pending.value : this.#list(kind);
  }

  /** Whether the item at an index is chosen. Of several items with one key, only one is. */
  has(index: number): boolean {
    const { source } = this.selection;
    const item = source.at(index);
    return item !== undefined && this.selection.indexOf(source.keyOf(item, index)) === index;
  }

  request(kind: SingleKind, value: unknown): void {
    if (kind === 'index') {
      check(!Number.isNaN(Number(value ?? -1)), 'a number as the index', value);
      value = Math.max(-1, Math.trunc(Number(value ?? -1)));
    }
    const request = { kind, value: value ?? null };
    const { limit, absence } = this.#rules();
    // "No value" reads the same as the key null, which an item such as "Nobody" may have.
    const seeksNullKey = kind === 'key' && limit === 1 && this.selection.size === 0 && !this.#pending;
    if (seeksNullKey || !Object.is(this.get(kind), request.value)) this.#pending = request;
    // A repeat must not cut several choices down to the first, nor pick by its index from new search results.
    else if (limit === 1 && absence !== 'kept') this.#repeat = request;
  }

  /** Returns false if these are chosen already. */
  requestAll(kind: ListKind, value: readonly unknown[]): boolean {
    const isRepeat = sameItems(value, this.getAll(kind));
    if (isRepeat) this.#repeat = { kind, value };
    else this.#pending = { kind, value };
    return !isRepeat;
  }

  /** Asks for whatever `find` gives. Unlike the other requests, it is applied even if it repeats the present choice. */
  requestFound(find: Finder): void {
    this.#pending = { kind: 'found', value: find };
  }

  /** Chooses the item at an index now, and no other. */
  choose(index: number): void {
    this.#pending = undefined;
    this.selection.clear();
    if (index >= 0) this.selection.set(index, true);
  }

  /** Adds the item at an index now, or takes it away. */
  toggle(index: number): void {
    this.#pending = undefined;
    this.selection.set(index, !this.has(index));
  }

  /** Chooses these now, as many as the limit allows, and no others. */
  replace(wanted: readonly Wanted[]): void {
    const { limit, recall } = this.#rules();
    this.#pending = undefined;
    this.selection.become(
      wanted.slice(0, limit).map((each) => (each.item === undefined && recall?.(each.key)) || each),
    );
    this.#sync(NO_UPDATE);
  }

  /** Chooses among other items from now on. */
  useSource(source: KeyedItems): void {
    const { version, identify, inOrderOfChoosing } = this.selection;
    this.selection = new Selection(source, identify);
    this.selection.version = version;
    this.selection.become(inOrderOfChoosing);
  }

  /**
   * Follows a change of the items, and applies any request. While the items `areStale`, an index waits for the next ones.
   * Returns the items that were asked for, if that was the request.
   */
  follow(update: ItemsUpdate, areStale = false): readonly unknown[] | undefined {
    const hasChanges = update.changes.length > 0;
    const request = this.#pending ?? (update.reloaded ? this.#repeat : undefined);
    this.#repeat = undefined;
    const { absence, keepsRemoved = false } = this.#rules();
    Object.assign(this.selection, { absence, keepsRemoved });
    this.#sync(update);
    if (hasChanges) this.#entries = undefined;
    const indexWaits = areStale && this.#pending?.kind === 'index' && this.#pending.value !== -1;
    const wouldFailAgain = request?.kind === 'found' && request.hasFailed && !hasChanges;
    if (indexWaits) this.selection.clear();
    else if (request && !wouldFailAgain) this.#apply(request);
    else if (this.selection.size > this.#rules().limit) this.replace(this.entries);
    return request?.kind === 'items' ? request.value : undefined;
  }

  /** Whether anything that a program can read of the choice differs from when this was last asked. */
  consumeChanged(): boolean {
    const old = this.#announced;
    this.#announced = [this.get('index'), this.get('item'), this.get('key'), this.#list('items'), this.#list('keys')];
    return !old || !sameItems(old, this.#announced);
  }

  #sync(update: ItemsUpdate): void {
    const { selection } = this;
    const { isRefused } = this.#rules();
    const awaited = isRefused ? selection.unmatched : [];
    selection.sync(update);
    for (const { index } of awaited) if (index >= 0 && isRefused!(index)) selection.set(index, false);
  }

  #apply(request: Request): void {
    const { source } = this.selection;
    const { kind, value } = request;
    if (kind === 'index') {
      // An index waits for items, and is clamped.
      const index = Math.min(value as number, source.length - 1);
      this.choose(index);
      if ((value as number) >= 0 && this.selection.size === 0) this.#pending = request;
      else if (index !== value) this.#announced = undefined;
    } else if (kind === 'found') {
      const found = value(source);
      this.replace(found ?? []);
      if (!found) this.#pending = { ...request, hasFailed: true };
    } else {
      const isList = kind === 'keys' || kind === 'items';
      const isNothing = value === null && (kind === 'item' || this.#rules().limit > 1);
      const areKeys = kind === 'key' || kind === 'keys';
      const values = isList ? value : isNothing ? [] : [value];
      this.replace(values.map((each) => (areKeys ? { key: each } : { key: source.findKey(each), item: each })));
      if (isList) this.#list(kind, value);
    }
  }

  /** It keeps the array that it gave last, or else takes the one that was `asked` for, if either has the same values. */
  #list(kind: ListKind, asked?: readonly unknown[]): readonly unknown[] {
    const { version } = this.selection;
    const old = this.#lists[kind];
    if (old.version === version) return old.values;
    const known =
      kind === 'keys' ? this.entries : this.entries.filter(({ item, index }) => item !== undefined || index >= 0);
    const listed = known.map(({ key, item }) => (kind === 'keys' ? key : item));
    const values = [old.values, asked].find((each) => each && sameItems(each, listed)) ?? listed;
    this.#lists[kind] = { version, values };
    return values;
  }
}
