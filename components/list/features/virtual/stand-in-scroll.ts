import { parentOf } from '../../../../src/items/placement.js';
import { prefersReducedMotion } from '../../../base/reduced-motion.js';
import { windowOf } from '../../../base/window-of.js';
import type { Axis } from '../../../scrolling/viewport/axis.js';
import { wayLeft } from '../../../scrolling/viewport/easing.js';

/** As long as WebKit's own. */
const DURATION = 200;
/** The part of the view that Page Up and Page Down move there, and the pixels that an arrow does. */
const PAGE = 0.8;
const LINE = 40;

/**
 * WebKit builds a shadow host's boxes anew whenever a child comes or goes, which ends a smooth scroll of that host at the
 * first new row. No feature test shows it. So there, the list animates the scrolls whose target it can know.
 */
export const needsStandIn = globalThis.navigator?.vendor === 'Apple Computer, Inc.';

/** Calls `scrollTo` for each key that would scroll `box` up or down. It returns whether it has taken the scroll over. */
export function listenToScrollKeys(box: HTMLElement, scrollTo: (top: number) => boolean, signal: AbortSignal): void {
  const view = windowOf(box);
  // While nothing has the focus, keys scroll whatever was clicked last.
  let pressed: EventTarget | undefined;
  view.addEventListener('pointerdown', (event) => ([pressed] = event.composedPath()), { capture: true, signal });
  const onKey = (event: KeyboardEvent): void => {
    const [focused] = event.composedPath();
    const source = (focused === box.ownerDocument.body ? pressed : focused) as HTMLElement | undefined;
    if (!/^(?:Home|End|Page|Arrow(?:Up|Down))/.test(event.key)) return;
    const { scrollTop, scrollHeight, clientHeight } = box;
    const page = Math.round(PAGE * clientHeight);
    const distance = { PageUp: -page, PageDown: page, ArrowUp: -LINE, ArrowDown: LINE }[event.key];
    // From an arrow's short step, a box that snaps would come back.
    if (event.key.startsWith('Arrow') && snaps(box)) return;
    const top = distance ? scrollTop + distance : { Home: 0, End: scrollHeight }[event.key];
    if (
      top === undefined ||
      event.defaultPrevented ||
      event.shiftKey ||
      event.altKey ||
      event.metaKey ||
      !leavesKeysTo(box, source)
    )
      return;
    if (scrollTo(top)) event.preventDefault();
  };
  view.addEventListener('keydown', onKey, { signal });
}

/** Whether `source` is in `box`, and neither it nor anything between them has a use for scrolling keys. */
function leavesKeysTo(box: HTMLElement, source: HTMLElement | null | undefined): boolean {
  if (source?.isContentEditable || source?.matches('input, textarea, select, video, audio')) return false;
  for (let element = source; element; element = parentOf(element)) {
    if (element === box) return true;
    if (element.scrollHeight > element.clientHeight && /auto|scroll/.test(getComputedStyle(element).overflowY)) break;
  }
  return false;
}

export function snaps(box: Element): boolean {
  return getComputedStyle(box).scrollSnapType !== 'none';
}

const newest = new WeakMap<Element, () => void>();

/** Scrolls a step in each frame, until it has arrived, another such scroll has begun, or someone else has moved the box. */
export function scrollInSteps(box: HTMLElement, axis: Axis, target: number): void {
  const from = box[axis.scroll];
  const range = box[axis.scrollSize] - box[axis.clientSize];
  const distance = Math.max(-range, Math.min(target, range)) - from;
  // A box that snaps would move on from each step by itself.
  const isInstant = prefersReducedMotion() || snaps(box);
  const began = performance.now() - (isInstant ? DURATION : 0);
  let leftAt = from;
  const step = (): void => {
    if (newest.get(box) !== step || box[axis.scroll] !== leftAt) return;
    const remaining = wayLeft(performance.now() - began, DURATION);
    box.scroll({ [axis.start]: from + distance * (1 - remaining), behavior: 'instant' });
    leftAt = box[axis.scroll];
    if (remaining > 0) windowOf(box).requestAnimationFrame(step);
  };
  newest.set(box, step);
  windowOf(box).requestAnimationFrame(step);
}
