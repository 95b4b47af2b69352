import type { Flow } from '../../src/geometry/flow.js';
import type { Scrollbar } from './scrollbar.js';
import type { Geometry } from './viewport.js';

/** What has happened to the view since the last update. */
export interface Movement {
  /** How far it was scrolled, or 0 for a jump. */
  step: number;
  /** The real start or end of the rows is in view, so the flow's must be exactly there. */
  pinned?: 'start' | 'end';
}

/**
 * Moves the flow as the view has moved from `last`. Without `last` the scroller is new, or was hidden: `seen` is then the
 * view in which rows were last shown, if any, and `wasShown` says that only the scroller has changed.
 */
export function followView(
  flow: Flow,
  scrollbar: Scrollbar,
  view: Geometry,
  last: Geometry | undefined,
  seen: Geometry | undefined,
  wasShown: boolean,
): Movement {
  if (!last) return { step: 0, pinned: resume(flow, scrollbar, view, seen, wasShown) };
  const scrolled = view.scroll !== last.scroll;
  // What grows before the rows moves them only while one can see it.
  const distance = view.own ? view.scroll - last.scroll : scrolled || last.offset <= 0 ? view.offset - last.offset : 0;
  if (distance !== 0) scrollbar.follow(distance, view);
  const step = Math.abs(distance) > scrollbar.reach(view) ? 0 : distance;
  // A reversed box counts its scroll position from the end of the list. So when it shrinks, or gets its first rows, the
  // start slips out of view although nobody has scrolled.
  const slip = view.own && !scrolled ? view.before - last.before : 0;
  if ((scrolled ? view : last).offset < 0.5) return { step, pinned: pinStart(flow, slip - view.offset) };
  const realEnd = scrollbar.realEnd(view);
  const isAtEnd = realEnd < 0 || (distance > 0 && realEnd <= view.size + 1);
  return { step, pinned: isAtEnd ? 'end' : undefined };
}

/** Showing or moving an element can reset its scroll position, so then the flow is right and the scroller is not. */
function resume(
  flow: Flow,
  scrollbar: Scrollbar,
  view: Geometry,
  seen: Geometry | undefined,
  wasShown: boolean,
): Movement['pinned'] {
  if (view.own && !seen) return pinStart(flow, view.before - view.offset);
  const hasPlace = view.own || (!!seen && seen.offset > 0);
  const isScrolledAlready = wasShown && !view.own && view.scroll !== 0;
  if (hasPlace && !isScrolledAlready) return undefined;
  scrollbar.adopt(view);
  if (view.offset < 0.5) return pinStart(flow, -view.offset);
  return scrollbar.realEnd(view) <= view.size + 1 ? 'end' : undefined;
}

function pinStart(flow: Flow, start: number): 'start' {
  if (flow.slotOf(0)) flow.scrollBy(flow.startOf(0) - start);
  else flow.place(0, start);
  flow.anchor = flow.slotOf(0) ?? flow.anchor;
  return 'start';
}
