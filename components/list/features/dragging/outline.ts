import { isWritableList, skipUnloaded } from '../../../../src/collections/protocol.js';
import { isField } from '../../../../src/observable/brands.js';
import type { ListContext } from '../../list-feature.js';
import { editedCopy, editList, type Edit } from './edits.js';

/** A run of siblings: all items of a flat list, or the children of one node of a tree. It is read live. */
export interface Branch {
  /** Null at the top. */
  readonly parent: unknown;
  readonly length: number;
  /** If not, a change is left to the page's listener. */
  readonly isWritable: boolean;
  at(index: number): unknown;
  /** The items that are loaded, with their indexes. */
  entries(): Iterable<[number, unknown]>;
  /** Whether it belongs to a node with such a key, or to a descendant of one. */
  isInside(isAncestor: (key: unknown) => boolean): boolean;
}

/** An item, or the gap before it. */
export interface Place {
  readonly branch: Branch;
  readonly index: number;
  /** The index of its row. */
  readonly row: number;
}

/** `into` is behind the last of a node's children. */
export type Side = 'before' | 'after' | 'into';

/** How a list's rows stand for the page's data, and how that is changed. */
export interface Outline {
  placeOf(row: number): Place;
  /** The gap on one side of a row, if there is one. Without a row, the one at the end. */
  gapAt(row: number | undefined, side: Side): Place | undefined;
  /** Whether a row is a node that `open` would open. */
  isClosed?(row: number): boolean;
  open?(row: number): void;
  /** Finds the items with these keys that are inside closed nodes. */
  findHidden?(keys: ReadonlySet<unknown>): Map<unknown, Place & { item: unknown }>;
  /** The index of an item's row, which is made to exist. */
  reveal(branch: Branch, index: number): number;
  /** Each is for another branch, which is writable. */
  apply(edits: readonly Edit[]): void;
}

/** The outline of a list whose rows are its items, which is its own one branch. */
export class FlatOutline implements Outline, Branch {
  readonly parent = null;
  readonly #context: ListContext;

  constructor(context: ListContext) {
    this.#context = context;
  }

  get length(): number {
    return this.#context.repeater.source.length;
  }

  get isWritable(): boolean {
    const { host, repeater } = this.#context;
    const { list } = repeater.source;
    return list ? isWritableList(list) : !isField(host.items) || 'set' in host.items;
  }

  at(index: number): unknown {
    return this.#context.repeater.source.at(index);
  }

  *entries(): Iterable<[number, unknown]> {
    const { list } = this.#context.repeater.source;
    for (let index = 0; (index = skipUnloaded(list, index)) < this.length; index++) yield [index, this.at(index)];
  }

  isInside(): boolean {
    return false;
  }

  placeOf(row: number): Place {
    return { branch: this, index: row, row };
  }

  gapAt(row: number | undefined, side: Side): Place | undefined {
    if (side === 'into') return undefined;
    return this.placeOf(row === undefined ? this.length : row + Number(side === 'after'));
  }

  reveal(_branch: Branch, index: number): number {
    return index;
  }

  apply([edit]: readonly Edit[]): void {
    const { list } = this.#context.repeater.source;
    if (isWritableList(list)) editList(list, edit);
    else this.#context.replaceItems(editedCopy(edit));
  }
}
