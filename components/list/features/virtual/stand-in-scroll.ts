import { prefersReducedMotion } from '../../../base/reduced-motion.js';
import type { Axis } from '../../../scrolling/axis.js';
import { windowOf } from '../../../scrolling/resize.js';

/** As long as WebKit's own. */
const DURATION = 200;

/**
 * WebKit builds a shadow host's boxes anew whenever a child comes or goes, which ends a smooth scroll of that host at the
 * first new row. No feature test shows it. So there, the list animates the scrolls whose target it can know.
 */
export const needsStandIn = globalThis.navigator?.vendor === 'Apple Computer, Inc.';

/** The scroll position that a key leads to in WebKit. */
export function targetOfKey({ scrollTop, scrollHeight, clientHeight }: Element, key: string): number | undefined {
  const page = Math.max(0.8 * clientHeight, clientHeight - 40);
  return { Home: 0, End: scrollHeight, PageUp: scrollTop - page, PageDown: scrollTop + page }[key];
}

const newest = new WeakMap<Element, () => void>();

/** Scrolls a step in each frame, until it has arrived, another such scroll has begun, or someone else has moved the box. */
export function scrollInSteps(box: HTMLElement, axis: Axis, target: number): void {
  const from = box[axis.scroll];
  const range = box[axis.scrollSize] - box[axis.clientSize];
  const distance = Math.max(-range, Math.min(target, range)) - from;
  // A box that snaps would move on from each step by itself.
  const isInstant = prefersReducedMotion() || getComputedStyle(box).scrollSnapType !== 'none';
  const began = performance.now() - (isInstant ? DURATION : 0);
  let left = from;
  const step = (): void => {
    if (newest.get(box) !== step || box[axis.scroll] !== left) return;
    const part = Math.min(1, (performance.now() - began) / DURATION);
    box.scroll({ [axis.start]: from + distance * (1 - (1 - part) ** 3), behavior: 'instant' });
    left = box[axis.scroll];
    if (part < 1) windowOf(box).requestAnimationFrame(step);
  };
  newest.set(box, step);
  windowOf(box).requestAnimationFrame(step);
}
