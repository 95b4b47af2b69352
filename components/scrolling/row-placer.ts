import { focusedElement } from '../../src/items/placement.js';
import type { Repeater } from '../../src/items/repeater.js';
import type { Flow } from '../../src/geometry/flow.js';
import { FULL_SPAN } from '../../src/geometry/slot.js';
import { VERTICAL } from './axis.js';
import type { LayoutManager } from './layout-managers.js';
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
  /** The header of the first slot's group, or -1. */
  #stuck = -1;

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

  /** Takes the gap from the page's CSS, and the lanes from the room across. `anew` measures every row again. */
  readTracks(view: Geometry, { minColumnWidth, spanCount }: LayoutManager, anew: boolean): void {
    const flow = this.#flow;
    const { box, content, axis } = this.#scrollbar.viewport;
    const { rowGap, columnGap } = getComputedStyle(box);
    const [gap, crossGap] = (axis === VERTICAL ? [rowGap, columnGap] : [columnGap, rowGap]).map(
      (text) => parseFloat(text) || 0,
    );
    const spans = minColumnWidth
      ? Math.max(1, Math.floor((view.cross + crossGap) / (minColumnWidth + crossGap)))
      : spanCount;
    if (anew || spans !== flow.spans) {
      for (const row of this.#repeater.rows) this.boxes.forgetSize(row);
    }
    flow.gap = gap;
    if (spans === flow.spans) return;
    flow.setSpans(spans);
    content.style[axis === VERTICAL ? 'gridTemplateColumns' : 'gridTemplateRows'] = `repeat(${spans}, minmax(0, 1fr))`;
  }

  /** Renders and measures the slots' rows, and those in `keep`. Returns whether the slots are out of date now. */
  render(keep: number[]): boolean {
    const repeater = this.#repeater;
    const flow = this.#flow;
    const { boxes, marks } = this;
    const { fullSpan } = marks;
    this.#stuck = this.#firstHeader();

    // The focused row keeps its neighbours too, so that Tab goes on in the order of the data.
    const focused = repeater.rowOf(focusedElement(repeater.marker))?.nextIndex ?? -2;
    const extra = [...keep, this.#stuck, focused - 1, focused, focused + 1];
    const indexes = new Set(extra.filter((index) => index >= 0 && index < flow.count));
    for (const { index } of flow.slots) indexes.add(index);
    repeater.show([...indexes].sort((a, b) => a - b));

    for (const row of repeater.rows) boxes.setLane(row, flow.spans > 1 ? this.#laneOf(row.index) : undefined);
    flow.fullSpan = marks.fullSpan;
    let outdated = fullSpan !== marks.fullSpan || this.#stuck !== this.#firstHeader();
    for (const row of repeater.rows) outdated = flow.measure(row.index, boxes.sizeOf(row)) || outdated;
    return outdated;
  }

  position(view: Geometry): void {
    const flow = this.#flow;
    const scrollbar = this.#scrollbar;
    const { axis, flipped, content, box } = scrollbar.viewport;
    const { rows } = this.#repeater;
    const [side, opposite] = flipped ? [axis.end, axis.start] : [axis.start, axis.end];
    const { sticky } = this.marks;
    let groupEnd = scrollbar.length;
    for (let i = rows.length - 1; i >= 0; i--) {
      const row = rows[i];
      const slot = flow.slotOf(row.index);
      if (sticky && (row.index === this.#stuck || (slot && row.choice.template?.hasAttribute('sticky')))) {
        const start = slot ? view.offset + slot.start : 0;
        this.boxes.stick(row, side, opposite, start, scrollbar.length - groupEnd);
        groupEnd = start;
      } else {
        this.boxes.place(
          row,
          side,
          opposite,
          slot ? view.offset + slot.start : scrollbar.locate(flow.startOf(row.index), view),
        );
      }
    }
    this.boxes.watch(rows);
    if (!sticky) return;
    content.toggleAttribute('data-groups', true);
    // A header sticks to the nearest box that could scroll, so one that does not must say so.
    box.toggleAttribute('data-follows', !view.own);
  }

  #firstHeader(): number {
    return this.#flow.count > 0 ? (this.marks.sticky?.before(this.#flow.slots[0].index) ?? -1) : -1;
  }

  #laneOf(index: number): number {
    return this.#flow.slotOf(index)?.lane ?? (this.marks.fullSpan?.has(index) ? FULL_SPAN : index % this.#flow.spans);
  }
}
