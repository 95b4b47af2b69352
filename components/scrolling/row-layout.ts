import type { ItemsUpdate } from '../../src/collections/items-update.js';
import type { Geometry } from '../../src/geometry/geometry.js';
import type { Row } from '../../src/items/row.js';
import { prefersReducedMotion } from '../base/reduced-motion.js';
import type { Viewport } from './viewport/viewport.js';

export type Alignment = 'start' | 'center' | 'end' | 'nearest';

export interface ScrollToIndexOptions {
  /** Where in the view the row lands. `start` by default; `nearest` scrolls as little as possible. */
  align?: Alignment;
  behavior?: ScrollBehavior;
  /** Pixels of room between the row and the edge that it is aligned with. A centred row lands that much further on. */
  offset?: number;
}

/** How a layout is asked to scroll. */
export interface Landing extends ScrollToIndexOptions {
  /** Makes `offset` the distance from the very start of the view, whatever pads or covers it. */
  exact?: boolean;
}

/** The first row in view, and how far from the start of the view it starts. */
export interface Position {
  index: number;
  offset: number;
}

/** Inclusive. Empty when `last` is before `first`. */
export interface IndexRange {
  first: number;
  last: number;
}

/** What a layout tells, and asks of, its element. */
export interface LayoutHost {
  /** Called with the rows in view, and the wider range that is worth loading. */
  onRange(visible: IndexRange, near: IndexRange): void;
  /** Indexes whose rows must exist even out of view. */
  keep?(): number[];
  /** While this gives indexes, as for printing, exactly their rows exist, and the layout waits as if it were hidden. */
  showInstead?(): number[] | undefined;
}

/** Decides which rows exist and where they are, and scrolls to them. */
export interface RowLayout {
  /** Whether only the rows near the view exist. */
  readonly virtual: boolean;
  /** Whether a view that is at the start stays there when rows arrive before the first. */
  stickToStart: boolean;
  /** Whether to stay at the end until the user scrolls away. */
  set stickToEnd(stickToEnd: boolean);
  /** Whether the list's own box scrolls. */
  readonly scrolls: boolean;
  /** The number of columns, as far as the layout knows. */
  readonly spans: number;
  readonly viewport: Viewport;
  arrange(update: ItemsUpdate): void;
  /** Call when a row gets an item or an index. */
  decorate(row: Row): void;
  /** Where a row starts and ends across the direction of scrolling, if its rectangle does not tell. */
  extentAcross?(row: Row): [number, number];
  /** Resolves when the row has arrived, or cannot yet, or the scroll was cancelled. */
  scrollTo(index: number, options: Landing): Promise<void>;
  /** Undefined while no row has been seen. */
  position(): Position | undefined;
  /** Stops listening until the next `arrange`. */
  stop(): void;
}

/** The part of the view that a row is aligned with. `cover` is how far sticky headers reach into the view. */
export function landingZone(
  viewport: Viewport,
  box: Element | undefined,
  landing: Landing,
  cover: number,
): [number, number] {
  const { offset = 0, align, exact } = landing;
  const { size } = viewport.last!;
  if (exact) return [offset, size];
  const [paddingStart, paddingEnd] = viewport.scrollPadding;
  const [marginStart, marginEnd] = box ? viewport.sides(box, 'scroll-margin') : [0, 0];
  const from = Math.max(paddingStart, cover) + marginStart + offset;
  return [from, size - paddingEnd - marginEnd + (align === 'center' ? offset : -offset)];
}

/** Marks a row's element for the style sheets, by the attributes of its template. */
export function markRow({ box, template }: Row): void {
  for (const name of ['sticky', 'full-span'])
    if (template.element?.hasAttribute(name)) box.toggleAttribute(`data-${name}`, true);
}

export function isSticky({ box }: Row): boolean {
  return box.hasAttribute('data-sticky');
}

/** The rectangle of a row, also of one whose element has no box of its own. */
export function rectOf({ box }: Row): DOMRect {
  if (box.getClientRects().length > 0) return box.getBoundingClientRect();
  const range = new Range();
  range.selectNodeContents(box);
  return range.getBoundingClientRect();
}

/** How far to scroll to align a row with the part of a view from `from` to `to`. */
export function alignmentDistance(align: Alignment, start: number, end: number, from: number, to: number): number {
  const [toStart, toEnd] = [start - from, end - to];
  if (align !== 'nearest') return align === 'start' ? toStart : align === 'end' ? toEnd : (toStart + toEnd) / 2;
  return toStart < 0 ? toStart : Math.max(0, Math.min(toStart, toEnd));
}

export function isSmooth({ behavior }: ScrollToIndexOptions): boolean {
  return behavior === 'smooth' && !prefersReducedMotion();
}

/** Whether the start of the list is in view. Rounding may leave a scroll position a pixel short of it. */
export function isAtStart({ before }: Geometry): boolean {
  return before < 2;
}

/** Whether the view counts as being at the end after a scroll. The first pixel of a scroll away from it is enough to leave. */
export function staysAtEnd(wasAtEnd: boolean, distance: number, { after }: Geometry): boolean {
  return distance < 0 ? after < 0.75 : wasAtEnd || after <= 2;
}

/** Whether going to a row has brought the view to the end. The last row's end counts, although a margin may follow it. */
export function landsAtEnd(index: number, { align }: Landing, count: number, view: Geometry | undefined): boolean {
  return !!view && (view.after <= 2 || (align === 'end' && index >= count - 1));
}
