import type { ItemsUpdate } from '../../../src/collections/items-update.js';
import type { Row } from '../../../src/items/row.js';
import { isSticky } from '../row-layout.js';
import type { PlacementParts } from './linear-placement.js';
import { RowMarks } from './row-marks.js';

/**
 * The group headers of a virtual layout. They stick by the browser's own `position: sticky`, so they do not lag behind
 * the scrolling. What it cannot do among siblings is left to this class: each header pushes the one before it away.
 */
export class StickyHeaders {
  readonly #parts: PlacementParts;
  readonly #marks: RowMarks;
  /** The headers that exist, in order, each with how far into the view it reaches when it is stuck. */
  #reaches: [Row, number][] = [];

  constructor(parts: PlacementParts) {
    this.#parts = parts;
    this.#marks = new RowMarks(parts.repeater, '[sticky]');
  }

  /** The header of the first slot's group, which must exist although it is out of reach. -1 if there is none. */
  get current(): number {
    return this.#headerOf(this.#parts.position.flow.slots[0]?.index ?? -1);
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
    const { boxes, position } = this.#parts;
    this.#reaches.forEach(([row, reach], i) => {
      const next = position.flow.slotOf(this.#reaches[i + 1]?.[0].index);
      boxes.shift(row, next && next.start < reach ? next.start - reach : undefined, 'push');
    });
  }

  #headerOf(index: number): number {
    return index < 0 ? -1 : (this.#marks.finder?.before(index) ?? -1);
  }
}
