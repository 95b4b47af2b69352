import { contentOf, isTemplate, isText } from '../../src/template/content.js';
import { unshadowed } from '../../src/template/unshadowed.js';

/** The values of an element's attributes, or a text node's text. */
export function ownTexts(node: Node): string[] {
  if (isText(node)) return [node.data];
  return Array.from(unshadowed(node as Element).attributes ?? [], ({ value }) => value);
}

/** The texts and attribute values below `parent`. An element for which `enters` is false gives only its attributes. */
export function writtenTexts(parent: Node, enters: (element: Element) => boolean): string[] {
  const root = isTemplate(parent) ? contentOf(parent) : parent;
  return [...unshadowed(root).childNodes].flatMap((node) => textsOf(node, enters));
}

/** As `writtenTexts`, with those of `node` itself. A template that is not entered gives nothing: it is another's. */
export function textsOf(node: Node, enters: (element: Element) => boolean): string[] {
  if (node.nodeType === Node.ELEMENT_NODE && enters(node as Element))
    return [...ownTexts(node), ...writtenTexts(node, enters)];
  return isTemplate(node) ? [] : ownTexts(node);
}

/** False for a template, and for an element that shows or holds code, in which any syntax may be meant. */
export function isProse(element: Element): boolean {
  return !/^(?:template|code|pre|samp|kbd|script|style|textarea)$/.test(element.localName);
}
