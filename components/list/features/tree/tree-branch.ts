import type { Branch } from '../dragging/outline.js';
import type { Answer, Siblings } from './children.js';
import type { Nodes } from './nodes.js';

/** The children of one node, or the roots. It knows its node by key, and so outlasts new versions of the data. */
export class TreeBranch implements Branch {
  readonly depth: number;
  readonly #nodes: Nodes;
  readonly #isWritable: (branch: TreeBranch) => boolean;
  readonly #inner = new Map<unknown, TreeBranch>();
  /** Where the node was last found among its siblings. */
  #index = 0;

  constructor(
    nodes: Nodes,
    isWritable: (branch: TreeBranch) => boolean,
    readonly outer?: TreeBranch,
    public key?: unknown,
  ) {
    this.#nodes = nodes;
    this.#isWritable = isWritable;
    this.depth = outer ? outer.depth + 1 : 0;
  }

  /** Where its node is among its siblings, or -1 if that is gone. */
  get index(): number {
    const siblings = this.outer!.items;
    const isAt = (item: unknown): boolean => item !== undefined && Object.is(this.#nodes.keyOf(item), this.key);
    if (this.#index < 0 || !isAt(siblings.at(this.#index))) this.#index = siblings.findIndex(isAt);
    return this.#index;
  }

  get parent(): unknown {
    if (!this.outer) return null;
    const { index } = this;
    return index < 0 ? undefined : this.outer.at(index);
  }

  get answer(): Answer {
    if (!this.outer) return { items: this.#nodes.roots };
    const { parent } = this;
    return parent === undefined ? {} : this.#nodes.children.recall(parent);
  }

  get items(): Siblings {
    return this.answer.items ?? [];
  }

  get length(): number {
    return this.items.length;
  }

  get isWritable(): boolean {
    return this.#isWritable(this);
  }

  at(index: number): unknown {
    return this.items.at(index);
  }

  entries(): Iterable<[number, unknown]> {
    return this.items.entries();
  }

  isInside(isAncestor: (key: unknown) => boolean): boolean {
    return !!this.outer && (isAncestor(this.key) || this.outer.isInside(isAncestor));
  }

  /** The branch of one of its items. `index` is where that is, if known. */
  branchOf(key: unknown, index?: number): TreeBranch {
    if (!this.#inner.has(key)) this.#inner.set(key, new TreeBranch(this.#nodes, this.#isWritable, this, key));
    const branch = this.#inner.get(key)!;
    branch.#index = index ?? branch.#index;
    return branch;
  }

  rename(key: unknown): void {
    this.outer!.#inner.delete(this.key);
    this.outer!.#inner.set((this.key = key), this);
  }
}
