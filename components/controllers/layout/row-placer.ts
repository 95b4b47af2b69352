import { focusedElement } from '../../../src/items/placement.js';
import type { Repeater } from '../../../src/items/repeater.js';
import type { Flow } from '../../../src/layout/flow.js';
import { FULL_SPAN } from '../../../src/layout/slot.js';
import { VERTICAL } from './axis.js';
import { RowBoxes } from './row-boxes.js';
import { RowMarks } from './row-marks.js';
import type { Scrollbar } from './scrollbar.js';
import type { Geometry } from './viewport.js';

/** Turns a flow's slots into rows: renders, measures and positions them, with the ones that stay out of view. */
export class RowPlacer {
  readonly boxes: RowBoxes;
  readonly marks: RowMarks;
  readonly #repeater: Repeater;
  readonly #scrollbar: Scrollbar;
  readonly #flow: Flow;
  /** The header of the group at the start of the view, or -1. */
  #stuck = -1;
  #tracks = '';

  constructor(repeater: Repeater, scrollbar: Scrollbar) {
    this.#repeater = repeater;
    this.#scrollbar = scrollbar;
    this.#flow = scrollbar.flow;
    this.boxes = new RowBoxes(scrollbar.viewport.axis, () => repeater.schedule());
    this.marks = new RowMarks(repeater);
  }

  /** The size of the sticky header that would cover a row at the start of the view. */
  coverOf(index: number): number {
    const header = this.marks.sticky?.before(index) ?? -1;
    return header < 0 || header === index ? 0 : this.#flow.sizes.sizeOf(header) - this.#flow.gap;
  }

  /** Renders and measures the slots' rows, and those in `keep`. Returns whether the slots are out of date now. */
  render(keep: number[]): boolean {
    const repeater = this.#repeater;
    const flow = this.#flow;
    const { boxes, marks } = this;
    const { fullSpan } = marks;
    this.#stuck = flow.count > 0 ? (marks.sticky?.before((flow.within(0, Infinity)[0] ?? flow.slots.at(-1)).index) ?? -1) : -1;

    // The focused row keeps its neighbours too, so that Tab goes on in the order of the data.
    const focused = repeater.rowOf(focusedElement(repeater.marker))?.position ?? -2;
    const extra = [...keep, this.#stuck, focused - 1, focused, focused + 1];
    const indexes = new Set(extra.filter((index) => index >= 0 && index < flow.count));
    for (const { index } of flow.slots) indexes.add(index);
    repeater.show([...indexes].sort((a, b) => a - b));

    if (flow.spans > 1) {
      for (const row of repeater.rows) {
        const { index } = row;
        boxes.setLane(row, flow.slotOf(index)?.lane ?? (marks.fullSpan?.has(index) ? FULL_SPAN : index % flow.spans));
      }
    }
    flow.fullSpan = marks.fullSpan;
    let outdated = fullSpan !== marks.fullSpan;
    for (const row of repeater.rows) outdated = flow.measure(row.index, boxes.sizeOf(row)) || outdated;
    return outdated;
  }

  /**
   * Sticky headers use the browser's own `position: sticky`, so that they do not lag behind the scrolling. Each sits
   * in a grid track that ends where the next header starts, which is what pushes it away.
   */
  position(view: Geometry): void {
    const flow = this.#flow;
    const scrollbar = this.#scrollbar;
    const { axis, flipped, reverse, content, box } = scrollbar.viewport;
    const { rows } = this.#repeater;
    const side = flipped ? axis.end : axis.start;
    const tracks: string[] = [];
    let edge = 0;
    for (const row of rows) {
      const slot = flow.slotOf(row.index);
      const start = slot ? view.offset + slot.start : scrollbar.locate(flow.startOf(row.index), view);
      if (row.index === this.#stuck || (slot && this.marks.sticky && row.choice.template?.hasAttribute('sticky'))) {
        const length = slot ? Math.max(0, start - edge) : 0;
        edge += length;
        const line = tracks.push(`${length}px`) + 1;
        this.boxes.setPosition(row, side, 0, reverse ? `${-line} / ${-line - 1}` : `${line} / ${line + 1}`);
      } else {
        this.boxes.setPosition(row, side, start);
      }
    }
    this.boxes.watch(rows);

    if (tracks.length > 0) tracks.push('minmax(0, 1fr)');
    const template = (reverse ? tracks.reverse() : tracks).join(' ');
    if (template !== this.#tracks) {
      content.style[axis === VERTICAL ? 'gridTemplateRows' : 'gridTemplateColumns'] = this.#tracks = template;
      content.toggleAttribute('data-tracks', !!template);
    }
    // A header sticks to the nearest box that could scroll, so one that does not must say so.
    if (this.marks.sticky) box.toggleAttribute('data-follows', !view.own);
  }
}
