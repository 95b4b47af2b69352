import type { Row } from './row.js';

type Parent = ParentNode & { moveBefore?(node: Node, before: Node | null): void };

/** The focused element in the tree that `node` is part of. */
export function focusedElement(node: Node): Element | null {
  return (node.getRootNode() as Document).activeElement ?? null;
}

/** Puts a row that is in use straight after `previous`, keeping its focus and caret. */
export function moveRow(row: Row, previous: Node): void {
  const parent = previous.parentNode as Parent;
  if (parent.moveBefore && row.first.isConnected) {
    const before = previous.nextSibling;
    for (const node of row.nodes) parent.moveBefore(node, before);
    return;
  }
  let focused = focusedElement(parent);
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  const { selectionStart, selectionEnd } = (focused ?? {}) as HTMLInputElement;
  row.insertAfter(previous);
  if (!focused || focusedElement(focused) === focused) return;
  (focused as HTMLElement).focus({ preventScroll: true });
  if (typeof selectionStart === 'number') (focused as HTMLInputElement).setSelectionRange(selectionStart, selectionEnd);
}
