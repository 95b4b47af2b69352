import type { ItemsUpdate } from '../../src/collections/items-update.js';
import type { Flow } from '../../src/geometry/flow.js';
import type { Row } from '../../src/items/row.js';
import type { PlacementParts } from './linear-placement.js';
import { isSticky } from './row-layout.js';
import { RowMarks } from './row-marks.js';

/**
 * The group headers of a virtual layout. They stick by the browser's own `position: sticky`, so they do not lag behind
 * the scrolling. What it cannot do among siblings is left to this class: each header pushes the one before it away.
 */
export class StickyHeaders {
  readonly #parts: PlacementParts;
  readonly #flow: Flow;
  readonly #marks: RowMarks;
  /** The headers that exist, in order, each with how far into the view it reaches when it is stuck. */
  #reaches: [Row, number][] = [];

  constructor(parts: PlacementParts, flow: Flow) {
    this.#parts = parts;
    this.#flow = flow;
    this.#marks = new RowMarks(parts.repeater, '[sticky]');
  }

  /** The header of the first slot's group, which must exist although it is out of reach. -1 if there is none. */
  get current(): number {
    return this.#headerOf(this.#flow.slots[0]?.index ?? -1);
  }

  update(update: ItemsUpdate): void {
    this.#marks.update(update);
  }

  decorate(row: Row): void {
    this.#marks.check(row);
  }

  /** Call when the rows have been measured. */
  measure(): void {
    const { repeater, boxes, viewport } = this.#parts;
    this.#reaches = repeater.rows.filter(isSticky).map((row) => {
      const { size, marginEnd } = boxes.measure(row);
      return [row, viewport.stickyLine(row.box) + size + marginEnd];
    });
  }

  /** How far into the view the header reaches that would cover a row. */
  coverOf(index: number): number {
    const header = this.#headerOf(index);
    const [row, reach] = this.#reaches.find(([each]) => each.index === header && header !== index) ?? [];
    return row ? reach! - this.#parts.boxes.measure(row).marginEnd : 0;
  }

  /** Call after each scroll. */
  push(): void {
    const { boxes, viewport } = this.#parts;
    this.#reaches.forEach(([{ box }, reach], i) => {
      const next = this.#flow.slotOf(this.#reaches[i + 1]?.[0].index);
      const overlap = next ? Math.max(0, reach - next.start) : 0;
      const distance = `${viewport.flipped ? overlap : -overlap}px`;
      if (overlap > 0) boxes.steady(box);
      if (box.hasAttribute('data-dragging')) return;
      box.style.translate = overlap === 0 ? '' : viewport.horizontal ? distance : `0 ${distance}`;
    });
  }

  #headerOf(index: number): number {
    return index < 0 ? -1 : (this.#marks.finder?.before(index) ?? -1);
  }
}
