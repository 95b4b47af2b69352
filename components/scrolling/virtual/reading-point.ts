import type { Geometry } from '../../../src/geometry/geometry.js';
import type { Slot } from '../../../src/geometry/slot.js';
import type { Row } from '../../../src/items/row.js';
import { isText } from '../../../src/template/content.js';
import type { BoxSize } from '../placing/row-boxes.js';
import type { Viewport } from '../viewport/viewport.js';

let range: Range | undefined;

function rectOfNode(node: Node): DOMRect | undefined {
  if (!isText(node)) return (node as Element).getBoundingClientRect?.();
  (range ??= new Range()).selectNode(node);
  return range.getBoundingClientRect();
}

/**
 * What the user is reading in the row that the top of the view cuts through, or its left in a horizontal list. If that row
 * changes its size, this is what stays put, as with a browser's own scroll anchoring: a picture that loads above it
 * pushes nothing down, and text that grows below it pulls nothing up.
 */
export class ReadingPoint {
  readonly #viewport: Viewport;
  readonly #key: unknown;
  readonly #node: Node;
  #rowSize: number;
  #depth: number;

  constructor(
    viewport: Viewport,
    readonly row: Row,
    { start }: Slot,
    { marginStart, size }: BoxSize,
    view: Geometry,
  ) {
    this.#viewport = viewport;
    this.#key = row.key;
    const hidden = viewport.reverse ? start + marginStart + size - view.size : -start - marginStart;
    this.#node = hidden > 0 ? this.#firstInView(hidden) : row.box;
    this.#rowSize = row.box[viewport.axis.offsetSize];
    this.#depth = this.#measureDepth();
  }

  /** Whether the row still shows the item that was being read. */
  get isValid(): boolean {
    return this.row.nextIndex >= 0 && Object.is(this.row.key, this.#key);
  }

  get isRowResized(): boolean {
    return this.row.box[this.#viewport.axis.offsetSize] !== this.#rowSize;
  }

  /** How far the point has moved from the row's start, since this was last asked. */
  takeShift(): number {
    const { box } = this.row;
    const before = this.#depth;
    this.#rowSize = box[this.#viewport.axis.offsetSize];
    const rect = box.contains(this.#node) ? rectOfNode(this.#node) : undefined;
    if (!rect || (this.#node !== box && rect.width + rect.height === 0)) return 0;
    this.#depth = this.#measureDepth();
    return this.#depth - before;
  }

  /** From the row's start to the edge at which one begins to read the node. */
  #measureDepth(): number {
    const viewport = this.#viewport;
    const [start] = viewport.span(this.row.box.getBoundingClientRect());
    return viewport.span(rectOfNode(this.#node)!)[viewport.reverse ? 1 : 0] - start;
  }

  /** The first node that is wholly in view, or else the innermost one that the edge cuts, when `hidden` px are not. */
  #firstInView(hidden: number): Node {
    const viewport = this.#viewport;
    const extentOf = (rect: DOMRect): number[] => {
      const [start, end] = viewport.span(rect);
      return viewport.reverse ? [-end, -start] : [start, end];
    };
    const edge = extentOf(this.row.box.getBoundingClientRect())[0] + hidden;
    let found: Node = this.row.box;
    for (let node: Node | null = found.firstChild; node;) {
      const rect = rectOfNode(node);
      const [start, end] = rect ? extentOf(rect) : [0, 0];
      const isInView: boolean = end > start && end > edge;
      if (isInView) found = node;
      node = !isInView ? node.nextSibling : start < edge ? node.firstChild : null;
    }
    return found;
  }
}
