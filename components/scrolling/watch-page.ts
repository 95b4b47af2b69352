import { windowOf } from '../base/window-of.js';
import { textSelection } from './kept-rows.js';
import type { PlacementParts } from './linear-placement.js';

const THRESHOLDS = Array.from({ length: 11 }, (_, step) => step / 10);

/** Asks for an update when the page changes in a way that neither a scroll nor a resize announces, until `signal` aborts. */
export function watchPage(
  { repeater, viewport, container }: PlacementParts,
  scroller: EventTarget,
  signal: AbortSignal,
): void {
  const { box } = viewport;
  let selected = '';
  const onSelect = (): void => {
    const now = String(textSelection(repeater) ?? '');
    if (now !== selected) repeater.schedule();
    selected = now;
  };
  box.ownerDocument.addEventListener('selectionchange', onSelect, { signal });
  if (scroller === box) return;

  // An ancestor may begin to scroll at any time, even inside a shadow root, whose events never come here. It then clips
  // the rows differently.
  const observer = new (windowOf(box).IntersectionObserver)(() => viewport.isMislocated && repeater.schedule(), {
    threshold: THRESHOLDS,
  });
  for (const element of [box, container.querySelector('.window')!]) observer.observe(element);
  signal.addEventListener('abort', () => observer.disconnect());
}
