import { fullLength } from '../../../../src/collections/protocol.js';
import type { Row } from '../../../../src/items/row.js';
import type { Attributes, Give, Pattern } from '../../../patterns/pattern.js';
import type { ListContext } from '../../list-feature.js';
import { siblingsOf, type Nodes } from './nodes.js';

/** The ARIA tree. Its rows are siblings in the DOM, so each says its level and its place. */
export class TreePattern implements Pattern {
  readonly container = '.rows';
  readonly #context: ListContext;
  readonly #nodes: Nodes;

  constructor(
    context: ListContext,
    nodes: Nodes,
    readonly selection: Pattern['selection'],
    readonly takeKey: (event: KeyboardEvent, row: Row) => boolean,
  ) {
    this.#context = context;
    this.#nodes = nodes;
  }

  collection(): Attributes {
    return { role: 'tree', 'aria-multiselectable': this.selection === 'multiple' || null };
  }

  roleOf(): string {
    return 'treeitem';
  }

  isHeader(): boolean {
    return false;
  }

  readonly nodeOf = ({ index, item }: Row): Attributes => {
    const nodes = this.#nodes;
    const node = nodes.at(index);
    if (!node) return {};
    const siblings = siblingsOf(node);
    const isExpandable = item !== undefined && nodes.children.isExpandable(item);
    return {
      'aria-level': node.link!.depth + 1,
      'aria-posinset': siblings.positionOf(node) + 1,
      'aria-setsize': fullLength(node.link!.parent!.link!.list, siblings.length),
      'aria-expanded': isExpandable ? nodes.isExpanded(item) : null,
      'aria-busy': nodes.isBusy(item) || null,
    };
  };

  describeRows(give: Give, givesRoles: boolean): void {
    if (givesRoles) for (const row of this.#context.repeater.rows) give(row.box, this.nodeOf(row));
  }
}
