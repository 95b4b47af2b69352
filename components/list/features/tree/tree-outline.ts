import type { ListContext } from '../../list-feature.js';
import type { Edit } from '../dragging/edits.js';
import type { Outline, Place, Side } from '../dragging/outline.js';
import { parentOf, siblingsOf, type Node, type Nodes } from './nodes.js';
import { TreeBranch } from './tree-branch.js';
import { TreeEditor } from './tree-editor.js';

interface OutlineListener {
  /** Opens a node, as the user would. */
  open(node: Node): void;
  keysChanged(): void;
}

/** Where a tree's rows are in the page's data, for dragging and for what closed nodes hide. */
export class TreeOutline implements Outline {
  readonly #context: ListContext;
  readonly #nodes: Nodes;
  readonly #listener: OutlineListener;
  readonly #editor: TreeEditor;
  readonly #top: TreeBranch;

  constructor(context: ListContext, nodes: Nodes, listener: OutlineListener) {
    this.#context = context;
    this.#nodes = nodes;
    this.#listener = listener;
    this.#editor = new TreeEditor(context, nodes);
    this.#top = new TreeBranch(nodes, (branch) => this.#editor.isWritable(branch));
  }

  placeOf(row: number): Place {
    const node = this.#nodes.at(row)!;
    return { branch: this.#branchOf(parentOf(node)), index: siblingsOf(node).positionOf(node), row };
  }

  /** Children that are on their way would replace whatever was put among them, so they have no gaps yet. */
  gapAt(row: number | undefined, side: Side): Place | undefined {
    const nodes = this.#nodes;
    const node = row === undefined ? undefined : nodes.at(row);
    if (!node)
      return side === 'into' ? undefined : { branch: this.#top, index: this.#top.length, row: nodes.shown.rows.length };
    if (node.item === undefined) return undefined;
    const hasShownChildren = nodes.at(row! + 1)?.link!.parent === node;
    const isInside = side === 'into' || (side === 'after' && hasShownChildren);
    if (isInside && !nodes.children.isKnown(node.item)) return undefined;
    const branch = this.#branchOf(isInside ? node : parentOf(node));
    const { items, isLoading } = branch.answer;
    if (!items || isLoading) return undefined;
    if (side === 'into') return { branch, index: items.length, row: nodes.shown.endOf(node) };
    const past = Number(side === 'after');
    return { branch, index: isInside ? 0 : siblingsOf(node).positionOf(node) + past, row: row! + past };
  }

  isClosed(row: number): boolean {
    const item = this.#nodes.at(row)?.item;
    return item !== undefined && this.#nodes.children.isExpandable(item) && !this.#nodes.isExpanded(item);
  }

  open(row: number): void {
    this.#listener.open(this.#nodes.at(row)!);
  }

  reveal(branch: TreeBranch, index: number): number {
    const nodes = this.#nodes;
    if (!branch.outer) return nodes.shown.indexOf(siblingsOf(nodes.at(0)!).at(index)!);
    const row = this.reveal(branch.outer, branch.index);
    if (this.isClosed(row)) {
      this.open(row);
      this.#context.catchUp();
    }
    const child = nodes.at(row)?.link!.children?.all.at(index);
    return child ? nodes.shown.indexOf(child) : row;
  }

  /** It looks inside the nodes that have been open, and loads nothing. A hidden item's row is that of its closed ancestor. */
  findHidden(keys: ReadonlySet<unknown>): Map<unknown, Place & { item: unknown }> {
    const nodes = this.#nodes;
    const found = new Map<unknown, Place & { item: unknown }>();
    /** The data may contain itself. */
    const seen = new Set<unknown>();
    const search = (branch: TreeBranch, row: number): void => {
      if (seen.has(branch.key)) return;
      seen.add(branch.key);
      for (const [index, item] of branch.entries()) {
        if (found.size === keys.size) return;
        const key = nodes.keyOf(item);
        if (keys.has(key)) found.set(key, { branch, index, row, item });
        if (nodes.knownChildren(item)) search(branch.branchOf(key, index), row);
      }
    };
    nodes.shown.rows.slice().forEach((node, row) => {
      const isHiding = found.size < keys.size && !node.value && nodes.knownChildren(node.item);
      if (isHiding) search(this.#branchOf(node), row);
    });
    return found;
  }

  apply(edits: readonly Edit[]): void {
    if (this.#editor.apply(edits)) this.#listener.keysChanged();
  }

  #branchOf(node: Node | undefined): TreeBranch {
    if (!node) return this.#top;
    return this.#branchOf(parentOf(node)).branchOf(this.#nodes.keyOf(node.item), siblingsOf(node).positionOf(node));
  }
}
