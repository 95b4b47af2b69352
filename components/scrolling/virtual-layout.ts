import type { ItemsUpdate } from '../../src/collections/items-update.js';
import type { ListChange } from '../../src/collections/protocol.js';
import type { Flow } from '../../src/geometry/flow.js';
import type { Slot } from '../../src/geometry/slot.js';
import { focusedElement } from '../../src/items/placement.js';
import { RecyclePool } from '../../src/items/recycle-pool.js';
import type { Repeater } from '../../src/items/repeater.js';
import type { Row } from '../../src/items/row.js';
import { windowOf } from '../base/window-of.js';
import { Anchoring } from './anchoring.js';
import { focusedRow } from './kept-rows.js';
import type { LayoutManager } from './layout-managers.js';
import { LinearPlacement, type PlacementClass } from './linear-placement.js';
import { RowBoxes } from './row-boxes.js';
import {
  isPassed,
  landingZone,
  type IndexRange,
  type Landing,
  type LayoutHost,
  type Position,
  type RowLayout,
} from './row-layout.js';
import { RowPlacer } from './row-placer.js';
import { ScrollActivity } from './scroll-activity.js';
import { Scrollbar } from './scrollbar.js';
import { OVERSCAN, safetyMargin, settle, type Aim } from './settle.js';
import { followView, type Movement } from './follow-view.js';
import { watchPage } from './watch-page.js';
import { ViewState } from './view-state.js';
import { Viewport, type Geometry } from './viewport.js';

/**
 * Keeps only the rows near the view, and recycles them. `box` may scroll; `container`, inside it, holds the rows.
 * An update takes in the scrolling and the list's changes, asks `ViewState` where the view is to be, and settles there.
 */
export class VirtualLayout implements RowLayout {
  readonly virtual = true;
  readonly viewport: Viewport;
  readonly #repeater: Repeater;
  readonly #host: LayoutHost;
  readonly #placement: LinearPlacement;
  readonly #flow: Flow;
  readonly #state: ViewState;
  readonly #scrollbar: Scrollbar;
  readonly #placer: RowPlacer;
  readonly #anchoring: Anchoring;
  /** The geometry of the last update in which the list could be seen. */
  #seen: Geometry | undefined;
  #ahead = 0;

  constructor(
    repeater: Repeater,
    host: LayoutHost,
    box: HTMLElement,
    container: HTMLElement,
    manager: LayoutManager,
    Placement: PlacementClass = LinearPlacement,
  ) {
    const schedule = (): void => repeater.schedule();
    const activity = new ScrollActivity(box, {
      arrived: () => !!this.#seen && !this.#scrollbar.isMidway(this.#seen),
      rested: () => this.#seen && !this.#scrollbar.isInLine(this.#seen) && schedule(),
    });
    const elements = { box, frame: container.parentElement!, origin: Placement.originOf(container) };
    const viewport = new Viewport(elements, manager.orientation === 'horizontal', manager.reverse, {
      changed: (resized) => (resized || !this.#scrollWithoutRender()) && schedule(),
      located: (target, signal) => {
        activity.listen(target, signal);
        watchPage(parts, target, signal);
      },
    });
    const parts = { repeater, manager, viewport, container, boxes: new RowBoxes(viewport, schedule) };
    this.viewport = viewport;
    this.#repeater = repeater;
    this.#host = host;
    this.#placement = new Placement(parts);
    this.#flow = this.#placement.flow;
    this.#state = new ViewState(activity);
    this.#scrollbar = new Scrollbar(this.#flow, activity, (length) => this.#placement.setLength(length));
    this.#placer = new RowPlacer(parts, this.#placement, this.#scrollbar);
    this.#anchoring = new Anchoring(parts, this.#flow);
    repeater.restart(new RecyclePool(repeater.owner.element!));
  }

  set stickToEnd(stickToEnd: boolean) {
    this.#state.stickToEnd = stickToEnd;
  }

  get scrolls(): boolean {
    return !!this.#seen?.own && this.#seen.before + this.#seen.after > 1;
  }

  get spans(): number {
    return this.#flow.spans;
  }

  decorate(row: Row): void {
    this.#placer.decorate(row);
  }

  scrollTo(index: number, options: Landing): Promise<void> {
    const goal = this.#state.headFor(index, options);
    if (!this.#repeater.active) goal.postpone();
    this.#repeater.schedule();
    return goal.promise;
  }

  position(): Position | undefined {
    const flow = this.#flow;
    if (!this.#seen || flow.count === 0) return undefined;
    const index = Math.min((flow.within(0, Infinity)[0] ?? flow.anchor).index, flow.count - 1);
    // A hidden row has no margins to measure.
    return { index, offset: this.viewport.last ? this.#placer.extentOf(index)[0] : flow.startOf(index) };
  }

  stop(): void {
    this.viewport.stop();
    this.#state.stop();
    this.#placer.stop();
  }

  arrange(update: ItemsUpdate): void {
    const { viewport } = this;
    const flow = this.#flow;
    const repeater = this.#repeater;
    this.#placer.update(update);
    const changes = this.#takeFirstRows() ? [] : update.changes;
    const countChanged = flow.count !== repeater.source.length;
    const pinnedRows = this.#host.showInstead?.();

    const wasShown = !!viewport.last;
    if (pinnedRows) this.stop();
    else viewport.locate();
    const { last } = viewport;
    const view = viewport.read();
    if (view && last && view.scroll !== last.scroll) this.#state.scrolled(view, last);
    const movement = view && followView(flow, this.#scrollbar, view, last, this.#seen, wasShown);
    if (movement?.pinned) this.#anchoring.release();
    if (changes.length > 0) this.#followChanges(changes, view ?? this.#seen, !!last);

    if (view) {
      if (!last || view.cross !== this.#seen?.cross) this.#placer.forgetSizes();
      this.#render(view, movement!, countChanged);
    } else {
      repeater.show(pinnedRows ?? repeater.rows.map(({ nextIndex }) => nextIndex));
      this.#state.goal?.postpone();
    }
    this.#placement.numberRows();
  }

  /** With a length, the box shows at once whether it is bounded, and has its scrollbar before rows are measured. */
  #takeFirstRows(): boolean {
    const flow = this.#flow;
    const { length } = this.#repeater.source;
    if (flow.count > 0 || length === 0) return false;
    const seen = this.#seen;
    flow.count = length;
    flow.place(0, -(seen?.offset ?? 0));
    this.#scrollbar.resize();
    // Where the page was scrolled to means nothing if the rows make the box scroll by itself.
    if (!seen?.own) this.#seen = undefined;
    if (isPassed(seen) && this.viewport.last) this.#holdEnd(-seen!.offset);
    return true;
  }

  /** Scrolls the page so that the rows end at this distance from the start of the view, unless they have a scroller now. */
  #holdEnd(end: number): void {
    const { viewport } = this;
    viewport.locate();
    const view = viewport.read();
    if (view && !view.own) viewport.scrollBy(this.#scrollbar.realEnd(view) - end);
  }

  /** Answers a scroll without an update, if it stays among the rows that exist and far from both ends. */
  #scrollWithoutRender(): boolean {
    const { viewport } = this;
    const { last } = viewport;
    const isFree = this.#state.mode === 'at-rest' || this.#state.mode === 'following-user';
    if (!last?.own || !isFree || this.#repeater.pending || this.#placer.followsEveryScroll) return false;
    const view = viewport.peek();
    const distance = view.scroll - last.scroll;
    const margin = safetyMargin(distance, view, this.#state.activity);
    const [from, to] = [distance + Math.min(margin, 0), distance + Math.max(margin, 0) + view.size];
    const hasRows = this.#flow.covers(from - OVERSCAN, to + OVERSCAN);
    if (!hasRows || !this.#scrollbar.isMidway(view) || this.#anchoring.isOutdated) return false;
    viewport.accept(view);
    this.#state.scrolled(view, last);
    this.#scrollbar.follow(distance, view);
    this.#anchoring.choose(view);
    this.#report(view);
    return true;
  }

  #followChanges(changes: readonly ListChange<unknown>[], view: Geometry | undefined, isShown: boolean): void {
    const state = this.#state;
    const focused = focusedRow(this.#repeater);
    const isEditing = focused && focusedElement(focused.box) !== focused.box;
    if (isEditing && this.#flow.slotOf(focused.index)) this.#placer.setDisplaced(focused);
    this.#anchoring.followChanges(changes, view, { scrolls: this.scrolls, isChat: state.stickToEnd });
    // A row that was jumped to stays aligned while the placeholders around it are replaced.
    if (changes.some(({ type }) => type !== 'change')) state.rowsShifted();
    // A small change far from both ends is carried like a scroll, so that a burst of them moves no row.
    const isSmall = isShown && view?.own && this.#scrollbar.isMidway(view) && this.#scrollbar.drift(view) < view.size;
    if (isSmall && state.mode === 'at-rest') state.activity.postponeRest();
  }

  #render(before: Geometry, { step, pinned }: Movement, countChanged: boolean): void {
    const { viewport } = this;
    const flow = this.#flow;
    const state = this.#state;
    const placer = this.#placer;
    this.#placement.readStyles(before);
    placer.surroundings.beforeRender(before);
    if (flow.count === 0) state.goal?.postpone();
    const reachedEnd = pinned === 'end';
    // The end of a list that was passed stays where it is, whatever the list gains or loses.
    if (isPassed(before) && flow.count === 0) flow.place(0, this.#scrollbar.realEnd(before));
    const aim = flow.count > 0 ? this.#aim(before, reachedEnd && (isPassed(before) || !countChanged)) : undefined;
    if (aim || state.goal) this.#anchoring.release();
    const parts = { flow, viewport, placer, scrollbar: this.#scrollbar, anchoring: this.#anchoring };
    const keep = this.#host.keep?.() ?? [];
    const view = settle(parts, before, {
      aim,
      ahead: this.#lookAhead(step, before),
      measuresPassed: step !== 0 && !state.activity.isSustained,
      keep,
      countChanged,
      reachedEnd,
      following: state.mode === 'following-user',
    });
    if (!view) return;

    state.settled(view, () => placer.isLoading);
    this.#report(view);
    // Our own writes may have brought a scrollbar, or made the box reach its limit.
    const isResized = view.size !== before.size || view.cross !== before.cross;
    const hasGrown = Math.abs(view.before + view.after - before.before - before.after) > 0.5;
    if (view.cross !== before.cross) placer.forgetSizes();
    if (isResized || (hasGrown && !view.own && viewport.isMislocated)) this.#repeater.schedule();
  }

  /** A scroll that needs new rows gets a view's worth more, so that the next few need none. They stay while it lasts. */
  #lookAhead(step: number, view: Geometry): number {
    const { mode, activity } = this.#state;
    const isBetweenSteps = step === 0 && mode === 'following-user' && this.#flow.slots.length > 0;
    if (!isBetweenSteps) this.#ahead = Math.sign(step) * (view.size + OVERSCAN) + safetyMargin(step, view, activity);
    return this.#ahead;
  }

  /** Where this update must bring the view, if that is not just where it is. */
  #aim(view: Geometry, reachedEnd: boolean): Aim | undefined {
    const flow = this.#flow;
    const last = flow.count - 1;
    const realEnd = this.#scrollbar.realEnd(view);
    if (this.#state.goal) return this.#stepToGoal(view);
    // A page is scrolled on to keep the end in view, but never back.
    const sticks = this.#state.mode === 'stuck-to-end' && (view.own || flow.end > realEnd - view.after);
    if (sticks) return { index: last, distance: () => flow.end - realEnd + view.after };
    return reachedEnd ? { index: last, distance: () => flow.end - realEnd } : undefined;
  }

  /** A smooth scroll is our own, a step in each frame, since the distance is known only on arrival. */
  #stepToGoal(view: Geometry): Aim | undefined {
    const flow = this.#flow;
    const placer = this.#placer;
    const goal = this.#state.goal!;
    const index = Math.min(goal.index, flow.count - 1);
    const zone = (): [number, number] =>
      landingZone(this.viewport, placer.rowAt(index)?.box, goal.landing, placer.coverOf(index));
    const aim = { index, distance: (): number => goal.distance(placer.extentOf(index), zone()) };
    const part = goal.step();
    if (part === 1) return aim;
    const distance = aim.distance() * part;
    if (Math.abs(distance) > this.#scrollbar.reach(view)) flow.jumpTo(flow.offset + distance);
    else flow.scrollBy(distance);
    windowOf(this.viewport.box).requestAnimationFrame(() => this.#repeater.schedule());
    return undefined;
  }

  /** Tells the element what is in view. */
  #report(view: Geometry): void {
    const flow = this.#flow;
    this.#seen = view;
    this.#placer.scrolled();
    this.#host.onRange(rangeOf(flow.within(0, view.size)), rangeOf(flow.slots));
  }
}

function rangeOf(slots: readonly Slot[]): IndexRange {
  return { first: slots[0]?.index ?? 0, last: slots.at(-1)?.index ?? -1 };
}
