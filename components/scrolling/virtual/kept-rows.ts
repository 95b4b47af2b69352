import { focusedElement } from '../../../src/items/placement.js';
import type { Repeater } from '../../../src/items/repeater.js';
import type { Row } from '../../../src/items/row.js';

/** The most rows that exist only because they are in a text selection. */
const MAX_SELECTED_ROWS = 500;

export function focusedRow(repeater: Repeater): Row | undefined {
  return repeater.rowOf(focusedElement(repeater.marker));
}

/** The indexes of the rows that the user has a hold on, and that must outlive the view. Some may be out of range. */
export function heldByUser(repeater: Repeater): number[] {
  const focused = focusedRow(repeater)?.nextIndex;
  // The focused row keeps its neighbours too, so that Tab goes on in the order of the data.
  const indexes = focused === undefined ? [] : [focused - 1, focused, focused + 1];
  const selected = textSelection(repeater);
  if (!selected) return indexes;
  const [first, last] = selected;
  for (let index = first; index < Math.min(last, first + MAX_SELECTED_ROWS - 1); index++) indexes.push(index);
  return [...indexes, last];
}

/** Asks for an update whenever other rows are in the text selection, until `signal` aborts. */
export function watchTextSelection(repeater: Repeater, page: Document, signal: AbortSignal): void {
  let selected = '';
  const onSelect = (): void => {
    const now = String(textSelection(repeater) ?? '');
    if (now !== selected) repeater.schedule();
    selected = now;
  };
  page.addEventListener('selectionchange', onSelect, { signal });
}

/** The first and last index of a text selection, or of a caret, that starts or ends in a row. */
function textSelection(repeater: Repeater): [number, number] | undefined {
  const host = repeater.marker.parentNode!;
  const selection = host.ownerDocument!.getSelection();
  if (!selection?.rangeCount) return undefined;
  const root = host.getRootNode() as ShadowRoot;
  // optional-feature: getComposedRanges - Without it, a selection inside a shadow root may not be seen.
  const range = (root.host && selection.getComposedRanges?.({ shadowRoots: [root] })[0]) || selection.getRangeAt(0);
  // The caret of a text field is reported as one before it, and goes with the focus.
  if (range.collapsed && /^(?:INPUT|TEXTAREA)$/.test(range.startContainer.childNodes[range.startOffset]?.nodeName))
    return undefined;
  const indexAt = (node: Node, offset: number): number | undefined =>
    repeater.rowOf(node === host ? host.childNodes[offset] : node)?.nextIndex;
  const first = indexAt(range.startContainer, range.startOffset);
  const last = range.collapsed ? first : indexAt(range.endContainer, range.endOffset);
  if (first === undefined && last === undefined) return undefined;
  return [first ?? 0, last ?? repeater.source.length - 1];
}
