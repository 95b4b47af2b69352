import { unshadowed } from '../template/unshadowed.js';
import type { Row } from './row.js';

// optional-feature: moveBefore - Without it, a moved row gets its focus and caret back by script.
type Parent = ParentNode & { moveBefore?(node: Node, before: Node | null): void };

/** The focused element in the tree that `node` is part of. */
export function focusedElement(node: Node): Element | null {
  return (node.getRootNode() as Document).activeElement ?? null;
}

/** The element around this one as it is drawn, through slots and shadow roots. */
export function parentOf(element: Element): HTMLElement | null {
  const { assignedSlot, parentElement, parentNode } = unshadowed(element);
  return (assignedSlot ?? parentElement ?? (parentNode as ShadowRoot)?.host) as HTMLElement;
}

/** Puts a row that is in use straight after `previous`, keeping its focus and caret. */
export function moveRow(row: Row, previous: Node): void {
  const parent = unshadowed(previous.parentNode as Parent);
  let focused = focusedElement(parent);
  if (parent.moveBefore && row.first.isConnected) {
    const before = previous.nextSibling;
    const { nodes } = row;
    // Chromium scrolls to a focused element that was moved.
    const restore = nodes.some((node) => unshadowed(node).contains(focused)) && saveScrolling(focused!);
    for (const node of nodes) parent.moveBefore(node, before);
    if (restore) restore();
    return;
  }
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  const { selectionStart, selectionEnd } = (focused ?? {}) as HTMLInputElement;
  row.insertAfter(previous);
  if (!focused || focusedElement(focused) === focused) return;
  (focused as HTMLElement).focus({ preventScroll: true });
  if (typeof selectionStart === 'number') (focused as HTMLInputElement).setSelectionRange(selectionStart, selectionEnd);
}

/** Returns a function that scrolls everything around an element back to where it is now. */
function saveScrolling(element: Element): () => void {
  const saved: [Element, number, number][] = [];
  for (let parent = parentOf(element); parent; parent = parentOf(parent)) {
    const box = unshadowed(parent);
    saved.push([box, box.scrollLeft, box.scrollTop]);
  }
  return () => {
    for (const [box, left, top] of saved) {
      if (box.scrollLeft !== left || box.scrollTop !== top) box.scrollTo({ left, top, behavior: 'instant' });
    }
  };
}
