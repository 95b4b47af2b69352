import type { ItemsUpdate } from '../../../src/collections/items-update.js';
import type { ListChange } from '../../../src/collections/protocol.js';
import { isPassed, type Geometry } from '../../../src/geometry/geometry.js';
import { ListPosition, type Aim, type Movement } from '../../../src/geometry/list-position.js';
import type { Circumstances } from '../../../src/geometry/scrollbar.js';
import type { Slot } from '../../../src/geometry/slot.js';
import { focusedElement } from '../../../src/items/placement.js';
import { RecyclePool } from '../../../src/items/recycle-pool.js';
import type { Repeater } from '../../../src/items/repeater.js';
import type { Row } from '../../../src/items/row.js';
import { windowOf } from '../../base/window-of.js';
import type { LayoutManager } from '../layout-managers.js';
import { LinearPlacement, type PlacementClass } from '../placing/linear-placement.js';
import { RowBoxes } from '../placing/row-boxes.js';
import { RowPlacer } from '../placing/row-placer.js';
import {
  landingZone,
  type IndexRange,
  type Landing,
  type LayoutHost,
  type Position,
  type RowLayout,
} from '../row-layout.js';
import { ScrollActivity } from '../viewport/scroll-activity.js';
import { Viewport } from '../viewport/viewport.js';
import { Anchoring } from './anchoring.js';
import { focusedRow, watchTextSelection } from './kept-rows.js';
import { ViewState } from './view-state.js';

/** Each pass replaces estimates with measurements; two or three are the rule. */
const MAX_PASSES = 24;
const THRESHOLDS = Array.from({ length: 11 }, (_, step) => step / 10);

/**
 * Keeps only the rows near the view, and recycles them. `box` may scroll; `container`, inside it, holds the rows.
 *
 * It is the driver of a `ListPosition`. An update reads the DOM, tells the position what has happened, asks `ViewState`
 * where the view is to be, and then renders and measures rows until they have settled there.
 */
export class VirtualLayout implements RowLayout {
  readonly virtual = true;
  stickToStart = false;
  readonly viewport: Viewport;
  readonly #repeater: Repeater;
  readonly #host: LayoutHost;
  readonly #position: ListPosition;
  readonly #state: ViewState;
  readonly #placer: RowPlacer;
  readonly #anchoring: Anchoring;

  constructor(
    repeater: Repeater,
    host: LayoutHost,
    box: HTMLElement,
    container: HTMLElement,
    manager: LayoutManager,
    Placement: PlacementClass = LinearPlacement,
  ) {
    const schedule = (): void => repeater.schedule();
    const activity: ScrollActivity = new ScrollActivity(box, {
      arrived: () => !!position.seen && !position.scrollbar.isMidway(position.seen),
      rested: () => position.seen && !position.scrollbar.isInLine(position.seen) && schedule(),
    });
    const position = new ListPosition(new Placement.Flow(), activity, (length) => placement.setLength(length));
    const elements = { box, frame: container.parentElement!, origin: Placement.originOf(container) };
    const viewport = new Viewport(elements, manager.orientation === 'horizontal', manager.reverse, {
      changed: (resized) => (resized || !this.#scrollWithoutRender()) && schedule(),
      located: (scroller, signal) => {
        activity.listen(scroller, signal);
        watchTextSelection(repeater, box.ownerDocument, signal);
        if (scroller !== box) this.#watchAncestors([box, container.querySelector('.window')!], signal);
      },
    });
    const parts = { repeater, manager, viewport, container, position, boxes: new RowBoxes(viewport, schedule) };
    const placement: LinearPlacement = new Placement(parts);
    this.viewport = viewport;
    this.#repeater = repeater;
    this.#host = host;
    this.#position = position;
    this.#state = new ViewState(activity);
    this.#placer = new RowPlacer(parts, placement);
    this.#anchoring = new Anchoring(parts);
    repeater.restart(new RecyclePool(repeater.owner.element!));
  }

  set stickToEnd(stickToEnd: boolean) {
    this.#state.stickToEnd = stickToEnd;
  }

  get scrolls(): boolean {
    const { seen } = this.#position;
    return !!seen?.own && seen.before + seen.after > 1;
  }

  get spans(): number {
    return this.#position.flow.spans;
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
    const { flow, seen } = this.#position;
    if (!seen || flow.count === 0) return undefined;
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
    const position = this.#position;
    const repeater = this.#repeater;
    this.#placer.update(update);
    const isFirstFill = position.flow.count === 0 && repeater.source.length > 0;
    if (isFirstFill) this.#takeFirstRows();
    const countChanged = position.flow.count !== repeater.source.length;
    const pinnedRows = this.#host.showInstead?.();

    const wasShown = !!viewport.last;
    if (pinnedRows) this.stop();
    else viewport.locate();
    const { last } = viewport;
    const view = viewport.read();
    if (view && last && view.scroll !== last.scroll) this.#state.scrolled(view, last);
    const movement = view && (last ? position.viewChanged(view, last) : position.viewAppeared(view, wasShown));
    if (movement?.pinned) this.#anchoring.release();
    if (!isFirstFill && update.changes.length > 0) this.#followChanges(update.changes, view ?? position.seen, !!last);

    if (view) {
      if (!last || view.cross !== position.seen?.cross) this.#placer.forgetSizes();
      this.#render(view, movement!, countChanged);
    } else {
      repeater.show(pinnedRows ?? repeater.rows.map(({ nextIndex }) => nextIndex));
      this.#state.goal?.postpone();
    }
  }

  /** If the page is scrolled past the empty list, it is scrolled on by the rows' length, unless they get a scroller. */
  #takeFirstRows(): void {
    const { viewport } = this;
    const { seen, scrollbar } = this.#position;
    this.#position.firstRowsArrived(this.#repeater.source.length);
    if (!isPassed(seen) || !viewport.last) return;
    viewport.locate();
    const view = viewport.read();
    if (view && !view.own) viewport.scrollBy(scrollbar.realEnd(view) + seen!.offset);
  }

  /**
   * An ancestor may begin to scroll at any time, even inside a shadow root, whose events never come here. It then clips
   * these elements differently.
   */
  #watchAncestors(elements: Element[], signal: AbortSignal): void {
    const onChange = (): unknown => this.viewport.isMislocated && this.#repeater.schedule();
    const observer = new (windowOf(this.viewport.box).IntersectionObserver)(onChange, { threshold: THRESHOLDS });
    for (const element of elements) observer.observe(element);
    signal.addEventListener('abort', () => observer.disconnect());
  }

  /** Answers a scroll without an update, if it stays among the rows that exist and far from both ends. */
  #scrollWithoutRender(): boolean {
    const { viewport } = this;
    const { last } = viewport;
    const isFree = this.#state.mode === 'at-rest' || this.#state.mode === 'following-user';
    if (!last?.own || !isFree || this.#repeater.pending || this.#placer.followsEveryScroll) return false;
    const view = viewport.peek();
    const distance = view.scroll - last.scroll;
    if (!this.#position.hasRowsFor(distance, view) || this.#anchoring.isOutdated) return false;
    viewport.accept(view);
    this.#state.scrolled(view, last);
    this.#position.scrolled(distance, view);
    this.#anchoring.choose(view);
    this.#report(view);
    return true;
  }

  #followChanges(changes: readonly ListChange<unknown>[], view: Geometry | undefined, isShown: boolean): void {
    const state = this.#state;
    const { flow, scrollbar } = this.#position;
    const focused = focusedRow(this.#repeater);
    const isEditing = focused && focusedElement(focused.box) !== focused.box;
    if (isEditing && flow.slotOf(focused.index)) this.#placer.setDisplaced(focused);
    const { scrolls, stickToStart } = this;
    this.#anchoring.followChanges(changes, view, { scrolls, stickToStart, isChat: state.stickToEnd });
    // A row that was jumped to stays aligned while the placeholders around it are replaced.
    if (changes.some(({ type }) => type !== 'change')) state.rowsShifted();
    // A small change far from both ends is carried like a scroll, so that a burst of them moves no row.
    const isSmall = isShown && view?.own && scrollbar.isMidway(view) && scrollbar.drift(view) < view.size;
    if (isSmall && state.mode === 'at-rest') state.activity.postponeRest();
  }

  #render(before: Geometry, { step, pinned }: Movement, countChanged: boolean): void {
    const state = this.#state;
    const placer = this.#placer;
    const position = this.#position;
    placer.readStyles(before);
    if (position.flow.count === 0) state.goal?.postpone();
    const reachedEnd = pinned === 'end';
    // The end of a list that was passed stays where it is, whatever the list gains or loses.
    const aim = this.#aim(before, reachedEnd && (isPassed(before) || !countChanged));
    if (aim || state.goal) this.#anchoring.release();
    const following = state.mode === 'following-user';
    position.lookAhead(step, before, following);
    // The rows that a short scroll has passed are measured too, or it would move the rows by an estimate.
    const measuresPassed = step !== 0 && !state.activity.isSustained;
    const passed = measuresPassed ? position.flow.slots.at(step > 0 ? -1 : 0)?.start : undefined;
    const view = this.#settle(before, aim, passed, { countChanged, reachedEnd, following });
    if (!view) return;

    state.settled(view, position.flow.count, () => placer.isLoading);
    this.#report(view);
    // Our own writes may have brought a scrollbar, or made the box reach its limit.
    const isResized = view.size !== before.size || view.cross !== before.cross;
    const hasGrown = Math.abs(view.before + view.after - before.before - before.after) > 0.5;
    if (view.cross !== before.cross) placer.forgetSizes();
    if (isResized || (hasGrown && !view.own && this.viewport.isMislocated)) this.#repeater.schedule();
  }

  /** Where this update must bring the view, if that is not just where it is. */
  #aim(view: Geometry, holdsEnd: boolean): Aim | undefined {
    const position = this.#position;
    const { flow, scrollbar } = position;
    if (this.#state.goal && flow.count > 0) return this.#stepToGoal(view);
    // A page is scrolled on to keep the end in view, but never back.
    const isEndAhead = view.own || flow.end > scrollbar.realEnd(view) - view.after;
    if (this.#state.mode === 'stuck-to-end' && isEndAhead && flow.count > 0) return position.aimAtEnd(view, view.after);
    return holdsEnd ? position.aimAtEnd(view, 0) : undefined;
  }

  /** A smooth scroll is our own, a step in each frame, since the distance is known only on arrival. */
  #stepToGoal(view: Geometry): Aim | undefined {
    const placer = this.#placer;
    const goal = this.#state.goal!;
    const index = Math.min(goal.index, this.#position.flow.count - 1);
    const zone = (): [number, number] =>
      landingZone(this.viewport, this.#repeater.rowAt(index)?.box, goal.landing, placer.coverOf(index));
    const aim = { index, distance: (): number => goal.distance(placer.extentOf(index), zone()) };
    const part = goal.step();
    if (part === 1) return aim;
    this.#position.stepBy(aim.distance() * part, view);
    windowOf(this.viewport.box).requestAnimationFrame(() => this.#repeater.schedule());
    return undefined;
  }

  /**
   * Lays out, renders and measures until nothing moves any more. The rows reach to `passed`, if that is given. Returns
   * the view as it is then, unless it is hidden.
   */
  #settle(start: Geometry, aim: Aim | undefined, passed: number | undefined, now: Circumstances): Geometry | undefined {
    const position = this.#position;
    const keep = this.#host.keep?.() ?? [];
    let view: Geometry | undefined = start;
    for (let pass = 1; view; pass++) {
      if (aim) position.approach(aim, view);
      const hasEnough = pass > 1 && !aim && position.refit(view);
      const [from, to] = position.rangeToFill(view);
      if (!hasEnough) position.fill(Math.min(from, passed ?? from), Math.max(to, passed ?? to));
      const isRemeasured = this.#placer.render(keep);
      // A row's hook may have taken the list out of the page.
      if (!this.viewport.last) return undefined;
      const isShifted = this.#anchoring.compensate();
      // Near the ends of a list that the page scrolls, the range itself rests on estimates that the fill has just replaced.
      const hasRangeMoved = !view.own && Math.abs(position.rangeToFill(view)[0] - from) > 1;
      const isOutdated = isRemeasured || isShifted || hasRangeMoved || (!!aim && Math.abs(aim.distance()) > 0.01);
      const mayRepeat = pass < MAX_PASSES;
      if (mayRepeat && (isOutdated || (now.following && !now.countChanged && position.closeGapAtEnd(view)))) continue;
      position.allMeasured();
      this.#placer.afterMeasure(view);
      this.#anchoring.choose(view);
      const wasStopped = this.#moveView(view, now);
      view = this.viewport.last;
      if (!wasStopped || !mayRepeat) break;
      aim = undefined;
    }
    return view;
  }

  /**
   * Places the rows, and scrolls to them if that is due. In that order, since a browser snaps to the rows that are there.
   * Returns whether the browser stopped somewhere else, in which case the position has moved to match.
   */
  #moveView(view: Geometry, circumstances: Circumstances): boolean {
    const { viewport } = this;
    const placer = this.#placer;
    const { flow, scrollbar } = this.#position;
    const { length } = scrollbar;
    const wanted = scrollbar.reconcile(view, circumstances);
    // Scroll positions are whole pixels. The rest is carried, except where it would show as a gap at an end.
    const showsEnd = flow.offset < 1 || flow.end < view.size + 1;
    const reachable = showsEnd ? wanted : view.offset + Math.round(wanted - view.offset);
    placer.place(reachable, view);
    // The browser may have moved the view by itself: back from beyond the end, or after a row that it had snapped to.
    const mayHaveMoved = scrollbar.length !== length || flow.end < view.size || placer.snaps;
    let now = mayHaveMoved ? viewport.read() : view;
    if (now && Math.abs(reachable - now.offset) >= 0.5) {
      viewport.scrollBy(reachable - now.offset);
      now = viewport.read();
    }
    const missed = now ? now.offset - reachable : 0;
    if (showsEnd || Math.abs(missed) >= 1) this.#position.shiftBy(missed);
    else if (Math.abs(missed) > 0.01) placer.place(now!.offset, now!);
    return Math.abs(missed) >= 1;
  }

  /** Tells the element what is in view. */
  #report(view: Geometry): void {
    const { flow } = this.#position;
    this.#position.shown(view);
    this.#placer.scrolled();
    this.#host.onRange(rangeOf(flow.within(0, view.size)), rangeOf(flow.slots));
  }
}

function rangeOf(slots: readonly Slot[]): IndexRange {
  return { first: slots[0]?.index ?? 0, last: slots.at(-1)?.index ?? -1 };
}
