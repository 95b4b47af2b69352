import type { Viewport } from '../../../scrolling/viewport/viewport.js';

const latest = new WeakMap<Element, Animation>();

/**
 * A list that has shrunk with its content does not scroll, but overflows while rows slide up from beyond its end. For that
 * time it gets no scrollbar, and is not taken for its own scroller.
 */
export function markShrinking(viewport: Viewport, timing: KeyframeAnimationOptions): void {
  const list = viewport.box;
  latest.get(list)?.cancel();
  const mayGetScrollbar = getComputedStyle(list).overflowY === 'auto';
  // As an animation, it outweighs the page's CSS and leaves the `style` attribute alone.
  const animation = list.animate(mayGetScrollbar ? { overflowY: ['hidden', 'hidden'] } : null, timing);
  latest.set(list, animation);
  viewport.setShrinking(true);
  animation.onfinish = animation.oncancel = (): void => {
    if (latest.get(list) === animation) viewport.setShrinking(false);
  };
}
