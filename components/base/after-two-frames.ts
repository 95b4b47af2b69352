import { windowOf } from './window-of.js';

/** On a busy page a timer can fire between two frames of one scroll. If the scroll goes on, it has shown by this time. */
export function afterTwoFrames(element: Element, action: () => void): void {
  const view = windowOf(element);
  view.requestAnimationFrame(() => view.requestAnimationFrame(action));
}
