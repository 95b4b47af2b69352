import { untracked } from '@preact/signals-core';
import { kindOf, TRACK } from '../observable/brands.js';
import { check, checkRange } from '../observable/errors.js';
import type { Cursor } from '../observable/log.js';
import { bisect } from './bisect.js';
import { shifted, type ListChange } from './list-change.js';
import { ObservableList } from './observable-list.js';
import { allParts, type Part } from './parts.js';
import { ReadonlyObservableList } from './readonly-list.js';

interface Segment<T> {
  readonly list: ReadonlyObservableList<T>;
  /** Set for a single item, which has a list to itself. */
  readonly single?: boolean;
  /** Its first index in the merge. */
  start: number;
  /** How far its list's changes have been passed on; unset until its insertion has been. */
  cursor?: Cursor<ListChange<T>>;
  removed?: boolean;
}

/** A read-only concatenation of lists and single items, each of which is a segment. It keeps no copy of them. */
export class MergeObservableList<T> extends ReadonlyObservableList<T> {
  #segments: Segment<T>[] = [];
  /** The segments as the log has them. */
  #logged: Segment<T>[] = [];
  #length = 0;

  /** `position` counts segments, and is the end by default. */
  insertItem(item: T, position?: number): this {
    return this.#insert({ list: new ObservableList([item]), single: true, start: 0 }, position);
  }

  insertList(list: ReadonlyObservableList<T>, position?: number): this {
    check(kindOf(list) === 'list', 'an observable list', list);
    if (untracked(() => allParts(list)).some(([part]) => part === this)) {
      throw new TypeError('Cannot merge a list into itself');
    }
    return this.#insert({ list, start: 0 }, position);
  }

  /** Removes the first segment that `insertItem(item)` made, and says whether there was one. */
  removeItem(item: T): boolean {
    return this.#remove(this.#segments.filter(({ single, list }) => single && list.items.includes(item)).slice(0, 1));
  }

  /** Removes the first occurrence of `list`, and says whether there was one. */
  removeList(list: ReadonlyObservableList<T>): boolean {
    return this.#remove(this.#segments.filter((segment) => segment.list === list).slice(0, 1));
  }

  removeAll(): void {
    this.#remove(this.#segments);
  }

  /** Where the item at `index` of `list` is in the merge; for its first occurrence. */
  toMergedIndex(list: ReadonlyObservableList<T>, index: number): number {
    const [{ start }] = this.#occurrences(list);
    checkRange('an index', index, list.length - 1);
    return start + index;
  }

  /** Where the item at `index` of the merge is in `list`, or -1 if it belongs to another segment. */
  toSourceIndex(list: ReadonlyObservableList<T>, index: number): number {
    this.#occurrences(list);
    checkRange('an index', index, this.#length - 1);
    const segment = this.#segmentAt(index);
    return segment.list === list ? index - segment.start : -1;
  }

  override get length(): number {
    this[TRACK]();
    return this.#length;
  }

  override at(index: number): T | undefined {
    const { length } = this;
    index = Math.trunc(index) + (index < 0 ? length : 0);
    const segment = this.#segmentAt(index);
    return segment?.list.at(index - segment.start);
  }

  /** @internal */
  override read(): readonly T[] {
    this[TRACK]();
    // By halves, since there may be too many segments for one call.
    const join = (segments: Segment<T>[]): readonly T[] =>
      segments.length > 1
        ? join(segments.splice(0, segments.length >> 1)).concat(join(segments))
        : (segments[0]?.list.read() ?? []);
    return join(this.#segments.concat());
  }

  /** @internal */
  override parts(first: number, last: number): Part[] {
    this[TRACK]();
    return this.#segments.flatMap(({ list, start, single }) => (single ? [] : [[list, first - start, last - start]]));
  }

  /** @internal */
  override pull(): void {
    // Reading may throw, so it comes before any change.
    for (const { list } of this.#segments) list[TRACK]();
    let start = 0;
    for (const { list, cursor, removed } of this.#logged) {
      const { length } = list;
      const changes = list.log.since(cursor);
      if (changes) this.log.add(shifted(changes, start));
      else this.log.forget();
      if (!removed) start += length;
      else if (length) this.log.add([{ type: 'remove', index: start, items: list.toArray() }]);
    }
    start = 0;
    for (const segment of this.#segments) {
      const { list } = segment;
      if (!segment.cursor && list.length) this.log.add([{ type: 'insert', index: start, items: list.toArray() }]);
      segment.cursor = list.log.end;
      segment.start = start;
      start += list.length;
    }
    this.#length = start;
    this.#logged = this.#segments.concat();
  }

  override get [Symbol.toStringTag](): string {
    return 'MergeObservableList';
  }

  #insert(segment: Segment<T>, position = this.#segments.length): this {
    checkRange('a position', position, this.#segments.length);
    this.commit([], () => this.#segments.splice(position, 0, segment));
    return this;
  }

  #remove(segments: Segment<T>[]): boolean {
    this.commit([], () => {
      for (const segment of segments) segment.removed = true;
      this.#segments = this.#segments.filter((segment) => !segment.removed);
    });
    // Lets go of the removed lists now, not at the next read.
    untracked(() => this[TRACK]());
    return segments.length > 0;
  }

  #segmentAt(index: number): Segment<T> {
    return this.#segments[bisect(this.#segments.length, (i) => this.#segments[i].start <= index) - 1];
  }

  #occurrences(list: ReadonlyObservableList<T>): Segment<T>[] {
    this[TRACK]();
    const found = this.#segments.filter((segment) => segment.list === list);
    check(found[0], 'a list that is in the merge', list);
    return found;
  }
}
