import { isCollectionElement } from './brand.js';
import { isForm, unshadowed } from './unshadowed.js';

// By node type, because `instanceof` fails for the nodes of another window.
export function isText(node: Node | null): node is Text {
  return node?.nodeType === 3;
}

export function isComment(node: Node | null): node is Comment {
  return node?.nodeType === 8;
}

/** In SVG, the parser makes a `<template>` that is not an HTMLTemplateElement. */
export function isTemplate(node: Node): node is HTMLTemplateElement {
  return (node as Element).localName === 'template';
}

export function childTemplates(element: Element): HTMLTemplateElement[] {
  return [...element.children].filter(isTemplate);
}

/** What holds a template's nodes. React, Vue and Angular put them in the element itself. */
export function contentOf(template: HTMLTemplateElement): ParentNode {
  return template.content?.hasChildNodes() ? template.content : template;
}

/** A copy of a template's content in a document that loads nothing and runs nothing. */
export function copyContent(template: HTMLTemplateElement): DocumentFragment {
  const copy = document.createElement('template').content;
  for (const node of contentOf(template).childNodes) copy.append(copy.ownerDocument.importNode(node, true));
  // A framework may split one binding over several text nodes.
  copy.normalize();
  return copy;
}

export function isBlank(node: Node | null): node is Text {
  return isText(node) && !/[^ \t\r\n]/.test(node.data);
}

/** Drops the line breaks and indentation around the content. A space on the same line is meant, and stays. */
export function trimContent(content: DocumentFragment): void {
  for (const node of [content.firstChild, content.lastChild]) {
    if (isBlank(node) && node.data.includes('\n')) node.remove();
  }
}

/**
 * A view is found and moved by its first and last nodes, so a comment takes the place of one that cannot serve: others
 * replace text, and a form's controls hide its members. Nodes that the user places keep their first one, and forms.
 */
export function fenceContent(content: DocumentFragment, placedByUser: boolean): void {
  const isUnfit = (node: Node): boolean => isText(node) || (isForm(node) && !placedByUser);
  if (isUnfit(content.lastChild!)) content.append(new Comment());
  if (isUnfit(content.firstChild!) && !placedByUser) content.prepend(new Comment());
}

/** These have a role of their own, which the role of a row would replace. */
const NEEDS_BOX =
  /^(?:a|button|input|select|textarea|label|details|img|picture|svg|canvas|video|audio|iframe|h[1-6r]|template|[ou]l|dl|table|caption|col|colgroup|form|fieldset|nav|header|footer|aside|article|section)$/;

/** Makes the content one element that can be measured and given a role: its own root, or else a `<div data-row>`. */
export function boxContent(content: DocumentFragment): void {
  const nodes = [...content.childNodes].filter((node) => !isBlank(node) && !isComment(node));
  const root = nodes[0] && unshadowed(nodes[0]);
  if (nodes.length === 1 && root instanceof Element && !NEEDS_BOX.test(root.localName) && !isCollectionElement(root)) {
    return content.replaceChildren(nodes[0]);
  }
  const box = content.ownerDocument.createElement('div');
  box.dataset.row = '';
  box.append(content);
  content.append(box);
}
