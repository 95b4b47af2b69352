import { signal } from '@preact/signals-core';
import { isObservableList, loadStatus } from '../../../../src/collections/protocol.js';
import { ReadonlyObservableList } from '../../../../src/collections/readonly-list.js';
import { flattened, type FlattenedList } from '../../../../src/collections/views/flattened.js';
import type { TreeRow, TreeRows } from '../../../../src/collections/views/tree-rows.js';
import { arrayChanges } from '../../../../src/items/array-changes.js';
import { notify, track } from '../../../../src/observable/graph.js';
import type { ListContext } from '../../list-feature.js';
import { ChildSource, type Siblings } from './children.js';

type List = ReadonlyObservableList<unknown>;

/** One place of an item in the tree. Its `link` leads to its relatives. */
export type Node = TreeRow<unknown>;

/** The children of a node that has failed to load them. */
const NOTICE = [undefined];

/** Owns which nodes of a tree are open, and the list of the rows that follows from that. */
export class Nodes {
  readonly children: ChildSource;
  /** The list that the top nodes are in. For an array it is our own. */
  roots: List = new ReadonlyObservableList();
  hasOwnRoots = false;
  readonly #context: ListContext;
  #rows: FlattenedList<unknown> | undefined;
  #open = new Set<unknown>();
  /** The keys of the nodes whose children have been shown. */
  readonly #everOpen = new Set<unknown>();
  /** The nodes that were opened or closed since the rows last followed. */
  #toggled: Node[] = [];
  readonly #hasToggled = signal<unknown>();

  constructor(context: ListContext) {
    this.#context = context;
    this.children = new ChildSource(context);
  }

  /** In the order in which they were opened. */
  get openKeys(): unknown[] {
    return [...this.#open];
  }

  /** As of the last update of the element. */
  get shown(): TreeRows<unknown> {
    return this.#rows!.tree;
  }

  readonly keyOf = (item: unknown): unknown => this.#context.repeater.source.keyOf(item, -1);

  at(index: number): Node | undefined {
    return index < 0 ? undefined : this.#rows?.tree.rows.at(index);
  }

  /** Tracked, apart from the set of keys. */
  isExpanded(item: unknown): boolean {
    return this.#hasOpenKey(item) && this.children.isExpandable(item);
  }

  /** Whether a node is open, and waits for its children or for more of them. Tracked. */
  isBusy(item: unknown): boolean {
    const { items, isLoading } = this.isExpanded(item)
      ? this.children.ask(item)
      : { items: undefined, isLoading: false };
    return !!isLoading || (isObservableList(items) && loadStatus(items)?.state === 'loading');
  }

  /** The children of a node that has been open, as far as they are known. Tracked. */
  knownChildren(item: unknown): Siblings | undefined {
    return item !== undefined && this.#everOpen.has(this.keyOf(item)) ? this.children.recall(item).items : undefined;
  }

  /** Returns whether that has changed anything. */
  setOpen(nodes: readonly Node[], isOpen: boolean): boolean {
    const changed = nodes.filter(({ item }) => item !== undefined && this.#hasOpenKey(item) !== isOpen);
    for (const { item } of changed) this.#open[isOpen ? 'add' : 'delete'](this.keyOf(item));
    this.recheck(changed);
    return changed.length > 0;
  }

  setOpenKeys(keys: Iterable<unknown>): void {
    const [old, next] = [this.#open, new Set(keys)];
    this.#open = next;
    if (old.size === next.size && [...old].every((key) => next.has(key))) return;
    const isChanged = (key: unknown): boolean => old.has(key) !== next.has(key);
    this.recheck(this.#rows?.tree.rows.slice().filter(({ item }) => isChanged(this.keyOf(item))) ?? []);
  }

  /** Without `item-key`, a copy of a node has another key. Returns whether it is one of the open keys. */
  renameKey(old: unknown, next: unknown): boolean {
    if (this.#everOpen.delete(old)) this.#everOpen.add(next);
    return this.#open.delete(old) && !!this.#open.add(next);
  }

  /** Has nodes asked again whether they are open and what their children are. */
  recheck(nodes: readonly Node[]): void {
    if (nodes.length > 0) notify(this.#hasToggled, () => (this.#toggled = this.#toggled.concat(nodes)));
  }

  /** As `Hierarchy.flatten`. */
  flatten(given: Siblings): List {
    const isArray = Array.isArray(given);
    if (!this.#rows || (isArray ? !this.hasOwnRoots : given !== this.roots)) {
      const roots = isArray ? new ReadonlyObservableList() : (given as List);
      this.#rows = flattened(new ReadonlyObservableList(), roots, (item) => this.#shownChildren(item), {
        name: 'A tree',
        keyOf: this.keyOf,
        isOpen: (item) => this.#hasOpenKey(item),
        takeToggled: () => this.#toggled.splice(0),
        track: () => track(this.#hasToggled),
      });
      this.roots = roots;
      this.hasOwnRoots = isArray;
      this.#toggled = [];
    }
    if (isArray) {
      const { roots } = this;
      roots.commit(
        arrayChanges(roots.items as unknown[], given, this.#context.repeater.source),
        () => (roots.items = given),
      );
      // Any array below may have been changed in place.
      this.children.expire();
    }
    return this.#rows;
  }

  /** As `Hierarchy.preview`. */
  preview(roots: Iterable<unknown>): unknown[] {
    const rows: unknown[] = [];
    const seen = new Set<unknown>();
    for (const stack = [...roots].reverse(); stack.length > 0;) {
      const item = stack.pop();
      rows.push(item);
      // The data may contain itself.
      if (!this.#hasOpenKey(item) || seen.has(this.keyOf(item))) continue;
      seen.add(this.keyOf(item));
      const children = this.knownChildren(item) ?? [];
      for (let index = children.length - 1; index >= 0; index--) stack.push(children.at(index));
    }
    return rows;
  }

  /** Forgets the rows and all that was loaded for them. */
  clear(): void {
    this.#rows = undefined;
    this.#everOpen.clear();
    this.children.clear();
  }

  #hasOpenKey(item: unknown): boolean {
    return this.#open.size > 0 && item !== undefined && this.#open.has(this.keyOf(item));
  }

  #shownChildren(item: unknown): Siblings | undefined {
    if (this.#context.host.itemHasChildren && !this.children.isExpandable(item)) return undefined;
    this.#everOpen.add(this.keyOf(item));
    const { items, failure } = this.children.ask(item);
    return failure ? NOTICE : items;
  }
}

/** Undefined for a node at the top. */
export function parentOf({ link }: Node): Node | undefined {
  return link!.depth > 0 ? link!.parent : undefined;
}

/** A node and its siblings. */
export function siblingsOf({ link }: Node): NonNullable<NonNullable<Node['link']>['children']>['all'] {
  return link!.parent!.link!.children!.all;
}
