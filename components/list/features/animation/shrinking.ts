const latest = new WeakMap<Element, Animation>();

/**
 * A list that has shrunk with its content does not scroll, but overflows while rows slide up from beyond its end. For that
 * time it gets no scrollbar, and `data-shrinking` keeps `findScroller` from taking it for its own scroller.
 */
export function markShrinking(list: HTMLElement, timing: KeyframeAnimationOptions): void {
  latest.get(list)?.cancel();
  const mayGetScrollbar = getComputedStyle(list).overflowY === 'auto';
  // As an animation, it outweighs the page's CSS and leaves the `style` attribute alone.
  const animation = list.animate(mayGetScrollbar ? { overflowY: ['hidden', 'hidden'] } : null, timing);
  latest.set(list, animation);
  list.toggleAttribute('data-shrinking', true);
  animation.onfinish = animation.oncancel = (): void => {
    if (latest.get(list) === animation) list.removeAttribute('data-shrinking');
  };
}
