import { focusedElement } from '../../src/items/placement.js';
import type { Row } from '../../src/items/row.js';
import { setAttribute } from '../base/set-attribute.js';
import type { IndexRange } from '../scrolling/row-layout.js';
import { findInPage, playingMedia, TOP_LAYER } from './page-content.js';
import { slotsIn, type SlotRange } from './page-geometry.js';
import type { PagerContext } from './pager-feature.js';

/** What shows an item: a rendered row, or a child of the pager. */
export interface PageRow extends Pick<Row, 'box' | 'index' | 'setSelected'> {
  /** Whether the box keeps its role and its name. */
  readonly hasOwnRole?: boolean;
}

/** A row and where it lies. */
export interface Page {
  readonly row: PageRow;
  readonly slot: number;
}

const within = (slot: number, [first, last]: SlotRange): boolean => slot >= first && slot <= last;

/** Decides which pages exist and which of them can be used. It keeps the focus on those, and silences the others. */
export class Pages {
  all: Page[] = [];
  readonly #context: PagerContext;
  /** Pages out of view that are not inert for a moment, so that the browser can focus an invalid field. */
  readonly #admitted = new Set<PageRow>();
  #currentBox: HTMLElement | undefined;
  /** The pages that are in view, or that the view is heading for. */
  #presentBoxes: HTMLElement[] = [];

  constructor(context: PagerContext) {
    this.#context = context;
    context.host.addEventListener('focusin', () => this.#revealFocus());
    context.host.addEventListener('invalid', ({ target }) => this.#admit(target), true);
  }

  /** Whether a page in view has a modal dialog, a popover or an element in full screen above the pager. */
  get isCovered(): boolean {
    return this.#presentBoxes.some((box) => findInPage(box, TOP_LAYER).length > 0);
  }

  pageOf(node: EventTarget | null): Page | undefined {
    return this.all.find(({ row }) => row.box.contains(node as Node));
  }

  focus(options?: FocusOptions): void {
    this.#currentBox?.focus({ preventScroll: true, ...options });
  }

  /** Returns the indexes around the view. `beforeFocus` is called once the pages are in place, to name them. */
  update(beforeFocus: () => void): IndexRange {
    const { host } = this.#context;
    const [track, current] = [this.#context.track(), this.#context.current()];
    const { geometry, position } = track;
    const focused = focusedElement(host);
    const focusedRow = this.pageOf(focused)?.row;
    const wasOnCurrent = focused === this.#currentBox;

    const seen = geometry.inView(position);
    const usable = geometry.inView(geometry.positionOf(current));
    const near = this.#near(seen);
    const distance = (slot: number): number => Math.abs(2 * slot - seen[0] - seen[1]);
    const byRank = [current, ...slotsIn(usable), ...slotsIn(near).sort((a, b) => distance(a) - distance(b))];
    const mayRepeat = (slot: number): boolean => within(slot, usable) || within(slot, [seen[0] - 1, seen[1] + 1]);
    this.all = this.#render(geometry.count > 0 ? byRank : [], mayRepeat);

    for (const { row, slot } of this.all) {
      track.place(row.box, slot);
      row.setSelected(row.index === current);
      row.box.inert = !within(slot, usable) && !this.#admitted.has(row);
      row.box.toggleAttribute('data-offscreen', !within(slot, seen));
      setAttribute(row.box, 'tabindex', slot === current ? 0 : null);
    }
    this.#setPresent(this.all.filter(({ slot }) => within(slot, seen) || within(slot, usable)));
    this.#currentBox = this.all.find(({ slot }) => slot === current)?.row.box;
    beforeFocus();
    const focusIsLost = focusedRow && (focusedRow.box.inert || !focusedRow.box.isConnected);
    if (focusIsLost) this.#dropCaret();
    if (focusIsLost || (wasOnCurrent && focused !== this.#currentBox)) host.focus();
    return { first: Math.max(0, near[0]), last: Math.min(geometry.count - 1, near[1]) };
  }

  /** Pauses the media of the pages that have left, since the user cannot reach it there. */
  #setPresent(pages: Page[]): void {
    const boxes = pages.map(({ row }) => row.box);
    const left = this.#presentBoxes.filter((box) => !boxes.includes(box));
    this.#presentBoxes = boxes;
    for (const media of left.flatMap(playingMedia)) media.pause();
  }

  /** The browser would report a caret that is left behind as being in the new page, and Orca would read a letter there. */
  #dropCaret(): void {
    const { host } = this.#context;
    const selection = host.ownerDocument.getSelection();
    if (selection?.isCollapsed && host.contains(selection.anchorNode)) selection.removeAllRanges();
  }

  /** The slots in view, and those within `offscreenLimit` of the nearest place of rest. */
  #near(seen: SlotRange): SlotRange {
    const { geometry, position } = this.#context.track();
    const limit = Math.min(geometry.count, Math.max(0, Math.trunc(this.#context.host.offscreenLimit ?? 1))) || 0;
    const [first, last] = geometry.inView(
      position === geometry.end ? position : geometry.positionOf(Math.round(position)),
    );
    return [
      Math.max(geometry.start, Math.min(first - limit, seen[0])),
      Math.min(geometry.loops ? Infinity : geometry.count - 1, Math.max(last + limit, seen[1])),
    ];
  }

  /** An item's own row goes to the first of its slots. In a loop it may have more, which a feature fills. */
  #render(slots: number[], mayRepeat: (slot: number) => boolean): Page[] {
    const { repeater, features, track } = this.#context;
    const children = features.named['pager-children'];
    const slotByIndex = new Map<number, number>();
    const repeats: number[] = [];
    for (const slot of new Set(children?.isActive ? [] : slots)) {
      const index = track().geometry.indexAt(slot);
      if (!slotByIndex.has(index)) slotByIndex.set(index, slot);
      else if (mayRepeat(slot)) repeats.push(slot);
    }
    if (!repeater.show([...slotByIndex.keys()].sort((a, b) => a - b))) return [];
    const pages = repeater.rows.map((row): Page => ({ row, slot: slotByIndex.get(row.index)! }));
    return pages.concat(features.named.carousel?.repeat(repeats) ?? [], children?.pages() ?? []);
  }

  /**
   * A browser reports an invalid field by focusing it, which it cannot do in an inert page. `checkValidity()` fires the
   * same event and must turn nothing. So the page is only opened to the focus, and the focus turns to it if it comes.
   */
  #admit(field: EventTarget | null): void {
    const row = this.pageOf(field)?.row;
    if (!row?.box.inert || !this.#context.isEnabled(row.index)) return;
    this.#admitted.add(row);
    row.box.inert = false;
    // WebKit would go by the styles from before the event.
    void row.box.offsetWidth;
    setTimeout(() => {
      // A window in the background gets no focus events.
      this.#revealFocus();
      this.#admitted.delete(row);
      this.#context.repeater.schedule();
    });
  }

  /** A page that is partly in view stays where it is for the mouse, or it would slip from under the click. */
  #revealFocus(): void {
    const { host, track, current, go } = this.#context;
    const focused = focusedElement(host);
    const page = this.pageOf(focused);
    if (!page || !(this.#admitted.has(page.row) || hasVisibleFocus(focused!))) return;
    const target = track().geometry.revealing(page.slot, current());
    if (target !== current()) go(target, 'focus');
  }
}

/** Whether the focus, which is on this element or in its shadow root, came by the keyboard or is for typing. */
export function hasVisibleFocus(element: Element): boolean {
  const inner = element.shadowRoot?.activeElement;
  return inner ? hasVisibleFocus(inner) : element.matches(':focus-visible');
}
