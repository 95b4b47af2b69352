import type { Repeater } from '../../src/items/repeater.js';
import type { Row } from '../../src/items/row.js';
import type { LayoutManager } from '../scrolling/layout-managers.js';
import {
  alignmentDistance,
  markRow,
  type Landing,
  type LayoutHost,
  type Position,
  type RowLayout,
} from '../scrolling/row-layout.js';
import { Viewport } from '../scrolling/viewport/viewport.js';
import { focusedRow } from '../scrolling/virtual/kept-rows.js';

/** Applications' tests count on this number. */
const ROWS_IN_VIEW = 20;

/** Measures nothing: the view is a fixed number of rows. A plain list has all its rows, and any other only those. */
export class CountedLayout implements RowLayout {
  readonly virtual: boolean;
  readonly spans: number;
  readonly scrolls = false;
  /** It is never located, so to the features it is that of a hidden list. */
  readonly viewport: Viewport;
  stickToStart = false;
  stickToEnd = false;
  readonly #repeater: Repeater;
  readonly #host: LayoutHost;
  #first = 0;
  #atEnd = true;
  /** The row to go to in the next update that has any rows. */
  #goal: [index: number, Landing] | undefined;

  constructor(repeater: Repeater, host: LayoutHost, box: HTMLElement, manager: LayoutManager | null) {
    const horizontal = (manager ?? (box as { orientation?: string })).orientation === 'horizontal';
    this.virtual = !!manager;
    this.spans = manager?.spanCount ?? 1;
    this.viewport = new Viewport({ box }, horizontal, !!manager?.reverse, { changed(): void {} });
    this.#repeater = repeater;
    this.#host = host;
    repeater.restart();
  }

  arrange(): void {
    const repeater = this.#repeater;
    const count = repeater.source.length;
    if (count > 0) this.#moveView(count);
    const first = count > 0 ? this.#first : 0;
    const visible = { first, last: Math.min(count, first + ROWS_IN_VIEW) - 1 };
    const isShown = this.virtual ? repeater.show(this.#indexesFrom(first, count)) : repeater.showAll();
    if (isShown) this.#host.onRange(visible, visible);
  }

  decorate(row: Row): void {
    markRow(row);
  }

  extentAcross({ index }: Row): [number, number] {
    // Any width will do that is more than the slack for rounding.
    const start = (index % this.spans) * 100;
    return [start, start + 100];
  }

  async scrollTo(index: number, landing: Landing): Promise<void> {
    this.#goal = [index, landing];
    // The update is queued before whoever awaits this.
    this.#repeater.schedule();
  }

  position(): Position | undefined {
    return this.#repeater.rows.length > 0 ? { index: this.#first, offset: 0 } : undefined;
  }

  stop(): void {}

  #moveView(count: number): void {
    const lastStart = Math.max(0, count - ROWS_IN_VIEW);
    let first = this.stickToEnd && this.#atEnd ? lastStart : this.#first;
    if (this.#goal) {
      const [wanted, { align = 'start' }] = this.#goal;
      const index = Math.min(wanted, count - 1);
      first += Math.ceil(alignmentDistance(align, index, index + 1, first, first + ROWS_IN_VIEW));
      this.#atEnd = first >= lastStart;
      this.#goal = undefined;
    }
    this.#first = Math.max(0, Math.min(first, lastStart));
  }

  #indexesFrom(first: number, count: number): number[] {
    const inView = Array.from({ length: ROWS_IN_VIEW }, (_, step) => first + step);
    const kept = [...(this.#host.keep?.() ?? []), focusedRow(this.#repeater)?.nextIndex ?? -1];
    return [...new Set([...inView, ...kept])].filter((index) => index >= 0 && index < count).sort((a, b) => a - b);
  }
}
