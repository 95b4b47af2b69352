import type { PartSpec } from './part.js';

/** A part and the node of the analysed template that it belongs to. */
export interface Position {
  node: Node;
  spec: PartSpec;
  /** The name under which the node appears in `refs`. */
  ref?: string;
}

/** An analysed template: static nodes to clone, and the shortest walk from a clone's root to each bound node. */
export class Plan {
  readonly specs: PartSpec[];
  /** For each spec, the index of its node in the result of `clone`. */
  readonly targets: number[];
  /** The specs that are watched together. */
  readonly groups: { label: string; members: number[] }[];
  readonly refs = new Map<PartSpec, string>();
  readonly #root: Node;
  /** A step `n >= 0` goes to the first child of visited node n, and a step `~n` to its next sibling. */
  readonly #steps: number[] = [];

  constructor(content: DocumentFragment, positions: Position[]) {
    const root = (this.#root = content.childNodes.length === 1 ? content.firstChild! : content);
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
    positions.forEach(({ spec, ref }, i) => {
      if (ref) this.refs.set(spec, ref);
      if (spec.solo) groups.push([i]);
      else if (spec.read) shared.push(i);
    });
    this.groups = groups
      .filter((members) => members.length > 0)
      .map((members) => ({ label: members.map((i) => this.specs[i].source).join(' '), members }));
  }

  /** Returns the root of a new clone, followed by the nodes on the way to its bound ones. */
  clone(): Node[] {
    const nodes = [document.importNode(this.#root, true)];
    for (const step of this.#steps) nodes.push(step < 0 ? nodes[~step].nextSibling! : nodes[step].firstChild!);
    return nodes;
  }
}
