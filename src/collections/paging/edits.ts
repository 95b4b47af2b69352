import { bisect } from '../bisect.js';
import { CountedEdits } from './count.js';
import { Gap, Loaded, type PagedRows } from './paged-rows.js';

/** The last thing that the program did to a key. Without an item, it removed it. */
interface Edit<T> {
  time: number;
  readonly item?: T;
  /** The server's version, if a reply has had one since. */
  hidden?: T;
  /** Where a removed item was, or would have been in a reply that came later. */
  vacancy?: Vacancy<T>;
}

/** Where a row was when it was taken out. */
interface Vacancy<T> {
  readonly row: Loaded<T>;
  readonly item: T;
  readonly index: number;
  readonly previous: Loaded<T> | undefined;
  readonly next: Loaded<T> | undefined;
  /** Whether that was among the rows of an earlier query, which were still shown. */
  readonly isOfOldRows: boolean;
}

export interface EditRules<T> {
  keyOf(item: T): unknown;
  compare: ((a: T, b: T) => number) | undefined;
  /** Whether a cursor leads on from the last row. */
  hasMore(): boolean;
}

/**
 * The edits that a program has made for one query. It applies them to the rows, and again to each reply, which may not
 * show them. An item whose place is among rows that are not loaded *waits*.
 */
export class Edits<T> {
  /** Orders edits and requests. */
  time = 0;
  /** Whether the rows answer this query. Before that, an item has no place among them. */
  hasRows = false;
  /** By how many rows the edits have changed the total since this was last set to 0. */
  growth = 0;
  isEdited = false;
  readonly counted = new CountedEdits();
  readonly #rows: PagedRows<T>;
  readonly #rules: EditRules<T>;
  readonly #byKey = new Map<unknown, Edit<T>>();
  readonly #waiting = new Set<unknown>();
  readonly #vacancies = new WeakMap<Loaded<T>, Vacancy<T>>();

  constructor(rows: PagedRows<T>, rules: EditRules<T>) {
    this.#rows = rows;
    this.#rules = rules;
  }

  has(key: unknown): boolean {
    return this.#byKey.has(key);
  }

  isRemoved(key: unknown): boolean {
    return this.has(key) && this.#byKey.get(key)!.item === undefined;
  }

  /** Whether a reply's item would add a row. */
  isNew(item: T): boolean {
    const key = this.#rules.keyOf(item);
    return !this.isRemoved(key) && !this.#rows.withKey(key);
  }

  /** Returns the function that undoes it. */
  upsert(key: unknown, item: T): () => void {
    const rows = this.#rows;
    const row = rows.withKey(key);
    const before = row?.item;
    const [hadRows, wasEdited] = [this.hasRows, this.has(key)];
    const isUndone = this.#note(key, item, hadRows ? before : undefined);
    const edit = this.#byKey.get(key)!;
    let vacancy: Vacancy<T> | undefined;
    if (row && (!hadRows || this.#canStay(row, item))) {
      rows.setItem(row, item);
      if (!hadRows) this.#waiting.add(key);
    } else if (row) {
      vacancy = this.#takeOut(row);
      if (this.#place(key, item)) rows.recordAsMove();
      // It is still one of the rows, though of those that are not loaded.
      else if (this.#gapFor(item)) rows.splice(rows.startOf(this.#gapFor(item)!), 0, 1);
    } else if (this.#place(key, item)) {
      this.#count(1, rows.startOf(rows.withKey(key)!));
    }
    return () => {
      if (!isUndone()) return;
      const now = rows.withKey(key);
      // A refresh has brought the server's version.
      if (now && now.item !== item) return;
      const knowsOldVersion = !!row && hadRows === this.hasRows;
      if (now && knowsOldVersion && !vacancy) return rows.setItem(now, before!);
      if (!knowsOldVersion && !wasEdited && edit.hidden !== undefined) return void this.upsert(key, edit.hidden);
      if (now) this.#count(-1, this.#takeOut(now).index);
      else if (vacancy && this.#gapFor(item)) this.#count(-1, this.#shrink(this.#gapFor(item)!));
      else if (vacancy) this.growth--;
      if (vacancy) this.#count(1, this.#putBack(vacancy));
      this.placeWaiting();
    };
  }

  /** Returns the function that undoes it. */
  remove(keys: readonly unknown[]): () => void {
    const removals = [...new Set(keys)].map((key) => {
      const row = this.#rows.withKey(key);
      const isUndone = this.#note(key, undefined, row?.item);
      return { key, isUndone, edit: Object.assign(this.#byKey.get(key)!, { vacancy: row && this.#takeOut(row) }) };
    });
    const indexes = removals.flatMap(({ edit }) => edit.vacancy?.index ?? []);
    const first = indexes.reduce((least, index) => Math.min(least, index), Infinity);
    this.#count(-indexes.length, first);
    return () => {
      let count = 0;
      // In reverse, each row finds the neighbours that it had.
      for (const { key, isUndone, edit } of removals.toReversed()) {
        const { vacancy } = edit;
        if (!isUndone() || this.#rows.withKey(key)) continue;
        if (vacancy?.isOfOldRows) this.#byKey.delete(key);
        if (!vacancy || vacancy.isOfOldRows === this.hasRows) continue;
        this.#putBack(vacancy);
        count++;
      }
      this.#count(count, first);
      this.placeWaiting();
    };
  }

  /** The rows of a reply as the edits leave them, each key once. `askedAt` is the time of its request. */
  amend(items: readonly T[], offset: number, askedAt: number): Loaded<T>[] {
    const { keyOf, compare } = this.#rules;
    const seen = new Set<unknown>();
    const given = items.map((item, i) => new Loaded(item, keyOf(item), offset + i));
    return given.filter((row, i) => {
      const { key, item: theirs, rank } = row;
      if (seen.has(key)) return key === undefined;
      seen.add(key);
      const edit = this.#byKey.get(key);
      if (this.isRemoved(key)) {
        const vacancy = {
          row,
          item: theirs,
          index: rank,
          previous: given[i - 1],
          next: given[i + 1],
          isOfOldRows: false,
        };
        this.#vacancies.set(row, vacancy);
        if (edit!.vacancy?.isOfOldRows ?? true) edit!.vacancy = vacancy;
        return false;
      }
      const isOursInUse = edit && (edit.time > askedAt || (this.hasRows && this.#rows.withKey(key)));
      if (edit && !isOursInUse) this.#byKey.set(key, { time: edit.time, item: theirs });
      if (isOursInUse) [edit.hidden, row.item] = [theirs, edit.item!];
      // Our version may belong somewhere else.
      return row.item === theirs || !compare?.(row.item, theirs);
    });
  }

  /** Call with the rows that a reply has taken out. The program's own come back, wherever there is a place for them. */
  keep(overwritten: readonly Loaded<T>[]): void {
    for (const { key } of overwritten) if (this.has(key) && !this.isRemoved(key)) this.#waiting.add(key);
  }

  /** Call with rows that were dropped to save memory, while no request is open. The server will have their edits. */
  forget(dropped: readonly Loaded<T>[]): void {
    for (const { key } of dropped) this.#byKey.delete(key);
  }

  /** Gives the waiting items whatever places there are now. */
  placeWaiting(): void {
    for (const key of [...this.#waiting]) {
      if (this.#rows.withKey(key) && this.hasRows) this.#waiting.delete(key);
      else this.#place(key, this.#byKey.get(key)!.item!);
    }
  }

  /** Lets the next replies say what is true. An edit can still be undone, if its key gets no other. */
  clear(): void {
    this.#byKey.clear();
    this.#waiting.clear();
  }

  /** Records an edit. The function that it returns takes the record back, and says whether it was still the latest. */
  #note(key: unknown, item: T | undefined, shown: T | undefined): () => boolean {
    const earlier = this.#byKey.get(key) ?? (shown === undefined ? undefined : { time: 0, item: shown });
    const edit = { time: ++this.time, item };
    const waited = this.#waiting.delete(key);
    let isSpent = false;
    this.#byKey.set(key, edit);
    this.isEdited = true;
    return () => {
      const latest = this.#byKey.get(key);
      if (isSpent || (latest && latest !== edit)) return false;
      if (earlier) this.#byKey.set(key, Object.assign(earlier, { time: ++this.time }));
      else this.#byKey.delete(key);
      this.#waiting[waited ? 'add' : 'delete'](key);
      return (isSpent = true);
    };
  }

  #count(by: number, index: number): void {
    this.growth += by;
    if (this.hasRows) this.counted.add(by, index, this.time);
  }

  /** Next to rows that are not loaded, an item can stay only if it has not moved towards them. */
  #canStay(row: Loaded<T>, item: T): boolean {
    const { compare, hasMore } = this.#rules;
    if (!compare) return true;
    const rows = this.#rows;
    const index = rows.startOf(row);
    const [before, after] = [rows.slotAt(index - 1), rows.slotAt(index + 1)];
    const bound = (slot: typeof before): T => (slot instanceof Loaded ? slot.item : row.item);
    const isLast = !after && !hasMore();
    return (!before || compare(bound(before), item) <= 0) && (isLast || compare(item, bound(after)) <= 0);
  }

  /** The index of the first row that `item` goes before. An unloaded row counts as the next loaded one. */
  #indexFor(item: T): number {
    const rows = this.#rows;
    return bisect(rows.length, (index) => {
      const row = rows.rowAt(rows.nextLoaded(index));
      return !!row && this.#rules.compare!(row.item, item) <= 0;
    });
  }

  #gapFor(item: T): Gap | undefined {
    const slot = this.#rows.slotAt(this.#indexFor(item));
    return slot instanceof Gap ? slot : undefined;
  }

  /** Returns the index of the unloaded row that it has taken away. */
  #shrink(gap: Gap): number {
    const index = this.#rows.startOf(gap);
    this.#rows.splice(index, 1, 0);
    return index;
  }

  /** Inserts an item where it belongs, or has it wait. Returns whether it has a row. */
  #place(key: unknown, item: T): boolean {
    const rows = this.#rows;
    const { compare, hasMore } = this.#rules;
    const index = compare && this.hasRows ? this.#indexFor(item) : 0;
    const isBeyond = !!compare && (index === rows.length ? hasMore() : !rows.rowAt(index));
    const hasPlace = this.hasRows && !isBeyond;
    this.#waiting[hasPlace ? 'delete' : 'add'](key);
    if (hasPlace) this.#insert(index, Object.assign(new Loaded(item, key, -this.time), { isFloating: !compare }));
    return hasPlace;
  }

  #insert(index: number, row: Loaded<T>): void {
    const rows = this.#rows;
    const isJoined = rows.isJoinedAt(index);
    rows.splice(index, 0, [row]);
    rows.setJoinedAt(index, isJoined);
  }

  #takeOut(row: Loaded<T>): Vacancy<T> {
    const rows = this.#rows;
    const index = rows.startOf(row);
    const [previous, next] = [rows.rowAt(index - 1), rows.rowAt(index + 1)];
    const vacancy = { row, item: row.item, index, previous, next, isOfOldRows: !this.hasRows };
    const isJoined = rows.isJoinedAt(index) && rows.isJoinedAt(index + 1);
    rows.splice(index, 1, 0);
    rows.setJoinedAt(index, isJoined);
    this.#vacancies.set(row, vacancy);
    return vacancy;
  }

  /** Puts a row back beside the neighbours that it had, or theirs if they have gone too. Returns its index. */
  #putBack({ row, item, index: oldIndex, previous, next }: Vacancy<T>): number {
    const rows = this.#rows;
    const { compare } = this.#rules;
    let lastIndex = oldIndex;
    for (let gone; previous && !rows.withKey(previous.key) && (gone = this.#vacancies.get(previous));) {
      [previous, lastIndex] = [gone.previous, gone.index];
    }
    const [before, after] = [previous && rows.withKey(previous.key), next && rows.withKey(next.key)];
    let index = before
      ? rows.startOf(before) + 1
      : after && lastIndex > 0
        ? rows.startOf(after)
        : Math.min(lastIndex, rows.length);
    const goesAfter = (other: Loaded<T> | undefined): boolean =>
      !!other && other !== after && (compare?.(other.item, item) || other.rank - row.rank) < 0;
    while (goesAfter(rows.rowAt(index))) index++;
    const [above, below] = [rows.rowAt(index - 1), rows.rowAt(index)];
    const isOutOfOrder =
      compare && ((above && compare(above.item, item) > 0) || (below && compare(item, below.item) > 0));
    if (isOutOfOrder) index = this.#indexFor(item);
    this.#insert(index, Object.assign(row, { item }));
    return index;
  }
}
