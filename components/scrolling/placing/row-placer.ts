import type { ItemsUpdate } from '../../../src/collections/items-update.js';
import type { FlowReader } from '../../../src/geometry/flow.js';
import type { Geometry } from '../../../src/geometry/geometry.js';
import type { Row } from '../../../src/items/row.js';
import { missingFeature } from '../../../src/template/missing-feature.js';
import { isSticky, markRow } from '../row-layout.js';
import { heldByUser } from '../virtual/kept-rows.js';
import type { LinearPlacement, PlacementParts } from './linear-placement.js';
import { PercentSizes } from './percent-sizes.js';
import { RestyleWatcher } from './restyle-watcher.js';
import { SnapSpacers } from './snap-spacers.js';
import type { StickyHeaders } from './sticky-headers.js';
import { sticky } from './sticky-seam.js';

/** This many rows may be empty and take no room. More are waiting for their content, and room is held for them. */
const MAX_EMPTY_ROWS = 32;

/** Turns a flow's slots into rows: renders, measures and places them, with the ones that are kept out of view. */
export class RowPlacer {
  readonly #parts: PlacementParts;
  readonly #placement: LinearPlacement;
  readonly #flow: FlowReader;
  readonly #spacers: SnapSpacers | undefined;
  readonly #percentSizes: PercentSizes;
  readonly #restyling: RestyleWatcher;
  #headers: StickyHeaders | undefined;
  /** A row that left the view while the user was typing in it. */
  #displaced: Row | undefined;

  constructor(parts: PlacementParts, placement: LinearPlacement) {
    this.#parts = parts;
    this.#placement = placement;
    this.#flow = parts.position.flow;
    this.#spacers = placement.isTable ? undefined : new SnapSpacers(parts);
    this.#percentSizes = new PercentSizes(parts);
    this.#restyling = new RestyleWatcher(parts, () => {
      this.forgetSizes();
      parts.repeater.schedule();
    });
  }

  /** Whether the rows must be placed again after every scroll. */
  get followsEveryScroll(): boolean {
    return !!this.#displaced;
  }

  /** Whether the browser moves the view to rows by itself. */
  get snaps(): boolean {
    return !!this.#spacers?.snaps;
  }

  /** Whether a row is a placeholder, is still empty, or has a picture that is on its way. */
  get isLoading(): boolean {
    const { rows, source } = this.#parts.repeater;
    return rows.some(
      ({ index, box }) =>
        source.isPlaceholder(index) ||
        this.#flow.sizes.get(index)?.kind === 'empty' ||
        [box, ...box.querySelectorAll('img')].some((image) => (image as HTMLImageElement).complete === false),
    );
  }

  update(update: ItemsUpdate): void {
    this.#headers ??= sticky.Headers && new sticky.Headers(this.#parts);
    this.#headers?.update(update);
    this.#placement.update?.(update);
  }

  decorate(row: Row): void {
    markRow(row);
    if (!sticky.Headers && isSticky(row))
      this.#parts.repeater.owner.report(missingFeature('sticky'), 'the sticky template');
    this.#headers?.decorate(row);
    this.#placement.decorate?.(row);
  }

  forgetSizes(): void {
    for (const row of this.#parts.repeater.rows) this.#parts.boxes.forget(row);
  }

  /** Where a row starts and ends without its margins, from the start of the view. An estimate, unless it has a slot. */
  extentOf(index: number): [number, number] {
    const flow = this.#flow;
    const start = flow.startOf(index);
    const row = this.#parts.repeater.rowAt(index);
    if (!row) return [start, start + flow.sizes.sizeOf(index) - flow.gap];
    const { marginStart, size } = this.#parts.boxes.measure(row);
    return [start + marginStart, start + marginStart + size];
  }

  /** How far into the view the headers reach that would cover a row. */
  coverOf(index: number): number {
    return Math.max(this.#headers?.coverOf(index) ?? 0, this.#placement.cover?.() ?? 0);
  }

  /**
   * Typing makes a browser scroll to the caret. So a row whose item moves away meanwhile, as in a sorted list, stays in
   * view without being seen, until it loses the focus or comes near again.
   */
  setDisplaced(row: Row | undefined): void {
    if (row === this.#displaced) return;
    this.#displaced?.box.removeAttribute('data-displaced');
    row?.box.setAttribute('data-displaced', '');
    this.#displaced = row;
  }

  /** Call once in each update, before rows come and go. */
  readStyles(view: Geometry): void {
    this.#placement.readStyles(view);
    this.#spacers?.holdSideways();
    this.#percentSizes.update(view, this.#placement.hasPercentSizes);
  }

  /** Renders and measures the slots' rows, and those in `keep`. Returns whether the slots are out of date now. */
  render(keep: number[]): boolean {
    const { repeater, position, boxes } = this.#parts;
    const flow = this.#flow;
    const header = this.#headers?.current ?? -1;
    const kept = [...keep, header, ...heldByUser(repeater)];
    const indexes = new Set(kept.filter((index) => index >= 0 && index < flow.count));
    for (const { index } of flow.slots) indexes.add(index);
    this.#placement.beforeRender?.();
    if (!repeater.show([...indexes].sort((a, b) => a - b))) return false;

    let outdated = !!this.#placement.beforeMeasure?.() || header !== (this.#headers?.current ?? -1);
    this.#reserveRoom();
    for (const row of repeater.rows) {
      outdated = position.rowMeasured(row.index, this.#placement.roomOf(row), boxes.measure(row).kind) || outdated;
    }
    this.#headers?.measure();
    return outdated;
  }

  /** Call when the rows have been measured, while styles are up to date. */
  afterMeasure(view: Geometry): void {
    const { repeater, viewport } = this.#parts;
    this.#spacers?.readStyles();
    const hasStickyContent = this.#placement.isTable || repeater.rows.some(isSticky);
    if (hasStickyContent || view.own) viewport.setFollows(!view.own);
  }

  /** Puts the rows where they belong for a view at `offset`. */
  place(offset: number, view: Geometry): void {
    const { repeater, boxes, position } = this.#parts;
    const { flow, scrollbar } = position;
    const header = this.#headers?.current;
    const displaced = this.#displaced;
    if (displaced && (flow.slotOf(displaced.index) || !displaced.box.matches(':focus-within')))
      this.setDisplaced(undefined);
    const extent = this.#placement.place(offset, (row) => {
      if (row.index === header) return undefined;
      const room = this.#placement.roomOf(row);
      if (row === this.#displaced) return offset + (view.size - room) / 2;
      return Math.min(scrollbar.locate(flow.startOf(row.index), offset, view), scrollbar.length + flow.gap - room);
    });
    this.#percentSizes.dropIfUnused(extent);
    if (this.#placement.windowFitsRows) this.#restyling.watch(extent, !!this.#percentSizes.base);
    this.#spacers?.place(offset);
    boxes.watch(repeater.rows);
  }

  /** Call after each scroll. */
  scrolled(): void {
    this.#headers?.push();
  }

  stop(): void {
    this.#parts.boxes.watch([]);
    this.#restyling.stop();
  }

  /** Rows that are empty at first, as while their pictures load, would otherwise never fill the view. */
  #reserveRoom(): void {
    const { repeater, boxes } = this.#parts;
    const isEmpty = (row: Row): boolean => boxes.measure(row).kind === 'empty';
    const fresh = repeater.rows.filter((row) => !boxes.isMeasured(row));
    const filled = fresh.filter((row) => boxes.hasReserve(row) && !isEmpty(row));
    const empty = repeater.rows.filter((row) => isEmpty(row) && !boxes.hasReserve(row));
    const excess = empty.length - MAX_EMPTY_ROWS;
    const waiting = excess > 0 ? empty.filter((row) => fresh.includes(row)).slice(-excess) : [];
    for (const row of filled) boxes.reserve(row, undefined);
    for (const row of waiting) boxes.reserve(row, this.#flow.sizes.typicalSize);
  }
}
