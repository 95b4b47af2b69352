import { KIND, LOCAL_KIND, TRACK } from '../observable/brands.js';
import { checkFunction } from '../observable/errors.js';
import { Keys } from '../observable/keys.js';

/** The global type of this name needs TypeScript 5.6. */
type MapIterator<T> = ReturnType<Map<T, unknown>['keys']>;

const MAX_ABSENT_KEYS = 1000;

/** A `Map` whose reads are tracked by key. */
export class ObservableMap<K, V> extends Map<K, V> {
  readonly #keys = new Keys<K>();

  constructor(entries?: Iterable<readonly [K, V]> | null) {
    super();
    for (const [key, value] of entries ?? []) super.set(key, value);
  }

  override has(key: K): boolean {
    const found = super.has(key);
    // Looking up ever new keys must not make the map grow.
    if (found || this.#keys.signals.size < super.size + MAX_ABSENT_KEYS) this.#keys.track(key);
    else this[TRACK]();
    return found;
  }

  override get(key: K): V | undefined {
    this.has(key);
    return super.get(key);
  }

  override set(key: K, value: V): this {
    if (!(super.has(key) && Object.is(super.get(key), value))) this.#keys.notify([key], () => super.set(key, value));
    return this;
  }

  /** The value of `key`, which is first set to `value` if it is absent. */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** The value of `key`, which is first set to the result of `create` if it is absent. */
  getOrInsertComputed(key: K, create: (key: K) => V): V {
    checkFunction(create);
    if (super.has(key)) return this.get(key)!;
    // A Map has no key -0.
    const value = create(key === 0 ? (0 as K) : key);
    this.set(key, value);
    // Tracked after the write, so that a computation does not wake itself.
    this.has(key);
    return value;
  }

  override delete(key: K): boolean {
    const found = super.has(key);
    if (found) this.#keys.notify([key], () => super.delete(key));
    return found;
  }

  override clear(): void {
    if (super.size) this.#keys.notify([...super.keys()], () => super.clear());
  }

  override get size(): number {
    this[TRACK]();
    return super.size;
  }

  override keys(): MapIterator<K> {
    this[TRACK]();
    return super.keys();
  }

  override values(): MapIterator<V> {
    this[TRACK]();
    return super.values();
  }

  override entries(): MapIterator<[K, V]> {
    this[TRACK]();
    return super.entries();
  }

  override forEach(callback: (value: V, key: K, map: Map<K, V>) => void, thisArg?: unknown): void {
    this[TRACK]();
    super.forEach(callback, thisArg);
  }

  override [Symbol.iterator](): MapIterator<[K, V]> {
    return this.entries();
  }

  /** Calls `listener` with the keys that were set or deleted. Returns the unsubscriber. */
  onChange(listener: (keys: K[]) => void): () => void {
    checkFunction(listener);
    return this.#keys.onChange(listener);
  }

  [TRACK](): void {
    this.#keys.trackAll();
  }

  /** @internal */
  get [KIND](): string {
    return 'map';
  }

  /** @internal */
  get [LOCAL_KIND](): string {
    return 'map';
  }

  override get [Symbol.toStringTag](): string {
    return 'ObservableMap';
  }
}
