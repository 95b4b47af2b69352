import { inspectors } from './inspectors.js';
import type { PartSpec } from './part.js';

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
  readonly #root: Node;
  /** A step `n >= 0` goes to the first child of visited node n, and a step `~n` to its next sibling. */
  readonly #steps: number[] = [];

  constructor(content: DocumentFragment, positions: Position[]) {
    for (const inspect of inspectors.plan) inspect(content, positions);
    this.single = content.childNodes.length === 1;
    const root = (this.#root = this.single ? content.firstChild! : content);
    const visited = new Map<Node, number>([[root, 0]]);
    const visit = (target: Node): number => {
      const path = [];
      for (let node = target; !visited.has(node); node = node.previousSibling ?? node.parentNode!) path.push(node);
      for (const node of path.reverse()) {
        const { previousSibling, parentNode } = node;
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
      nodes[i + 1] = steps[i] < 0 ? nodes[~steps[i]].nextSibling! : nodes[steps[i]].firstChild!;
    }
    return nodes;
  }
}
