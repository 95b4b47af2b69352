import { untracked } from '@preact/signals-core';
import { check } from '../observable/errors.js';
import { matchKeys, sameKey, type ListDiff } from './diff-keys.js';
import { matchPairs } from './myers.js';
import { planChanges } from './plan-changes.js';
import { ReadonlyObservableList } from './readonly-list.js';
import { finish, loop, type Work } from './work.js';

export type DiffOptions<T> = ({ key(item: T): unknown } | { areItemsTheSame(oldItem: T, newItem: T): boolean }) & {
  /** Whether listeners need not hear of an item's new instance. By default, they hear of each. */
  areContentsTheSame?(oldItem: T, newItem: T): boolean;
  /** If false, an item that moved is removed and inserted. True by default. */
  detectMoves?: boolean;
};

type Comparison<T> = (a: T, b: T) => boolean;

/** How long `updateAsync` works before it lets the page draw. */
const SLICE_MS = 6;

/** A read-only list that is given whole new contents, and reports the difference. */
export class DiffObservableList<T> extends ReadonlyObservableList<T> {
  /** @internal */
  declare items: T[];
  readonly #options: { key?(item: T): unknown; areItemsTheSame?: Comparison<T> } & DiffOptions<T>;
  /** Taken when the items came, since they may have been changed in place. Without `key`, the items themselves. */
  #keys: unknown[] = [];
  #latest: Work | undefined;

  constructor(options: DiffOptions<T>) {
    super();
    this.#options = options;
    const identify = this.#options?.key ?? this.#options?.areItemsTheSame;
    check(typeof identify === 'function', 'a function as key or areItemsTheSame', identify);
  }

  /** Compares without changing anything. The result is for `update`. */
  calculateDiff(items: Iterable<T>): ListDiff {
    const keys = finish(this.#keysOf([...items]));
    return { oldKeys: this.#keys.concat(), origins: finish(this.#match(keys)) };
  }

  /** Takes a copy of `items`. A `diff` must lead from the present items to these. */
  update(items: Iterable<T>, diff?: ListDiff): void {
    const work = this.#update([...items], diff);
    untracked(() => finish(work));
  }

  /** Like `update`, in slices between frames. Resolves to false if a later update has taken its place. */
  async updateAsync(items: Iterable<T>): Promise<boolean> {
    const work = (this.#latest = this.#update([...items]));
    for (;;) {
      await new Promise((resolve) => setTimeout(resolve));
      if (this.#latest !== work) return false;
      for (const end = performance.now() + SLICE_MS; performance.now() < end;) if (work.next().done) return true;
    }
  }

  override get [Symbol.toStringTag](): string {
    return 'DiffObservableList';
  }

  *#keysOf(items: T[]): Work<unknown[]> {
    const keys: unknown[] = items.concat();
    if (this.#options.key) yield* loop(0, items.length, (i) => (keys[i] = this.#options.key!(items[i])));
    return keys;
  }

  #same(oldKey: unknown, newKey: unknown): boolean {
    return this.#options.key ? sameKey(oldKey, newKey) : this.#options.areItemsTheSame!(oldKey as T, newKey as T);
  }

  #match(keys: unknown[]): Work<number[]> {
    const old = this.#keys;
    if (this.#options.key) return matchKeys(old, keys);
    return matchPairs(old.length, keys.length, (x, y) => this.#same(old[x], keys[y]), this.#options.detectMoves);
  }

  *#update(items: T[], diff?: ListDiff): Work {
    const old = this.items;
    const oldKeys = this.#keys;
    const options = this.#options;
    const keys = yield* this.#keysOf(items);
    if (diff) {
      const fits =
        diff.oldKeys?.length === old.length &&
        diff.origins.length === keys.length &&
        diff.oldKeys.every((key, i) => this.#same(oldKeys[i], key)) &&
        diff.origins.every((origin, i) => origin < 0 || this.#same(oldKeys[origin], keys[i]));
      if (!fits) throw new Error('The diff is stale, or is for other items. Calculate it again.');
    }
    const origins = diff?.origins ?? (yield* this.#match(keys));
    const differs = (x: number, y: number): boolean | 'quiet' =>
      options.areContentsTheSame
        ? !options.areContentsTheSame(old[x], items[y]) || (!Object.is(old[x], items[y]) && 'quiet')
        : !Object.is(old[x], items[y]);
    const changes = yield* planChanges(old, items, origins, differs, options.detectMoves);
    const adopt = (): void => {
      this.#latest = undefined;
      this.#keys = keys;
      this.items = items;
    };
    if (changes.length) this.commit(changes, adopt);
    else adopt();
  }
}
