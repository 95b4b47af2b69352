// Translators, extensions and editing replace, split and merge text nodes. So a binding holds no text node. It holds the
// place of its text: from the start of its element or from a comment, to the next comment or the end of the element.
import { fail } from '../expression/error.js';
import { compileText } from './bound-text.js';
import { isComment, isText } from './content.js';
import { toPrintable } from './conversions.js';
import { UNSET, type PartSpec } from './part.js';
import type { Position } from './plan.js';
import { checkContent } from './sinks.js';
import { unshadowed } from './unshadowed.js';

type Write = NonNullable<PartSpec['write']>;

/** Marks the place of a text with bindings in it. With `staysFirst`, nothing may be put before the text. */
export function textPosition(node: Text, source: string, staysFirst: boolean): Position {
  const { parentElement: parent, previousSibling, nextSibling } = node;
  if (parent) checkContent(parent);
  const text = compileText(source)!;
  if (text.expression?.assign) {
    fail('This text cannot be bound both ways', 'Use @{…}, or make it the only content of a contenteditable element.');
  }
  const read: PartSpec['read'] = text.expression ? (part) => toPrintable(text.read(part)) : text.read;
  const at = (start: Node, write: Write): Position => ({
    node: start,
    spec: { source: text.source, solo: !text.simple, read, write },
  });

  // A custom element may move its children elsewhere, and comments go along.
  const isParentFixed = parent && !unshadowed(parent).localName.includes('-');
  if (nextSibling ? !isComment(nextSibling) : !isParentFixed) node.after(new Comment());
  if (staysFirst) return at(node, writeFirst);
  if (isParentFixed && !previousSibling)
    return at(parent, parent.localName === 'textarea' ? writeTextarea : writeInside);
  node.before(new Comment());
  return at(node.previousSibling!, writeAfter);
}

const writeInside: Write = ({ node, last }, value) => showText(node as Element, node.firstChild, value ?? '', last);

const writeAfter: Write = ({ node, last }, value) => showText(node as Comment, node.nextSibling, value ?? '', last);

/** The text of a `<textarea>` is only its default. */
const writeTextarea: Write = (part, value) => {
  const textarea = part.node as HTMLTextAreaElement;
  writeInside(part, value);
  if (textarea.value !== textarea.defaultValue) textarea.value = textarea.defaultValue;
};

const writeFirst: Write = ({ node, view }, value) => {
  view.restoreFirst!();
  (node as Text).data = (value ?? '') as string;
};

/** Shows `value` in the place that `start` marks and `first` begins. `last` is what was shown there before. */
function showText(start: Element | Comment, first: ChildNode | null, value: unknown, last: unknown): void {
  if (isText(first) && endsPlace(first.nextSibling)) {
    // Writing even the same text would move the caret.
    if (last === UNSET || first.data !== String(value)) first.data = value as string;
  } else {
    replaceText(start, first, String(value), last === UNSET ? '' : String(last ?? ''));
  }
}

function endsPlace(node: Node | null): node is Comment | null {
  return !node || isComment(node);
}

/** For a place that someone else has changed. */
function replaceText(start: Element | Comment, first: ChildNode | null, text: string, last: string): void {
  const nodes: ChildNode[] = [];
  for (let node = first; !endsPlace(node); node = unshadowed(node).nextSibling) nodes.push(node);
  const isEditable = (start as HTMLElement).isContentEditable;
  if (isEditable) {
    const { textContent, innerText } = start as HTMLElement;
    if (text === textContent || text === innerText) return;
  } else {
    const intact = findText(nodes, last);
    if (intact) return void (intact.data = text);
  }
  for (const node of nodes) if (isEditable || (last && standsForText(node))) node.remove();
  if (isComment(start)) start.after(text);
  else start.prepend(text);
}

function findText(nodes: Iterable<Node>, data: string): Text | undefined {
  for (const node of nodes) {
    const found = isText(node) ? node.data === data && node : findText(unshadowed(node).childNodes, data);
    if (found) return found;
  }
  return undefined;
}

/** What replaces a text is text again, bare or wrapped. An icon or a control that was put beside it is not. */
function standsForText(node: Node): boolean {
  return isText(node) || (!!node.textContent && !/^(?:BUTTON|SELECT|TEXTAREA|FORM)$/.test(unshadowed(node).nodeName));
}
