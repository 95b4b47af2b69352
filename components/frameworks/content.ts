import { sameItems } from '../../src/collections/same-items.js';

/** What a framework renders into one box. It never changes; a new one takes its place. */
export interface Content {
  /** The key of the framework's component. It is new whenever the box gets another item, so state cannot leak. */
  readonly id: number;
  readonly box: HTMLElement;
  readonly slot: string;
  /** The slot's variables, in the order of its description. */
  readonly values: readonly unknown[];
  /** Present for a row that shows an item, whose `values` then start with the item and its index. */
  readonly row?: { readonly key: unknown };
}

export function isSameContent(a: Content | undefined, b: Content): a is Content {
  return a?.id === b.id && sameItems(a.values, b.values);
}
