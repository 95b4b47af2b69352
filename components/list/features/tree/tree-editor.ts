import { batch } from '@preact/signals-core';
import { isObservableList, isWritableList } from '../../../../src/collections/protocol.js';
import { readStep } from '../../../../src/items/item-getter.js';
import { isField, TRACK } from '../../../../src/observable/brands.js';
import type { ListContext } from '../../list-feature.js';
import { editedCopy, editList, type Edit } from '../dragging/edits.js';
import { splitPath } from './children.js';
import type { Nodes } from './nodes.js';
import type { TreeBranch } from './tree-branch.js';

/**
 * How a branch is changed.
 *
 * - `in-place`: it is an `ObservableList`.
 * - `items`: it is the array of the roots, which the element replaces.
 * - `load`: it is an array that a promise gave, which only we hold.
 * - `field`: a field holds its array.
 * - `property`: an observable object or a class instance holds its array.
 * - `copy`: a plain object holds its array. That is replaced by a copy, which changes the branch around it in turn.
 */
type Way = 'in-place' | 'items' | 'load' | 'field' | 'property' | 'copy';

/** What is to be done to a branch: the drop's own edit, and new versions for some of its items. */
interface Work {
  edit?: Edit;
  readonly copies: Map<unknown, unknown>;
}

/** Changes the page's tree as a drop asks. No array of the page's is changed, and no plain object. */
export class TreeEditor {
  readonly #context: ListContext;
  readonly #nodes: Nodes;

  constructor(context: ListContext, nodes: Nodes) {
    this.#context = context;
    this.#nodes = nodes;
  }

  isWritable(branch: TreeBranch): boolean {
    const way = this.#wayOf(branch);
    return way === 'copy' ? branch.outer!.isWritable : !!way;
  }

  /** Returns whether an open node has got another key. */
  apply(edits: readonly Edit[]): boolean {
    const work = new Map<TreeBranch, Work>(
      edits.map((edit) => [edit.branch as TreeBranch, { edit, copies: new Map() }]),
    );
    const writes: (() => void)[] = [];
    const renamed: [TreeBranch, unknown][] = [];
    // The deepest goes first, since its copy is work for its parent. All is read before anything is written.
    while (work.size > 0) {
      const [branch, { edit, copies }] = [...work].reduce((a, b) => (b[0].depth > a[0].depth ? b : a));
      work.delete(branch);
      const way = this.#wayOf(branch);
      const { parent, items } = branch;
      if (isWritableList(items)) {
        writes.push(() => {
          for (const [old, copy] of copies) items.set(items.indexOf(old), copy);
          if (edit) editList(items, edit);
        });
        continue;
      }
      const next = (edit ? editedCopy(edit) : [...items]).map((item) => copies.get(item) ?? item);
      if (way !== 'copy') {
        writes.push(this.#writer(branch, way!, next));
        continue;
      }
      const copy = withValue(parent, (this.#context.host.itemChildren as string).split('.'), next);
      if (!work.has(branch.outer!)) work.set(branch.outer!, { copies: new Map() });
      work.get(branch.outer!)!.copies.set(parent, copy);
      if (!Object.is(this.#nodes.keyOf(copy), branch.key)) renamed.push([branch, this.#nodes.keyOf(copy)]);
    }
    let hasOpenKeyChanged = false;
    for (const [branch, key] of renamed) {
      hasOpenKeyChanged = this.#nodes.renameKey(branch.key, key) || hasOpenKeyChanged;
      branch.rename(key);
    }
    batch(() => writes.forEach((write) => write()));
    return hasOpenKeyChanged;
  }

  #wayOf(branch: TreeBranch): Way | undefined {
    const { host } = this.#context;
    const { items, given, load } = branch.answer;
    const fieldWay = (field: object): Way | undefined => ('set' in field ? 'field' : undefined);
    if (!branch.outer && this.#nodes.hasOwnRoots)
      return !isField(host.items) || fieldWay(host.items) ? 'items' : undefined;
    if (isObservableList(items)) return isWritableList(items) ? 'in-place' : undefined;
    if (load) return 'load';
    if (isField(given)) return fieldWay(given);
    if (!items || typeof host.itemChildren !== 'string') return undefined;
    const holders = this.#holdersIn(branch.parent);
    if (holders.every(isPlainObject)) return 'copy';
    return canAssign(holders.at(-1) as object, splitPath(host.itemChildren)[1]) ? 'property' : undefined;
  }

  #writer(branch: TreeBranch, way: Way, items: unknown[]): () => void {
    const { host, replaceItems } = this.#context;
    const { answer, parent } = branch;
    if (way === 'items') return () => replaceItems(items);
    if (way === 'load') return () => void (answer.load!.value = { ...answer, items });
    if (way === 'field') return () => (answer.given as { set(items: unknown[]): void }).set(items);
    return () => {
      Reflect.set(this.#holdersIn(parent).at(-1) as object, splitPath(host.itemChildren as string)[1], items);
      this.#nodes.children.expire();
    };
  }

  /** The objects along the path to an item's children, from the item itself on. */
  #holdersIn(item: unknown): unknown[] {
    const holders = [item];
    for (const name of (this.#context.host.itemChildren as string).split('.').slice(0, -1)) {
      holders.push(readStep(holders.at(-1), name));
    }
    return holders;
  }
}

function isPlainObject(value: unknown): boolean {
  return (
    typeof value === 'object' &&
    !!value &&
    !(TRACK in value) &&
    [Object.prototype, null].includes(Object.getPrototypeOf(value))
  );
}

function canAssign(holder: object | null, name: string): boolean {
  if (!holder) return false;
  const descriptor = Object.getOwnPropertyDescriptor(holder, name);
  return descriptor ? !!(descriptor.writable ?? descriptor.set) : canAssign(Object.getPrototypeOf(holder), name);
}

/** A copy of an object, with another value at a path. */
function withValue(object: unknown, [name, ...rest]: string[], value: unknown): unknown {
  const old = object as Record<string, unknown>;
  return { ...old, [name]: rest.length > 0 ? withValue(old[name], rest, value) : value };
}
