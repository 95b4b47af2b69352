import { concatAll } from './concat-all.js';
import { replaceRange, type ListChange } from './list-change.js';

/** A node of a `Sequence`. The children of a leaf are items, and those of a branch are nodes. */
export interface TreeNode {
  parent: TreeNode | undefined;
  readonly isLeaf: boolean;
  children: unknown[];
  /** The number of items below it. */
  count: number;
  /** The sum of their weights. */
  weight: number;
}

const MAX_BRANCH = 32;
const MAX_LEAF = 1024;
/** Smaller, because `positionOf` searches a leaf, and splitting one writes to each of its items. */
const MAX_LINKED_LEAF = 64;

/** An index as `Array.slice` reads it: counted from the end if negative, and clamped. */
function clampIndex(index: number, length: number): number {
  index = Math.trunc(index) || 0;
  return index < 0 ? Math.max(length + index, 0) : Math.min(index, length);
}

/**
 * An array in which reading, inserting and removing at an index take logarithmic time: a B-tree whose nodes count their
 * items. All leaves are at the same depth, and a node that is too full or too empty is packed anew.
 */
export class Sequence<T> {
  protected root: TreeNode;
  readonly #leafKey: string | undefined;
  /** The leaf that was read last and its first index, which spare a loop over the items the search from the root. */
  #leaf: TreeNode | undefined;
  #leafStart = 0;

  /** With `leafKey`, the sequence keeps each item's leaf in that property of the item, for `positionOf`. */
  constructor(items: readonly T[] = [], leafKey?: string) {
    this.#leafKey = leafKey;
    this.root = this.#node([], true);
    this.replace(0, 0, items);
  }

  get length(): number {
    return this.root.count;
  }

  /** As for an array. */
  at(index: number): T | undefined {
    index = Math.trunc(index) || 0;
    if (index < 0) index += this.length;
    return index >= 0 && index < this.length ? this.#seek(index)[index - this.#leafStart] : undefined;
  }

  /** As for an array. */
  slice(start = 0, end = this.length): T[] {
    const runs: T[][] = [];
    end = clampIndex(end, this.length);
    for (let index = clampIndex(start, this.length); index < end;) {
      const leaf = this.#seek(index);
      // A few items of one leaf are the usual case.
      if (!runs.length && end <= this.#leafStart + leaf.length)
        return leaf.slice(index - this.#leafStart, end - this.#leafStart);
      const isWhole = index === this.#leafStart && index + leaf.length <= end;
      runs.push(isWhole ? leaf : leaf.slice(index - this.#leafStart, end - this.#leafStart));
      index = this.#leafStart + leaf.length;
    }
    return concatAll(runs);
  }

  /** As for an array, by a search of all the items. */
  indexOf(item: T, from = 0): number {
    for (let index = clampIndex(from, this.length); index < this.length;) {
      const leaf = this.#seek(index);
      const found = leaf.indexOf(item, index - this.#leafStart);
      if (found >= 0) return this.#leafStart + found;
      index = this.#leafStart + leaf.length;
    }
    return -1;
  }

  /** The index of an item that is in the sequence, found from its leaf. */
  positionOf(item: T): number {
    let node = (item as Record<string, TreeNode>)[this.#leafKey!];
    let index = node.children.indexOf(item);
    for (; node.parent; node = node.parent) {
      const siblings = node.parent.children as TreeNode[];
      for (let i = 0; siblings[i] !== node; i++) index += siblings[i].count;
    }
    return index;
  }

  /** Replaces the `count` items at `index`, which must exist, by any number of `items`. */
  replace(index: number, count: number, items: readonly T[]): void {
    let { root } = this;
    this.#replaceIn(root, index, count, items);
    while (root.children.length > this.#capacity(root.isLeaf)) {
      root = this.#node(this.#pack(root.children, root.isLeaf), false);
    }
    while (!root.isLeaf && root.children.length < 2) root = (root.children[0] as TreeNode) ?? this.#node([], true);
    root.parent = this.#leaf = undefined;
    this.root = root;
  }

  apply(change: ListChange<T>): void {
    if (change.type === 'move') {
      const moved = this.slice(change.from, change.from + change.count);
      this.replace(change.from, change.count, []);
      this.replace(change.to, 0, moved);
    } else {
      const { type, index, items } = change;
      this.replace(index, type === 'insert' ? 0 : items.length, type === 'remove' ? [] : items);
    }
  }

  /** Sets the weight of a node whose children have changed. */
  protected weigh?(node: TreeNode): void;

  /** The items of the leaf that has `index`. */
  #seek(index: number): T[] {
    let node = this.#leaf;
    let start = this.#leafStart;
    if (!node || index < start || index >= start + node.count) {
      for (node = this.root, start = 0; !node.isLeaf;) {
        const children = node.children as TreeNode[];
        let i = 0;
        while (index >= start + children[i].count) start += children[i++].count;
        node = children[i];
      }
      this.#leaf = node;
      this.#leafStart = start;
    }
    return node.children as T[];
  }

  /** Leaves `node` with any number of children, for its parent to pack. */
  #replaceIn(node: TreeNode, index: number, count: number, items: readonly T[]): void {
    const { children } = node;
    node.count += items.length - count;
    if (!node.isLeaf) {
      this.#replaceInBranch(node, index, count, items);
    } else if (items.length > this.#capacity(true)) {
      node.children = children.length
        ? children.slice(0, index).concat(items, children.slice(index + count))
        : (items as T[]);
    } else {
      children.splice(index, count, ...items);
      this.#adopt(node, items);
    }
    this.weigh?.(node);
  }

  #replaceInBranch(branch: TreeNode, index: number, count: number, items: readonly T[]): void {
    const children = branch.children as TreeNode[];
    let start = 0;
    while (start < children.length - 1 && index >= children[start].count) index -= children[start++].count;
    let end = start;
    do {
      const child = children[end++];
      const removed = Math.min(count, child.count - index);
      if (removed === child.count && !items.length) child.children = [];
      else this.#replaceIn(child, index, removed, items);
      count -= removed;
      index = 0;
      items = [];
    } while (count > 0);

    const { isLeaf, children: grandchildren } = children[start];
    const capacity = this.#capacity(isLeaf);
    if (grandchildren.length <= capacity) {
      if (end === start + 1 && grandchildren.length >= capacity / 4) return;
      // Too little may be left, so a neighbour is packed with it.
      if (start > 0) start--;
      else if (end < children.length) end++;
    }
    const packed = this.#pack(concatAll(children.slice(start, end).map((child) => child.children)), isLeaf);
    replaceRange(children, start, end - start, packed);
    this.#adopt(branch, packed);
  }

  /** Shares `children` evenly among as few new nodes as can hold them. */
  #pack(children: unknown[], isLeaf: boolean): TreeNode[] {
    const count = Math.ceil(children.length / this.#capacity(isLeaf));
    const startOf = (i: number): number => Math.floor((i * children.length) / count);
    return Array.from({ length: count }, (_, i) => this.#node(children.slice(startOf(i), startOf(i + 1)), isLeaf));
  }

  #node(children: unknown[], isLeaf: boolean): TreeNode {
    const count = isLeaf ? children.length : (children as TreeNode[]).reduce((sum, child) => sum + child.count, 0);
    const node: TreeNode = { parent: undefined, isLeaf, children, count, weight: 0 };
    this.#adopt(node, children);
    this.weigh?.(node);
    return node;
  }

  #adopt(node: TreeNode, children: readonly unknown[]): void {
    const key = node.isLeaf ? this.#leafKey : 'parent';
    if (key) for (const child of children) (child as Record<string, TreeNode>)[key] = node;
  }

  #capacity(isLeaf: boolean): number {
    if (!isLeaf) return MAX_BRANCH;
    return this.#leafKey ? MAX_LINKED_LEAF : MAX_LEAF;
  }
}
