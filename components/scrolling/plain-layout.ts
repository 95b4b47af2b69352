import { bisect } from '../../src/collections/bisect.js';
import type { ItemsUpdate } from '../../src/collections/items-update.js';
import type { Geometry } from '../../src/geometry/geometry.js';
import type { Repeater } from '../../src/items/repeater.js';
import type { Row } from '../../src/items/row.js';
import { windowOf } from '../base/window-of.js';
import { foldedHeader, type HeaderPlace } from './folded-header.js';
import {
  alignmentDistance,
  isAtStart,
  isSmooth,
  isSticky,
  landingZone,
  landsAtEnd,
  markRow,
  rectOf,
  staysAtEnd,
  type Landing,
  type LayoutHost,
  type Position,
  type RowLayout,
} from './row-layout.js';
import { SizeWatch } from './viewport/resize.js';
import { RestTimer, START_MS } from './viewport/rest-timer.js';
import { Viewport } from './viewport/viewport.js';

/** A list that sticks to its end watches the sizes of this many of its last children. */
const TAIL = 50;

/** Every row exists, and the page's CSS arranges them. It measures once a frame at most, and never while rendering. */
export class PlainLayout implements RowLayout {
  readonly virtual = false;
  stickToStart = false;
  stickToEnd = false;
  readonly spans = 1;
  readonly #repeater: Repeater;
  readonly #host: LayoutHost;
  readonly viewport: Viewport;
  readonly #tail = new SizeWatch(() => this.#request());
  readonly #rowSizes = new SizeWatch(() => this.#request());
  #hasHeaders = false;
  #atEnd = true;
  #frame = 0;
  /** A jump that was asked for while there was nothing to see. */
  #pending: [number, Landing] | undefined;
  /** Waits for the end of the last smooth scroll. */
  #arrival: RestTimer | undefined;

  constructor(repeater: Repeater, host: LayoutHost, box: HTMLElement, horizontal: boolean) {
    this.#repeater = repeater;
    this.#host = host;
    repeater.restart();
    this.viewport = new Viewport({ box }, horizontal, false, { changed: () => this.#request() });
  }

  get scrolls(): boolean {
    const view = this.viewport.last;
    return !!view?.own && view.before + view.after > 1;
  }

  arrange({ changes }: ItemsUpdate): void {
    // Whether the user has left the end must be known before new rows move it.
    if (this.stickToEnd) this.#noticeScroll();
    const view = this.stickToStart && changes.length > 0 && this.viewport.read();
    const isStuck = view && isAtStart(view);
    const header = this.#hasHeaders ? this.#headerToHold(changes) : undefined;
    const held = header ?? (view && !isStuck && this.#rowToHold(view));
    if (!this.#repeater.showAll()) return;
    const now = (isStuck || held) && this.viewport.read();
    // The browser's scroll anchoring may have followed the old first row, if the page is what scrolls.
    if (now && isStuck) this.#scrollBy(view.before - now.before);
    else if (now && held && held.row.box.isConnected) this.#scrollBy(this.#ownSpan(held.row)[0] - held.start);
    // The browser may have scrolled to make up for rows that left, which is not the user's doing.
    if (this.stickToEnd) this.viewport.read();
    this.#tail.set(this.stickToEnd ? [...this.viewport.box.children].slice(-TAIL) : []);
    this.#request();
  }

  decorate(row: Row): void {
    markRow(row);
    this.#hasHeaders ||= isSticky(row);
  }

  position(): Position | undefined {
    if (!this.viewport.read()) return undefined;
    const row = this.#repeater.rows[this.#countBefore(1, 0.5)] ?? this.#repeater.rows.at(-1);
    return row && { index: row.index, offset: this.#ownSpan(row)[0] };
  }

  async scrollTo(index: number, options: Landing): Promise<void> {
    const { viewport } = this;
    const { rows } = this.#repeater;
    const view = this.#look();
    this.#atEnd = false;
    this.#pending = view && rows.length > 0 ? undefined : [index, options];
    if (this.#pending) return;
    const row = rows[Math.min(index, rows.length - 1)];
    const header = isSticky(row)
      ? undefined
      : rows.findLast((other) => other.index < row.index && isSticky(other))?.box;
    const cover = header ? viewport.stickyLine(header) + header[viewport.axis.offsetSize] : 0;
    const zone = landingZone(viewport, row.box, options, cover);
    const smooth = isSmooth(options);
    const distance = alignmentDistance(options.align ?? 'start', ...this.#ownSpan(row), ...zone);
    this.#scrollBy(distance, smooth ? 'smooth' : 'instant');
    if (smooth && Math.abs(distance) >= 0.5) {
      let arrival!: RestTimer;
      await new Promise<void>((resolve) =>
        (this.#arrival = arrival = new RestTimer(viewport.box, resolve)).postpone(START_MS),
      );
      if (this.#arrival === arrival) this.#arrival = undefined;
    }
    this.#atEnd = landsAtEnd(index, options, rows.length, viewport.read());
    this.#request();
  }

  stop(): void {
    this.viewport.stop();
    this.#tail.set([]);
    this.#rowSizes.set([]);
    this.#frame = 0;
  }

  /** A browser's scroll anchoring passes over sticky elements, so it would lose a header that folds or unfolds its group. */
  #headerToHold(changes: ItemsUpdate['changes']): HeaderPlace | undefined {
    const { viewport } = this;
    const folded = foldedHeader(this.#repeater, viewport, changes);
    const mayUnfold = changes.some(({ type }) => type === 'insert') && !!viewport.last && viewport.peek().before > 0;
    if (folded || !mayUnfold) return folded;
    const row = this.#repeater.rows[this.#countBefore(1, 0.5)];
    return row && isSticky(row) && !row.wasMoved ? { row, start: this.#ownSpan(row)[0] } : undefined;
  }

  /** The row being read, since WebKit has no scroll anchoring. There is none if most of the view moves, as in a sort. */
  #rowToHold({ size }: Geometry): HeaderPlace | undefined {
    const visible = this.#repeater.rows.slice(this.#countBefore(1, 0.5), this.#countBefore(0, size));
    const staying = visible.filter((row) => row.nextIndex >= 0 && !row.wasMoved);
    const [row] = staying;
    return row && staying.length * 2 >= visible.length ? { row, start: this.#ownSpan(row)[0] } : undefined;
  }

  #scrollBy(distance: number, behavior?: ScrollBehavior): void {
    // Even a scroll by nothing would cancel one that is under way.
    if (Math.abs(distance) >= 0.5) this.viewport.scrollBy(distance, behavior);
  }

  #request(): false {
    if (this.stickToEnd) this.#stick();
    this.#frame ||= windowOf(this.viewport.box).requestAnimationFrame(() => this.#frame && this.#report());
    return false;
  }

  #noticeScroll(): void {
    const { last } = this.viewport;
    const view = this.viewport.read();
    if (!view || !last || view.scroll === last.scroll) return;
    this.#atEnd = staysAtEnd(this.#atEnd, view.scroll - last.scroll, view);
    this.#arrival?.postpone();
  }

  #stick(): void {
    const { viewport } = this;
    viewport.locate();
    this.#noticeScroll();
    if (this.#atEnd && viewport.last && viewport.last.after > 0.5) viewport.scrollBy(viewport.last.after);
    viewport.read();
  }

  #report(): void {
    this.#frame = 0;
    if (!this.#repeater.active) return;
    if (this.#pending) void this.scrollTo(...this.#pending);
    const view = this.#look();
    if (!view) return;
    const first = this.#countBefore(1, 0.5);
    const visible = { first, last: this.#countBefore(0, view.size - 0.5) - 1 };
    this.#host.onRange(visible, { first, last: this.#countBefore(0, view.size + 200) - 1 });
  }

  /** Finds the scroller, and reads it. */
  #look(): Geometry | undefined {
    const { viewport } = this;
    const { box } = viewport;
    viewport.locate();
    this.#noticeScroll();
    const follows = this.#hasHeaders && viewport.last?.own === false && box.scrollWidth <= box.clientWidth;
    viewport.setFollows(follows);
    // Such a box may have a height after all, which its rows outgrow.
    this.#rowSizes.set(follows ? box.children : []);
    return viewport.last;
  }

  /** Where a row is, or for a header that is stuck, where it belongs. */
  #ownSpan(row: Row): [number, number] {
    row.box.removeAttribute('data-sticky');
    const span = this.viewport.span(rectOf(row));
    markRow(row);
    return span;
  }

  /** How many rows have their start (0) or their end (1) at or before `limit`. */
  #countBefore(edge: 0 | 1, limit: number): number {
    const { viewport } = this;
    const { rows } = this.#repeater;
    return bisect(rows.length, (index) => {
      // Every header above the view is stuck inside it, and then the row after it says where it belongs.
      const next = isSticky(rows[index]) && rows[index + 1] ? viewport.span(rectOf(rows[index + 1]))[0] : Infinity;
      return next < 0.5 || viewport.span(rectOf(rows[index]))[edge] <= limit;
    });
  }
}
