import type { Part } from '../part.js';
import { Job } from '../scheduler.js';
import { supplied } from '../supplied.js';

/** Runs `action` when the pending bindings have been applied and the part's element is in a page. */
export function whenInPage({ realNode, view, spec }: Part, action: () => void): void {
  const element = realNode as Element;
  new Job(view.owner, spec.source, () => {
    if (!view.active) return;
    if (element.isConnected) return action();
    // The caller of `inflate` may insert the nodes at any time, and tells nobody. But they get a size then.
    const observer = new (supplied(window).ResizeObserver)(() => {
      if (!element.isConnected) return;
      observer.disconnect();
      if (view.active) action();
    });
    observer.observe(element);
  }).schedule();
}
