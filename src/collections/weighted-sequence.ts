import { Sequence, type TreeNode } from './sequence.js';

interface Weighted {
  /** After changing it, call `reweigh`. */
  weight: number;
  leaf?: TreeNode;
}

/** A sequence of items that lie end to end, each as long as its weight. */
export class WeightedSequence<T extends Weighted> extends Sequence<T> {
  constructor() {
    super([], 'leaf');
  }

  get weight(): number {
    return this.root.weight;
  }

  /** The weight of all that comes before `item`. */
  offsetOf(item: T): number {
    let offset = 0;
    for (let child: unknown = item, node = item.leaf; node; child = node, node = node.parent) {
      const siblings = node.children as Weighted[];
      for (let i = 0; siblings[i] !== child; i++) offset += siblings[i].weight;
    }
    return offset;
  }

  /** The item that covers `offset`, which must be below the total weight, and how far into it that is. */
  find(offset: number): [item: T, offset: number] {
    for (let node = this.root; ;) {
      const children = node.children as Weighted[];
      let i = 0;
      while (offset >= children[i].weight) offset -= children[i++].weight;
      if (node.isLeaf) return [children[i] as T, offset];
      node = children[i] as TreeNode;
    }
  }

  reweigh(item: T): void {
    for (let node = item.leaf; node; node = node.parent) this.weigh(node);
  }

  protected override weigh(node: TreeNode): void {
    node.weight = (node.children as Weighted[]).reduce((sum, child) => sum + child.weight, 0);
  }
}
