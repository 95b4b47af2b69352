import type { ItemsUpdate } from '../../../src/collections/items-update.js';
import { Flow, type FlowReader } from '../../../src/geometry/flow.js';
import type { Geometry } from '../../../src/geometry/geometry.js';
import type { ListPosition } from '../../../src/geometry/list-position.js';
import type { Repeater } from '../../../src/items/repeater.js';
import type { Row } from '../../../src/items/row.js';
import type { LayoutManager } from '../layout-managers.js';
import type { Viewport } from '../viewport/viewport.js';
import type { RowBoxes } from './row-boxes.js';

/** What a placement works with. */
export interface PlacementParts {
  repeater: Repeater;
  manager: LayoutManager;
  viewport: Viewport;
  position: ListPosition;
  boxes: RowBoxes;
  /** The `.rows` of the stage. */
  container: HTMLElement;
}

export interface PlacementClass {
  new (parts: PlacementParts): LinearPlacement;
  /** The kind of flow that it places. */
  readonly Flow: typeof Flow;
  /** The element that starts where the first row does. */
  originOf(container: HTMLElement): HTMLElement;
}

/**
 * Puts the rows that exist where the flow says. They are in normal flow inside `.window`, which a margin takes to its
 * place, so the browser does their gaps, margins and sticking. Grids and tables build on this.
 */
export class LinearPlacement {
  static readonly Flow = Flow;
  /** Whether a row's percentage size refers to `.window`. */
  readonly hasPercentSizes: boolean = true;
  /** Whether `.window` is as long as its rows, so that a change of their margins or gap shows in its size. */
  readonly windowFitsRows: boolean = true;
  /** Whether the rows are those of a table, which needs the spacers for itself, and whose header sticks. */
  readonly isTable: boolean = false;
  protected readonly flow: FlowReader;
  protected readonly window: HTMLElement;

  static originOf(container: HTMLElement): HTMLElement {
    return container;
  }

  constructor(protected readonly parts: PlacementParts) {
    const { container } = parts;
    this.flow = parts.position.flow;
    this.window = container.querySelector('.window')!;
    for (const element of [container, ...container.children]) element.removeAttribute('style');
    container.removeAttribute('data-snaps');
    container.style[parts.viewport.axis.size] = '0';
  }

  /** Called first in each update. */
  update?(update: ItemsUpdate): void;
  /** Called when a row gets an item or a template. */
  decorate?(row: Row): void;
  /** Called before rows come and go. */
  beforeRender?(): void;
  /** Called after that, before they are measured. Returns whether the slots are out of date. */
  beforeMeasure?(): boolean;
  /** How far something besides the rows reaches into the start of the view. */
  cover?(): number;

  /** Takes from the page's CSS what the flow must know. */
  readStyles(_view: Geometry): void {
    const { box, axis } = this.parts.viewport;
    this.flow.gap = parseFloat(getComputedStyle(box)[axis.gap]) || 0;
  }

  /** The room that a row takes, with the gap after it. */
  roomOf(row: Row): number {
    const { displayed, size, marginStart, marginEnd } = this.parts.boxes.measure(row);
    return displayed ? Math.max(0, marginStart + size + marginEnd) + this.flow.gap : 0;
  }

  setLength(length: number): void {
    this.parts.container.style[this.parts.viewport.axis.size] = `${length}px`;
  }

  /**
   * Takes the slots to their place for a view at `offset`. A row that is kept out of view stays beside them in the flow,
   * so that it can be copied and reached by Tab, and is shown where `placeOf` says. Returns the length of them all.
   */
  place(offset: number, placeOf: (row: Row) => number | undefined): number {
    const { flow } = this;
    const { repeater, boxes } = this.parts;
    const { rows } = repeater;
    const starts = this.startsInWindow();
    const first = rows.findIndex(({ index }) => flow.slotOf(index));
    const wanted = first < 0 ? 0 : offset + flow.slots[0].start - starts[first];
    const lead = this.setLead(wanted, starts.at(-1)!);
    rows.forEach((row, i) => {
      const place = flow.slotOf(row.index) ? undefined : placeOf(row);
      boxes.shift(row, place === undefined ? wanted - lead || undefined : place - lead - starts[i]);
    });
    return starts.at(-1)!;
  }

  /** Where each row starts in `.window`, and then where the last one ends. */
  protected startsInWindow(): number[] {
    const starts = [0];
    for (const row of this.parts.repeater.rows) starts.push(starts.at(-1)! + this.roomOf(row));
    return starts;
  }

  /** Leaves room before the rows, which are `_extent` long. Returns how much it could. */
  protected setLead(lead: number, _extent: number): number {
    const { axis, flipped } = this.parts.viewport;
    const { style } = this.window;
    style.setProperty(`margin-${flipped ? axis.end : axis.start}`, `${lead}px`);
    style.removeProperty(`margin-${flipped ? axis.start : axis.end}`);
    return lead;
  }
}
