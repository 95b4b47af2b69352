import type { ItemsUpdate } from '../../src/collections/items-update.js';
import type { ListChange } from '../../src/collections/protocol.js';
import { RecyclePool } from '../../src/items/recycle-pool.js';
import type { Repeater } from '../../src/items/repeater.js';
import type { Row } from '../../src/items/row.js';
import { Flow } from '../../src/geometry/flow.js';
import type { Slot } from '../../src/geometry/slot.js';
import { Destination } from './destination.js';
import { heldRow, readingSlot } from './held-row.js';
import type { LayoutManager } from './layout-managers.js';
import { numberRows } from './number-rows.js';
import type { IndexRange, LayoutHost, RowLayout, ScrollToIndexOptions } from './row-layout.js';
import { RowPlacer } from './row-placer.js';
import type { ScrollGoal } from './scroll-goal.js';
import { Scrollbar } from './scrollbar.js';
import { Viewport, type Geometry } from './viewport.js';

/** Rows exist this far beyond each edge of the view. */
const OVERSCAN = 120;
/** Each pass replaces estimates with measurements; two or three are the rule. */
const MAX_PASSES = 16;

/** Keeps only the rows near the view, and recycles them. `box` may scroll; `content`, inside it, holds the rows. */
export class VirtualLayout implements RowLayout {
  readonly virtual = true;
  stickToEnd = false;
  readonly flow: Flow;
  readonly #repeater: Repeater;
  readonly #host: LayoutHost;
  readonly #manager: LayoutManager;
  readonly viewport: Viewport;
  readonly #scrollbar: Scrollbar;
  readonly #placer: RowPlacer;
  readonly #destination: Destination;
  /** The geometry of the last update in which the list could be seen. */
  #view: Geometry | undefined;
  /** The way that the user scrolled in this update: -1, 0 or 1. */
  #heading = 0;

  constructor(repeater: Repeater, host: LayoutHost, box: HTMLElement, content: HTMLElement, manager: LayoutManager) {
    const schedule = (): void => repeater.schedule();
    this.#repeater = repeater;
    this.#host = host;
    this.#manager = manager;
    this.flow = new Flow(manager.type === 'staggered');
    this.viewport = new Viewport(box, content, manager.orientation === 'horizontal', manager.reverse, (resized) => {
      if (resized || !this.#coast()) schedule();
    });
    this.#scrollbar = new Scrollbar(this.flow, this.viewport, schedule);
    this.#placer = new RowPlacer(repeater, this.#scrollbar);
    this.#destination = new Destination(this.#scrollbar, this.#placer);
    repeater.restart(new RecyclePool(repeater.owner.element!));
    content.removeAttribute('style');
    content.removeAttribute('data-groups');
  }

  get scrolls(): boolean {
    return !!this.#view?.own && this.#view.before + this.#view.after > 1;
  }

  get spans(): number {
    return this.flow.spans;
  }

  decorate(row: Row): void {
    this.#placer.marks.check(row);
  }

  scrollTo(index: number, options: ScrollToIndexOptions): Promise<void> {
    const goal = this.#destination.set(index, options);
    if (!this.#repeater.active) goal.postpone();
    this.#repeater.schedule();
    return goal.promise;
  }

  stop(): void {
    this.viewport.stop();
    this.viewport.last = undefined;
    this.#scrollbar.stop();
    this.#placer.boxes.watch([]);
    this.#destination.goal?.postpone();
  }

  arrange(update: ItemsUpdate): void {
    let { changes } = update;
    const { flow, viewport } = this;
    const repeater = this.#repeater;
    const { marks } = this.#placer;
    marks.refresh(update);
    marks.sticky?.apply(changes);
    flow.fullSpan = marks.fullSpan;
    if (flow.count === 0 && flow.count !== repeater.source.length) {
      // With a length, the box shows at once whether it is bounded, and has its scrollbar before rows are measured.
      flow.count = repeater.source.length;
      flow.place(0, this.#view ? -this.#view.offset : 0);
      this.#scrollbar.resize();
      marks.fullSpan?.apply(changes);
      changes = [];
    }

    const { last } = viewport;
    const relocated = viewport.locate();
    const view = viewport.read();
    const arrived = !!view && this.#followUser(view, relocated ? undefined : last);
    if (changes.length > 0) this.#followChanges(changes, view ?? this.#view);
    if (!view) {
      repeater.show(repeater.rows.map(({ nextIndex }) => nextIndex));
      numberRows(repeater);
      return this.#destination.goal?.postpone();
    }
    if (changes.length > 0 && last && !relocated) this.#scrollbar.carry(view);
    this.#placer.readTracks(view, this.#manager, !last || view.cross !== this.#view?.cross);
    this.#settle(view, arrived, changes.length > 0);
    numberRows(repeater);
  }

  /** Answers a scroll without an update, if it stays among the rows that exist and far from both ends. */
  #coast(): boolean {
    const { flow, viewport } = this;
    const { last } = viewport;
    if (!last?.own || this.#destination.goal || this.#destination.atEnd || this.#repeater.pending) return false;
    const distance = viewport.scrollPosition() - last.scroll;
    const view = {
      ...last,
      scroll: last.scroll + distance,
      offset: last.offset + distance,
      before: last.before + distance,
      after: last.after - distance,
    };
    if (!this.#scrollbar.isMidway(view) || !flow.covers(distance - OVERSCAN, distance + view.size + OVERSCAN))
      return false;
    this.#scrollbar.follow(distance, (this.#view = viewport.last = view));
    this.#report(view);
    return true;
  }

  /** Takes in the scrolling since `last`. Returns whether it has just brought the view to the end. */
  #followUser(view: Geometry, last: Geometry | undefined): boolean {
    const { flow } = this;
    const known = this.#view;
    // Showing or moving an element can reset its scroll position, so then the flow is right and the scroller is not.
    const distance = !last ? 0 : view.own ? view.scroll - last.scroll : view.offset - last.offset;
    const scrolled = !!last && view.scroll !== last.scroll;
    this.#heading = Math.abs(distance) > this.#scrollbar.reach(view) ? 0 : Math.sign(distance);
    if (distance !== 0) this.#scrollbar.follow(distance, view);
    else if (!last && !view.own && !(known && known.offset > 0)) this.#scrollbar.adopt(view);
    // A box that grows can push its scroll position back, and that is not the user's doing.
    if (scrolled && !(distance < 0 && view.after <= 1 && view.size !== last.size)) {
      this.#destination.atEnd = view.after <= 2 || (this.#destination.atEnd && distance > 0 && this.stickToEnd);
      if (this.#destination.goal?.started) this.#destination.cancel();
    }
    if (view.own ? !known || (last && view.before < 0.5) : view.offset < 0 && (last || !known || known.offset <= 0)) {
      const start = (view.own ? view.before : 0) - view.offset;
      if (flow.slotOf(0)) flow.scrollBy(flow.startOf(0) - start);
      else flow.place(0, start);
      return false;
    }
    return view.own
      ? distance > 0 && view.after <= 1
      : view.after <= 1 && (distance > 0 || view.offset > this.#scrollbar.length);
  }

  #followChanges(changes: readonly ListChange<unknown>[], view: Geometry | undefined): void {
    const { flow } = this;
    const { rows, source } = this.#repeater;
    const { anchor, intact } = heldRow(flow.within(0, view?.size ?? 0), rows);
    const start = flow.slotOf(0)?.start;
    flow.apply(changes, source.length, anchor);
    // At the very start the view stays there, unless it is only that rows came before it: history in a chat.
    // Rows that did not fill the view, such as a lone footer, were not being read.
    const history = intact && (this.scrolls || this.stickToEnd);
    const atStart = !view || source.length === 0 || (view.own ? start! > -0.5 && !history : view.offset < 0);
    if (atStart) flow.place(0, start ?? 0);
    // A row that was jumped to stays aligned while the placeholders around it are replaced.
    if (this.#destination.goal?.landed && changes.some(({ type }) => type !== 'change')) this.#destination.cancel();
  }

  /** Lays out, renders and measures until nothing moves any more. */
  #settle(view: Geometry, arrived: boolean, countChanged: boolean): void {
    const { flow, viewport } = this;
    const scrollbar = this.#scrollbar;
    const placer = this.#placer;
    const goal = flow.count > 0 ? this.#destination.goal : this.#destination.goal?.postpone();
    const part = goal ? goal.step() : 1;
    let aim = this.#destination.aim(view, arrived, this.stickToEnd);
    if (aim && part < 1) {
      const distance = aim.distance() * part;
      if (Math.abs(distance) > scrollbar.reach(view)) flow.jumpTo(flow.offset + distance);
      else flow.scrollBy(distance);
      aim = undefined;
      requestAnimationFrame(() => this.#repeater.schedule());
    }

    const keep = this.#host.keep?.() ?? [];
    let now: Geometry | undefined = view;
    for (let pass = 0; pass < MAX_PASSES && now; pass++) {
      if (aim) {
        const distance = aim.distance();
        const near = flow.slots.length > 0 && Math.abs(distance) < scrollbar.reach(view);
        if (near) flow.scrollBy(distance);
        else flow.place(aim.index, flow.startOf(aim.index) - distance);
        flow.anchor = flow.slotOf(aim.index) ?? flow.anchor;
      }
      // A list that is outside the page's view keeps its nearest rows ready.
      const from = view.own ? 0 : Math.max(-flow.offset, Math.min(0, flow.end - view.size));
      // A scroll that needs new rows gets a view's worth more, so that the next few need none.
      const ahead = this.#heading * (view.size + OVERSCAN);
      flow.fill(from - OVERSCAN + Math.min(ahead, 0), from + view.size + OVERSCAN + Math.max(ahead, 0));
      if (placer.render(keep) || (aim && Math.abs(aim.distance()) > 0.01)) continue;
      flow.settle();
      const stopped = scrollbar.sync(now, !!goal, countChanged);
      now = viewport.last;
      if (!stopped) break;
      aim = undefined;
    }
    if (now) this.#finish(view, now, goal && part === 1 ? goal : undefined);
  }

  #finish(before: Geometry, view: Geometry, landed: ScrollGoal | undefined): void {
    this.#view = view;
    this.#placer.position(view);
    if (this.#destination.goal?.started) this.#destination.atEnd = view.after <= 2;
    if (landed) {
      landed.landed = true;
      landed.release();
    }
    // Our own writes may have brought a scrollbar, or made the box reach its limit.
    const grew = Math.abs(view.before + view.after - before.before - before.after) > 0.5;
    if (view.size !== before.size || view.cross !== before.cross || (grew && !view.own && this.viewport.locate())) {
      this.#view = { ...view, cross: before.cross };
      if (grew && !view.own) this.viewport.last = undefined;
      this.#repeater.schedule();
    }
    this.#report(view);
  }

  /** Anchors on the row being read, and tells the element what is in view. */
  #report(view: Geometry): void {
    const { flow } = this;
    const visible = flow.within(0, view.size);
    flow.anchor = readingSlot(visible) ?? flow.slots[0] ?? flow.anchor;
    this.#host.onRange(rangeOf(visible), rangeOf(flow.slots));
  }
}

function rangeOf(slots: readonly Slot[]): IndexRange {
  return { first: slots[0]?.index ?? 0, last: slots.at(-1)?.index ?? -1 };
}
