import type { ReadonlyObservableList } from '../collections/protocol.js';

/** What a selection needs to know about an element's items. */
export interface KeyedItems {
  readonly length: number;
  /** The observable list behind the items, if there is one. */
  readonly list: ReadonlyObservableList<unknown> | undefined;
  /** Undefined while each item is its own key. */
  readonly getKey: ((item: unknown, index: number) => unknown) | undefined;
  at(index: number): unknown;
  isPlaceholder(index: number): boolean;
  keyOf(item: unknown, index: number): unknown;
  /** The key of an item whose index is not known. */
  findKey(item: unknown): unknown;
}
