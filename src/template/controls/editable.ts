import { isText } from '../content.js';
import { toText } from '../conversions.js';
import { waitsForComposition } from './composition.js';

/** The text with its line breaks. `innerText` would not do: it applies `text-transform`, and needs a layout. */
export function readEditable(element: Node): string {
  // A break at the very end starts no line. Browsers keep one there so that an empty last line has a height.
  return textOf(element).replace(/\n$/, '');
}

function textOf(parent: Node): string {
  let text = '';
  for (const node of parent.childNodes) {
    if (/^(?:DIV|P)$/.test(node.nodeName) && /[^\n]$/.test(text)) text += '\n';
    text += isText(node) ? node.data : node.nodeName === 'BR' ? '\n' : textOf(node);
  }
  return text;
}

export function writeEditable(element: HTMLElement, value: unknown): void {
  element.style.setProperty('white-space-collapse', 'preserve');
  // A bound `contenteditable` may turn true at any time.
  element.addEventListener('focus', allowOnlyText);
  allowOnlyText.call(element);
  const text = toText(value);
  if (waitsForComposition(element, () => writeEditable(element, value)) || readEditable(element) === text) return;
  const caret = caretIn(element);
  element.replaceChildren(text);
  if (text.endsWith('\n')) element.append(document.createElement('br'));
  if (caret !== undefined)
    element.ownerDocument.getSelection()!.collapse(element.firstChild, Math.min(caret, text.length));
}

function allowOnlyText(this: HTMLElement): void {
  if (this.contentEditable === 'true') this.contentEditable = 'plaintext-only';
}

/** How much text is before the caret, if the element has the focus. At the end it is Infinity, so that it stays there. */
function caretIn(element: HTMLElement): number | undefined {
  const root = element.getRootNode() as Document;
  if (root.activeElement !== element) return undefined;
  // Only Chromium's shadow roots have a selection of their own.
  const { focusNode, focusOffset } = root.getSelection?.() ?? element.ownerDocument.getSelection()!;
  if (!element.contains(focusNode)) return Infinity;
  const before = new Range();
  before.setStart(element, 0);
  before.setEnd(focusNode!, focusOffset);
  const { length } = textOf(before.cloneContents());
  return length < readEditable(element).length ? length : Infinity;
}
