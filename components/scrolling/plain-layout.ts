import { bisect } from '../../src/collections/bisect.js';
import type { Repeater } from '../../src/items/repeater.js';
import type { Row } from '../../src/items/row.js';
import { SizeWatch } from './resize.js';
import {
  alignmentDistance,
  isSmooth,
  type LayoutHost,
  type RowLayout,
  type ScrollToIndexOptions,
} from './row-layout.js';
import { Viewport } from './viewport.js';

/** A list that sticks to its end watches the sizes of this many of its last children. */
const TAIL = 50;

/** The rectangle of a row, also of one whose element has no box of its own. */
export function rectOf({ box }: Row): DOMRect {
  if (box.getClientRects().length > 0) return box.getBoundingClientRect();
  const range = new Range();
  range.selectNodeContents(box);
  return range.getBoundingClientRect();
}

function isSticky({ box }: Row): boolean {
  return box.hasAttribute('data-sticky');
}

/** Every row exists, and the page's CSS arranges them. It measures once a frame at most, and never while rendering. */
export class PlainLayout implements RowLayout {
  readonly virtual = false;
  stickToEnd = false;
  readonly spans = 1;
  readonly #repeater: Repeater;
  readonly #host: LayoutHost;
  readonly viewport: Viewport;
  readonly #tail = new SizeWatch(() => this.#request());
  #atEnd = true;
  #frame = 0;
  /** A jump that was asked for while there was nothing to see. */
  #pending: [number, ScrollToIndexOptions] | undefined;

  constructor(repeater: Repeater, host: LayoutHost, box: HTMLElement, horizontal: boolean) {
    this.#repeater = repeater;
    this.#host = host;
    repeater.restart();
    this.viewport = new Viewport(box, box, horizontal, false, () => this.#request());
  }

  get scrolls(): boolean {
    const view = this.viewport.last;
    return !!view?.own && view.before + view.after > 1;
  }

  arrange(): void {
    // Whether the user has left the end must be known before new rows move it.
    if (this.stickToEnd) this.#noticeScroll();
    this.#repeater.showAll();
    // The browser may have scrolled to make up for rows that left, which is not the user's doing.
    if (this.stickToEnd) this.viewport.read();
    this.#tail.set(this.stickToEnd ? [...this.viewport.box.children].slice(-TAIL) : []);
    this.#request();
  }

  decorate({ box, choice: { template } }: Row): void {
    if (template?.hasAttribute('sticky')) box.setAttribute('data-sticky', '');
    if (template?.hasAttribute('full-span')) box.setAttribute('data-full-span', '');
  }

  async scrollTo(index: number, options: ScrollToIndexOptions): Promise<void> {
    const { viewport } = this;
    const { rows } = this.#repeater;
    viewport.locate();
    const view = viewport.read();
    this.#atEnd = false;
    this.#pending = view && rows.length > 0 ? undefined : [index, options];
    if (this.#pending) return;
    const row = rows[Math.min(index, rows.length - 1)];
    const header = rows.findLast((other) => other.index <= row.index && isSticky(other));
    const cover = header && header !== row ? header.box[viewport.axis.offsetSize] : 0;
    // A header that is stuck is not at its own place.
    if (header === row) row.box.removeAttribute('data-sticky');
    const [start, end] = viewport.span(rectOf(row));
    this.decorate(row);
    const smooth = isSmooth(options);
    viewport.scrollBy(
      alignmentDistance(options.align ?? 'start', start, end, cover, view!.size),
      smooth ? 'smooth' : 'instant',
    );
    // WebKit has no `scrollend`, so the end is a few frames without movement.
    for (let still = 0, last; smooth && still < 5; last = viewport.last?.scroll) {
      await new Promise(requestAnimationFrame);
      still = viewport.read()?.scroll === last ? still + 1 : 0;
    }
    this.#atEnd = (viewport.read()?.after ?? Infinity) <= 2;
    this.#request();
  }

  stop(): void {
    this.viewport.stop();
    this.viewport.last = undefined;
    this.#tail.set([]);
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
  }

  #request(): false {
    if (this.stickToEnd) this.#stick();
    this.#frame ||= requestAnimationFrame(() => this.#report());
    return false;
  }

  #noticeScroll(): void {
    const { last } = this.viewport;
    const view = this.viewport.read();
    if (view && last && view.scroll !== last.scroll)
      this.#atEnd = view.after <= 2 || (this.#atEnd && view.scroll > last.scroll);
  }

  #stick(): void {
    const { viewport } = this;
    if (viewport.locate()) viewport.last = undefined;
    this.#noticeScroll();
    if (this.#atEnd && viewport.last && viewport.last.after > 0.5) viewport.scrollBy(viewport.last.after);
    viewport.read();
  }

  #report(): void {
    this.#frame = 0;
    if (!this.#repeater.active) return;
    if (this.#pending) void this.scrollTo(...this.#pending);
    const { viewport } = this;
    viewport.locate();
    this.#noticeScroll();
    const view = viewport.last;
    if (!view) return;
    const { rows } = this.#repeater;
    // Every header above the view is stuck inside it, and then the row after it says where it belongs.
    const inPlace = (index: number): Row =>
      isSticky(rows[index]) && rows[index + 1] && viewport.span(rectOf(rows[index + 1]))[0] < 0
        ? rows[index + 1]
        : rows[index];
    const search = (edge: 0 | 1, limit: number): number =>
      bisect(rows.length, (index) => viewport.span(rectOf(inPlace(index)))[edge] <= limit);
    const first = search(1, 0.5);
    const visible = { first, last: search(0, view.size - 0.5) - 1 };
    this.#host.onRange(visible, { first, last: search(0, view.size + 200) - 1 });
  }
}
