import type { ListChange } from '../list-change.js';
import type { TreeNode } from '../sequence.js';
import { WeightedSequence } from '../weighted-sequence.js';

/** A loaded row. */
export class Loaded<T> {
  readonly weight = 1;
  leaf: TreeNode | undefined;
  isInList = false;
  /** Put at the start for want of a `compare`, so that its place says nothing about the server's order. */
  isFloating = false;

  /** `rank` is the index that the server gave it, which orders rows that are put back. */
  constructor(
    public item: T,
    readonly key: unknown,
    public rank: number,
  ) {}
}

/** A run of rows that are not loaded. Two are never side by side. */
export class Gap {
  leaf: TreeNode | undefined;

  constructor(public weight: number) {}
}

export type Slot<T> = Loaded<T> | Gap;

/** Sets the length without allocating: an array that has had the greatest length is stored as a dictionary. */
function holes<T>(length: number): T[] {
  const array: T[] = [];
  array.length = 2 ** 32 - 1;
  array.length = length;
  return array;
}

/**
 * The rows of a paged list, of which billions may be unloaded. It reads like an array with holes, finds a row by its key
 * in logarithmic time, and writes a record of each change.
 *
 * A *seam* is a loaded row of which no reply has shown that it follows the row before it. Rows may be missing there.
 */
export class PagedRows<T> {
  readonly gaps = new Set<Gap>();
  readonly seams = new Set<Loaded<T>>();
  /** Whether no row is known to follow the last one. */
  isEndKnown = false;
  readonly #slots = new WeightedSequence<Slot<T>>();
  readonly #byKey = new Map<unknown, Loaded<T>>();
  #changes: ListChange<T>[] = [];

  get length(): number {
    return this.#slots.weight;
  }

  at(index: number): T | undefined {
    index = Math.trunc(index) || 0;
    return this.rowAt(index < 0 ? index + this.length : index)?.item;
  }

  /** As for an array with holes. */
  slice(start = 0, end = this.length): T[] {
    const clamp = (index: number): number =>
      index < 0 ? Math.max(this.length + Math.trunc(index), 0) : Math.min(Math.trunc(index) || 0, this.length);
    const [from, to] = [clamp(start), clamp(end)];
    const items = this.gaps.size > 0 ? holes<T>(Math.max(to - from, 0)) : [];
    this.#visit(from, to, (row, index) => (items[index - from] = row.item));
    return items;
  }

  indexOf(item: T, from = 0): number {
    let found = -1;
    const start = from < 0 ? Math.max(this.length + from, 0) : from;
    this.#visit(start, this.length, (row, index) => found < 0 && row.item === item && (found = index));
    return found;
  }

  rowAt(index: number): Loaded<T> | undefined {
    const slot = this.slotAt(index);
    return slot instanceof Loaded ? slot : undefined;
  }

  slotAt(index: number): Slot<T> | undefined {
    return index >= 0 && index < this.length ? this.#slots.find(index)[0] : undefined;
  }

  rowsBetween(start: number, end: number): Loaded<T>[] {
    const rows: Loaded<T>[] = [];
    this.#visit(Math.max(start, 0), Math.min(end, this.length), (row) => rows.push(row));
    return rows;
  }

  withKey(key: unknown): Loaded<T> | undefined {
    return this.#byKey.get(key);
  }

  /** The index at which a slot starts. */
  startOf(slot: Slot<T>): number {
    return this.#slots.offsetOf(slot);
  }

  /** The first index from `index` on that is loaded, or else the length. */
  nextLoaded(index: number): number {
    const slot = this.slotAt(index);
    return slot instanceof Gap ? this.startOf(slot) + slot.weight : Math.min(index, this.length);
  }

  /** Whether the row at `index`, or at the length the end, is known to follow the row before it. */
  isJoinedAt(index: number): boolean {
    const row = this.rowAt(index);
    return row ? !this.seams.has(row) : index === this.length && this.isEndKnown;
  }

  setJoinedAt(index: number, isJoined: boolean): void {
    const row = this.rowAt(index);
    if (row) this.seams[isJoined ? 'delete' : 'add'](row);
    else if (index === this.length) this.isEndKnown = isJoined;
  }

  /** Replaces `count` rows, loaded or not, by loaded ones or by a number of unloaded ones. Returns the loaded that left. */
  splice(index: number, count: number, added: readonly Loaded<T>[] | number): Loaded<T>[] {
    const isGap = typeof added === 'number';
    const length = isGap ? added : added.length;
    const common = Math.min(count, length);
    const itemsOf = (start: number, end: number): T[] =>
      isGap ? holes(end - start) : added.slice(start, end).map(({ item }) => item);
    if (count > common) {
      this.#changes.push({ type: 'remove', index: index + common, items: this.slice(index + common, index + count) });
    }
    // A change says what each of its rows is now, which may be undefined.
    if (common > 0) this.#changes.push({ type: 'change', index, items: [...itemsOf(0, common)] });
    if (length > common) this.#changes.push({ type: 'insert', index: index + common, items: itemsOf(common, length) });
    return this.#replace(index, count, isGap ? (added > 0 ? [new Gap(added)] : []) : added);
  }

  /** Makes the list longer with rows that are partly loaded, as one insertion. */
  append(length: number, index: number, rows: readonly Loaded<T>[]): void {
    const start = this.length;
    const after = start + length - index - rows.length;
    const slots = [new Gap(index - start), ...rows, new Gap(after)].filter(({ weight }) => weight > 0);
    this.#replace(start, 0, slots);
    if (length > 0) this.#changes.push({ type: 'insert', index: start, items: this.slice(start) });
  }

  setItem(row: Loaded<T>, item: T): void {
    row.item = item;
    this.#changes.push({ type: 'change', index: this.startOf(row), items: [item] });
  }

  /** Says that the last two records, the removal of a row and the insertion of its new version, were one move. */
  recordAsMove(): void {
    const [{ index: from }, { index: to, items }] = this.#changes.splice(-2) as {
      index: number;
      items: readonly T[];
    }[];
    this.#changes.push({ type: 'change', index: from, items });
    if (from !== to) this.#changes.push({ type: 'move', from, to, count: 1 });
  }

  takeChanges(): ListChange<T>[] {
    return this.#changes.splice(0);
  }

  #visit(start: number, end: number, visit: (row: Loaded<T>, index: number) => void): void {
    if (start >= end) return;
    const slots = this.#slots;
    const [first, into] = slots.find(start);
    for (let position = slots.positionOf(first), index = start - into; index < end; position++) {
      const slot = slots.at(position)!;
      if (slot instanceof Loaded) visit(slot, index);
      index += slot.weight;
    }
  }

  /** The gaps at both ends are taken along, and are cut or joined as need be. */
  #replace(index: number, count: number, added: readonly Slot<T>[]): Loaded<T>[] {
    const slots = this.#slots;
    const end = index + count;
    const [before, after] = [this.slotAt(index - 1), this.slotAt(end)];
    const start = before instanceof Gap ? this.startOf(before) : index;
    const stop = after instanceof Gap ? this.startOf(after) + after.weight : end;
    const positionOf = (at: number): number => (at < this.length ? slots.positionOf(slots.find(at)[0]) : slots.length);
    const position = positionOf(start);
    const old = slots.slice(position, positionOf(stop));
    const next: Slot<T>[] = [];
    for (const slot of [new Gap(index - start), ...added, new Gap(stop - end)]) {
      const last = next.at(-1);
      if (slot instanceof Gap && last instanceof Gap) last.weight += slot.weight;
      else if (slot.weight > 0) next.push(slot);
    }
    for (const slot of old) this.#note(slot, false);
    for (const slot of next) this.#note(slot, true);
    slots.replace(position, old.length, next);
    return old.filter((slot) => slot instanceof Loaded);
  }

  #note(slot: Slot<T>, isInList: boolean): void {
    if (slot instanceof Gap) return void this.gaps[isInList ? 'add' : 'delete'](slot);
    slot.isInList = isInList;
    this.seams.delete(slot);
    if (slot.key === undefined) return;
    if (isInList) this.#byKey.set(slot.key, slot);
    else if (this.#byKey.get(slot.key) === slot) this.#byKey.delete(slot.key);
  }
}
