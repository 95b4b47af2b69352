import { inspectors } from './inspectors.js';
import type { PartSpec } from './part.js';
import { unshadowed } from './unshadowed.js';

/** A part and the node of the analysed template that it belongs to. */
export interface Position {
  node: Node;
  spec: PartSpec;
}

/** Specs that are watched together, by their indexes. `label` quotes them in errors. */
export interface Group {
  label: string;
  members: number[];
}

/** An analysed template: static nodes to clone, and the shortest walk from a clone's root to each bound node. */
export class Plan {
  readonly specs: PartSpec[];
  /** For each spec, the index of its node in the result of `clone`. */
  readonly targets: number[];
  readonly groups: Group[];
  /** Whether a clone is one node, and not a fragment. */
  readonly single: boolean;
  /** Only then need the nodes of a clone be `unshadowed`. */
  readonly hasForm: boolean;
  /** Set if a clone is only a box, whose content someone else makes anew for each item. */
  declare isEmptyBox: boolean | undefined;
  readonly #root: Node;
  /** A step `n >= 0` goes to the first child of visited node n, and a step `~n` to its next sibling. */
  readonly #steps: number[] = [];

  constructor(content: DocumentFragment, positions: Position[]) {
    for (const inspect of inspectors.plan) inspect(content, positions);
    this.single = content.childNodes.length === 1;
    this.hasForm = !!content.querySelector('form');
    const root = (this.#root = this.single ? content.firstChild! : content);
    const visited = new Map<Node, number>([[root, 0]]);
    const visit = (target: Node): number => {
      const path = [];
      for (let node = target; !visited.has(node); node = stepBack(unshadowed(node))) path.push(node);
      for (const node of path.reverse()) {
        const { previousSibling, parentNode } = unshadowed(node);
        visited.set(
          node,
          this.#steps.push(previousSibling ? ~visited.get(previousSibling)! : visited.get(parentNode!)!),
        );
      }
      return visited.get(target)!;
    };
    this.targets = positions.map(({ node }) => visit(node));
    this.specs = positions.map(({ spec }) => spec);

    const shared: number[] = [];
    const groups = [shared];
    this.specs.forEach((spec, i) => {
      if (spec.solo) groups.push([i]);
      else if (spec.read) shared.push(i);
    });
    this.groups = groups
      .filter((members) => members.length > 0)
      .map((members) => ({ label: members.map((i) => this.specs[i].source).join(' '), members }));
  }

  /** Returns the root of a new clone, followed by the nodes on the way to its bound ones. */
  clone(): Node[] {
    const steps = this.#steps;
    const nodes = new Array<Node>(steps.length + 1);
    nodes[0] = document.importNode(this.#root, true);
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i];
      let from = nodes[step < 0 ? ~step : step];
      if (this.hasForm) from = unshadowed(from);
      nodes[i + 1] = step < 0 ? from.nextSibling! : from.firstChild!;
    }
    return nodes;
  }
}

function stepBack({ previousSibling, parentNode }: Node): Node {
  return previousSibling ?? parentNode!;
}
