import type { ItemsUpdate } from '../../../../src/collections/items-update.js';
import type { Flow } from '../../../../src/geometry/flow.js';
import type { Geometry } from '../../../../src/geometry/geometry.js';
import { GridFlow, type ColumnsReader } from '../../../../src/geometry/grid-flow.js';
import { FULL_SPAN } from '../../../../src/geometry/slot.js';
import type { Row } from '../../../../src/items/row.js';
import { LinearPlacement } from '../../../scrolling/placing/linear-placement.js';
import { RowMarks } from '../../../scrolling/placing/row-marks.js';

/** Makes `.window` a CSS grid, and gives each row its cell. The browser stretches a row to the height of its line. */
export class GridPlacement extends LinearPlacement {
  static override readonly Flow: typeof Flow = GridFlow;
  override readonly hasPercentSizes = false;
  declare protected readonly flow: ColumnsReader;
  /** A sticky row is full-span too. */
  readonly #marks = new RowMarks(this.parts.repeater, '[sticky], [full-span]');
  /** For each row that exists, its line in `.window`. */
  #lines: number[] = [];

  override update(update: ItemsUpdate): void {
    this.#marks.update(update);
    this.flow.fullSpan = this.#marks.finder;
  }

  override decorate(row: Row): void {
    this.#marks.check(row);
  }

  override readStyles(view: Geometry): void {
    super.readStyles(view);
    const { viewport, manager } = this.parts;
    const gap = parseFloat(getComputedStyle(viewport.box)[viewport.axis.crossGap]) || 0;
    const { minColumnWidth, spanCount } = manager;
    const spans = minColumnWidth ? Math.max(1, Math.floor((view.cross + gap) / (minColumnWidth + gap))) : spanCount;
    this.flow.setSpans(spans);
    this.window.style[viewport.horizontal ? 'gridTemplateRows' : 'gridTemplateColumns'] =
      `repeat(${spans}, minmax(0, 1fr))`;
  }

  override beforeMeasure(): boolean {
    const { flow } = this;
    const { repeater, boxes, viewport } = this.parts;
    const lanes = repeater.rows.map(({ index }) => this.#laneOf(index));
    let line = -1;
    this.#lines = lanes.map((lane, i) => (lane > lanes[i - 1] && lanes[i - 1] !== FULL_SPAN ? line : ++line));
    repeater.rows.forEach((row, i) => {
      const lane = lanes[i] === FULL_SPAN ? '1 / -1' : `${lanes[i] + 1}`;
      const { style } = row.box;
      style[viewport.horizontal ? 'gridRow' : 'gridColumn'] = lane;
      this.setLine(row, `${viewport.reverse ? line + 1 - this.#lines[i] : this.#lines[i] + 1}`);
      // Its size depends on its lane, and on the other rows of its line.
      boxes.forget(row);
    });
    const outdated = flow.fullSpan !== this.#marks.finder;
    flow.fullSpan = this.#marks.finder;
    return outdated;
  }

  /** A hidden row leaves its cell empty. */
  override roomOf(row: Row): number {
    return super.roomOf(row) || this.flow.gap;
  }

  protected setLine({ box }: Row, line: string): void {
    box.style[this.parts.viewport.horizontal ? 'gridColumn' : 'gridRow'] = line;
  }

  protected override startsInWindow(): number[] {
    const ends: number[] = [];
    const starts = this.parts.repeater.rows.map((row, i) => {
      const line = this.#lines[i];
      const start = ends[line - 1] ?? 0;
      ends[line] = Math.max(ends[line] ?? 0, start + this.roomOf(row));
      return start;
    });
    return [...starts, ends.at(-1) ?? 0];
  }

  #laneOf(index: number): number {
    return this.flow.slotOf(index)?.lane ?? (this.#marks.finder?.has(index) ? FULL_SPAN : index % this.flow.spans);
  }
}
