import type { Flow } from '../../src/geometry/flow.js';
import type { Anchoring } from './anchoring.js';
import type { RowPlacer } from './row-placer.js';
import type { ScrollActivity } from './scroll-activity.js';
import type { Circumstances, Scrollbar } from './scrollbar.js';
import type { Geometry, Viewport } from './viewport.js';

/** Rows exist this far beyond each edge of the view. */
export const OVERSCAN = 120;
/** Each pass replaces estimates with measurements; two or three are the rule. */
const MAX_PASSES = 24;

/** The part of the look-ahead that must be filled once the rows are measured. */
const ENOUGH_AHEAD = 0.75;
/** A sustained scroll is drawn before the script hears of it. Rows are ready for this many more of its moves. */
const MOVES_AHEAD = 5;

/** How far past the overscan rows must exist after a move by `distance`, if the view is not to go blank. */
export function safetyMargin(distance: number, view: Geometry, { source }: ScrollActivity): number {
  return source === 'other' ? 0 : Math.sign(distance) * Math.min(MOVES_AHEAD * Math.abs(distance), 2 * view.size);
}

/** A row that the view is bound for, and how far that still is as rows are measured. */
export interface Aim {
  index: number;
  distance(): number;
}

/** What one update is to achieve. */
export interface Intent extends Circumstances {
  aim: Aim | undefined;
  /** How far beyond the overscan rows should be ready, towards the end or, if negative, the start. */
  ahead: number;
  /** Whether to measure the rows that a scroll has passed too, without which it moves the rows by an estimate. */
  measuresPassed: boolean;
  /** Indexes whose rows must exist even out of view. */
  keep: number[];
}

interface Parts {
  flow: Flow;
  viewport: Viewport;
  scrollbar: Scrollbar;
  placer: RowPlacer;
  anchoring: Anchoring;
}

/** Lays out, renders and measures until nothing moves any more. Returns the view as it is then, unless it is hidden. */
export function settle(parts: Parts, start: Geometry, intent: Intent): Geometry | undefined {
  const { flow, viewport, scrollbar, placer, anchoring } = parts;
  let { aim } = intent;
  let view: Geometry | undefined = start;
  const passed = intent.measuresPassed ? flow.slots.at(intent.ahead > 0 ? -1 : 0)?.start : undefined;
  for (let pass = 1; view; pass++) {
    if (aim) takeAim(aim, flow, scrollbar.reach(view));
    // To reach exactly as far ahead as was planned, once the rows are measured, would take a second render.
    const hasRendered = pass > 1 && !aim && intent.ahead !== 0;
    const hasEnough = hasRendered && flow.refit(...rangeToFill(flow, view, ENOUGH_AHEAD * intent.ahead));
    const [from, to] = rangeToFill(flow, view, intent.ahead);
    if (!hasEnough) flow.fill(Math.min(from, passed ?? from), Math.max(to, passed ?? to));
    const isRemeasured = placer.render(intent.keep);
    // A row's hook may have taken the list out of the page.
    if (!viewport.last) return undefined;
    const isShifted = anchoring.compensate();
    // Near the ends of a list that the page scrolls, the range itself rests on estimates that the fill has just replaced.
    const hasRangeMoved = !view.own && Math.abs(rangeToFill(flow, view, intent.ahead)[0] - from) > 1;
    const outdated = isRemeasured || isShifted || hasRangeMoved || (!!aim && Math.abs(aim.distance()) > 0.01);
    const mayRepeat = pass < MAX_PASSES;
    if (mayRepeat && (outdated || (intent.following && !intent.countChanged && closeGapAtEnd(parts, view)))) continue;
    flow.settle();
    placer.surroundings.afterMeasure(view);
    anchoring.choose(view);
    const wasStopped = moveView(parts, view, intent);
    view = viewport.last;
    if (!wasStopped || !mayRepeat) break;
    aim = undefined;
  }
  return view;
}

function takeAim(aim: Aim, flow: Flow, reach: number): void {
  const distance = aim.distance();
  if (flow.slots.length > 0 && Math.abs(distance) < reach) flow.scrollBy(distance);
  else flow.place(aim.index, flow.startOf(aim.index) - distance);
  flow.anchor = flow.slotOf(aim.index) ?? flow.anchor;
}

function rangeToFill(flow: Flow, view: Geometry, ahead: number): [number, number] {
  // A list that is outside the page's view keeps its nearest rows ready.
  const start = view.own ? 0 : Math.max(-flow.offset, Math.min(0, flow.end - view.size));
  return [start - OVERSCAN + Math.min(ahead, 0), start + view.size + OVERSCAN + Math.max(ahead, 0)];
}

/** During a scroll the rows may run out before the scroller does. They wait there, and returns whether they had to. */
function closeGapAtEnd({ flow, scrollbar }: Parts, view: Geometry): boolean {
  const before = flow.slotOf(0) ? -flow.offset - Math.max(0, -view.offset) : 0;
  const room = Math.min(view.size, scrollbar.realEnd(view)) - flow.end;
  const after = flow.slotOf(flow.count - 1) ? Math.min(room, flow.offset) : 0;
  const distance = before > 0.5 ? before : after > 0.5 ? -after : 0;
  flow.scrollBy(distance);
  return distance !== 0;
}

/**
 * Places the rows, and scrolls to them if that is due. In that order, since a browser snaps to the rows that are there.
 * Returns whether the browser stopped somewhere else, in which case the flow has moved to match.
 */
function moveView({ flow, viewport, scrollbar, placer }: Parts, view: Geometry, intent: Intent): boolean {
  const { length } = scrollbar;
  const wanted = scrollbar.reconcile(view, intent);
  // Scroll positions are whole pixels. The rest is carried, except where it would show as a gap at an end.
  const showsEnd = flow.offset < 1 || flow.end < view.size + 1;
  const reachable = showsEnd ? wanted : view.offset + Math.round(wanted - view.offset);
  placer.place(reachable, view);
  // The browser may have moved the view by itself: back from beyond the end, or after a row that it had snapped to.
  const mayHaveMoved = scrollbar.length !== length || flow.end < view.size || placer.surroundings.snaps;
  let now = mayHaveMoved ? viewport.read() : view;
  if (now && Math.abs(reachable - now.offset) >= 0.5) {
    viewport.scrollBy(reachable - now.offset);
    now = viewport.read();
  }
  const missed = now ? now.offset - reachable : 0;
  if (showsEnd || Math.abs(missed) >= 1) flow.scrollBy(missed);
  else if (Math.abs(missed) > 0.01) placer.place(now!.offset, now!);
  return Math.abs(missed) >= 1;
}
