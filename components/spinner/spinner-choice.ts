import { NO_UPDATE, type ItemsUpdate } from '../../src/collections/items-update.js';
import { sameItems } from '../../src/collections/same-items.js';
import type { KeyedItems } from '../../src/selection/keyed-items.js';
import { Selection } from '../../src/selection/selection.js';
import { SingleChoice, type Request } from '../../src/selection/single-choice.js';

type ListKind = 'items' | 'keys';

/** An item to be chosen, of which only the key may be known. */
export interface Wanted {
  key: unknown;
  item?: unknown;
}

/** A chosen item as of the last update. The index is -1 while the list does not hold it. */
export interface Entry {
  readonly key: unknown;
  readonly item: unknown;
  readonly index: number;
}

/** Gives what is to be chosen, or undefined to be asked again when the items change. */
type Finder = (source: KeyedItems) => Wanted[] | undefined;

interface Mode {
  readonly multiple: boolean;
  /** A searchable spinner's items are results that come and go, so its choice is held apart from them. */
  readonly searchable: boolean;
}

/** This many items that are no longer chosen are remembered, for a reset or an undo that names only their keys. */
const REMEMBERED = 1000;

/** Attributes and forms know only text, so `'2'` finds the item whose key is `2`. */
function asText(key: unknown): unknown {
  return key === null || Object(key) === key ? key : String(key);
}

/** What is chosen in a spinner: one item or several, in the order in which they were chosen. */
export class SpinnerChoice extends SingleChoice {
  /** The entries that are seen and posted. It is another array whenever anything about them changes. */
  shown: readonly Entry[] = [];
  readonly #mode: Mode;
  /** By key as text. Some may be keys that wait for their item. */
  #entries = new Map<unknown, Entry>();
  /** The items that a searchable spinner has had as its choice, by key as text. */
  readonly #remembered = new Map<unknown, Wanted>();
  readonly #lists: Record<ListKind, readonly unknown[]> = { items: [], keys: [] };
  #listsChanged = false;
  /** The request whose finder has found nothing among the present items. */
  #failedRequest: Request | undefined;
  /** The state from which the entries were last collected. */
  #collectedFor: unknown[] = [];

  constructor(source: KeyedItems, mode: Mode) {
    super(new Selection(source, asText));
    this.#mode = mode;
  }

  /** Chooses among other items from now on. */
  useSource(source: KeyedItems): void {
    const old = this.selection.all;
    this.selection = new Selection(source, asText);
    for (const { key, item } of old) this.selection.want(key, item);
  }

  /** The same array for as long as the choice is the same. What was last set is given back until the next update. */
  getAll(kind: ListKind): readonly unknown[] {
    const { pending } = this.requests;
    return pending?.kind === kind ? (pending.value as unknown[]) : this.#lists[kind];
  }

  requestAll(kind: ListKind, values: readonly unknown[]): void {
    this.requests.ask({ kind, value: values }, sameItems(values, this.getAll(kind)));
  }

  /** Asks for whatever `find` gives. Unlike the other requests, it is applied even if it repeats the present choice. */
  requestFound(find: Finder): void {
    this.requests.ask({ kind: 'found', value: find });
  }

  has(index: number): boolean {
    const { source } = this.selection;
    const item = source.at(index);
    if (item === undefined) return false;
    // Of several items with one key, only one is the choice.
    return this.#entries.get(asText(source.keyOf(item, index)))?.index === index;
  }

  /** The user's click on an item: it replaces the choice, or joins or leaves a multiple one. Returns whether it changed. */
  pick(index: number): boolean {
    const had = this.has(index);
    if (!this.#mode.multiple && had) return false;
    this.requests.cancel();
    if (this.#mode.multiple) this.selection.set(index, !had);
    else this.choose(index);
    this.#collect();
    return true;
  }

  /** Chooses these and no others, now. One that is chosen already keeps its index, though its page may be unloaded. */
  replace(wanted: readonly Wanted[]): void {
    const { selection } = this;
    const next = new Map(wanted.slice(0, this.#mode.multiple ? Infinity : 1).map((each) => [asText(each.key), each]));
    this.requests.cancel();
    for (const { key, index } of selection.all) if (index < 0 || !next.has(asText(key))) selection.delete(key);
    for (const [id, each] of next) {
      const { key, item } = each.item === undefined ? (this.#remembered.get(id) ?? each) : each;
      if (!selection.has(key)) selection.want(key, item);
    }
    selection.sync(NO_UPDATE);
    this.#collect([...next.keys()]);
  }

  remove(entry: Entry): void {
    this.replace(this.#all.filter(({ key }) => !Object.is(key, entry.key)));
  }

  /** Follows a change of the items, and applies any request. While they are stale, an index waits for the next ones. */
  follow(update: ItemsUpdate, areStale: boolean): void {
    const { selection, shown } = this;
    const { source } = selection;
    const { multiple, searchable } = this.#mode;
    const hasChanges = update.changes.length > 0;
    selection.sync(update);
    // An emptied list is mostly one that is being loaded again, so a key waits for its item to come back.
    const keepsLostKeys = hasChanges && (searchable || source.length === 0);
    for (const { item, index } of keepsLostKeys ? shown : []) {
      const key = source.keyOf(item, index);
      if (!selection.has(key)) selection.want(key, searchable ? item : undefined);
    }
    const { pending } = this.requests;
    const wouldFailAgain = !!pending && pending === this.#failedRequest && !hasChanges;
    const indexWaits = areStale && pending?.kind === 'index' && pending.value !== -1;
    if (indexWaits) selection.clear();
    else if (!wouldFailAgain) this.sync({ ...update, changes: [] });
    if (hasChanges || this.#isOutdated) this.#collect();
    if (!multiple && this.#entries.size > 1) this.replace(this.#all);
  }

  override takeNews(): boolean {
    const hasNews = super.takeNews() || this.#listsChanged;
    this.#listsChanged = false;
    return hasNews;
  }

  protected override get first(): Entry | undefined {
    return this.#entries.values().next().value;
  }

  protected override ask(request: Request, isRepeat: boolean): void {
    const { multiple, searchable } = this.#mode;
    // "No value" reads the same as the key null, which an item such as "Nobody" may have.
    const seeksNullKey = request.kind === 'key' && this.selection.size === 0 && !this.requests.pending;
    if (!isRepeat || (seeksNullKey && !multiple)) super.ask(request, false);
    // A repeat must not cut several choices down to the first, nor pick by its index from new results.
    else if (!multiple && !searchable) super.ask(request, true);
  }

  protected override apply(request: Request): void {
    const { kind, value } = request;
    const { source } = this.selection;
    if (kind === 'index') return super.apply(request);
    if (kind === 'found') {
      const found = (value as Finder)(source);
      this.replace(found ?? []);
      if (!found) this.requests.ask((this.#failedRequest = request));
      return;
    }
    const isNothing = value === null && (kind === 'item' || this.#mode.multiple);
    if (isNothing) return this.replace([]);
    const values = kind === 'keys' || kind === 'items' ? (value as unknown[]) : [value];
    const areKeys = kind === 'key' || kind === 'keys';
    this.replace(values.map((each) => (areKeys ? { key: each } : { key: source.findKey(each), item: each })));
  }

  get #all(): Entry[] {
    return [...this.#entries.values()];
  }

  get #isOutdated(): boolean {
    return !sameItems([this.selection, this.selection.version, this.#mode.searchable], this.#collectedFor);
  }

  /** Brings the entries, and all that is derived from them, in line with the selection. New ones follow those in `order`. */
  #collect(order = [...this.#entries.keys()]): void {
    const { selection } = this;
    const { searchable } = this.#mode;
    this.#collectedFor = [selection, selection.version, searchable];

    const entries = new Map<unknown, Entry>();
    const current = new Map(selection.all.map(({ key, item, index }) => [asText(key), { key, item, index }]));
    // Until an item has it, the key null is no choice.
    if (current.get(null)?.item === undefined) current.delete(null);
    for (const id of [...order, ...current.keys()]) if (current.has(id)) entries.set(id, current.get(id)!);
    this.#entries = entries;
    const all = this.#all;
    const withItem = all.filter(({ item }) => item !== undefined);
    this.shown = withItem.filter(({ index }) => index >= 0 || searchable);
    this.#setList(
      'keys',
      all.map(({ key }) => key),
    );
    this.#setList(
      'items',
      withItem.map(({ item }) => item),
    );

    if (!searchable || this.#remembered.size > REMEMBERED + all.length) this.#remembered.clear();
    if (searchable) for (const entry of withItem) this.#remembered.set(asText(entry.key), entry);
  }

  #setList(kind: ListKind, list: unknown[]): void {
    if (sameItems(list, this.#lists[kind])) return;
    this.#lists[kind] = list;
    this.#listsChanged = true;
  }
}
