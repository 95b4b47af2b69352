import { isComment } from '../../src/template/content.js';
import { unshadowed } from '../../src/template/unshadowed.js';
import { setAttribute } from './set-attribute.js';

const NAME = 'bind-elements';
/**
 * Says that an element has rendered, in copies that have lost their comments, as htmx's history does. Its value is the
 * number of children that would pass for rendered ones, but were there before.
 */
export const RENDERED = 'data-bind-rendered';
/** Children that no element renders. */
const NEVER_RENDERED = 'template, [slot=fallback]';

/** Children that take no room, such as the token that a server prints into a form. */
export const UNSEEN = 'template, script, style, link, meta, noscript, input[type=hidden]';

/** The elements that have rendered themselves, and so know their own nodes, with the value of their attribute. */
const living = new WeakMap<Element, string>();

/** The comment after which an element renders. */
export function createMarker(): Comment {
  return new Comment(NAME);
}

export function isMarker(node: Node): boolean {
  return isComment(node) && node.data === NAME;
}

/** Appends the marker. `content` selects the children that are the page's own wherever they stand. */
export function placeMarker(host: Element, marker: ChildNode, content?: string): void {
  living.set(host, String(suspects(host, content).length || ''));
  keepMark(host);
  host.append(marker);
}

/** A library that swaps or morphs the page gives an element the server's attributes, and takes ours away. */
export function keepMark(host: Element): void {
  if (living.has(host)) setAttribute(host, RENDERED, living.get(host));
}

/** An element that was cloned, or restored from HTML, has a dead copy of what it once rendered. This removes that. */
export function removeDeadCopy(host: Element, content?: string): void {
  const nodes = [...host.childNodes];
  let start = nodes.findIndex(isMarker);
  if (start < 0) return removeUnmarkedCopy(host, content);
  while (/^(?:header|face.*)$/.test((nodes[start - 1] as Element)?.slot)) start--;
  for (const node of nodes.slice(start)) if (!isPagesOwn(node, content)) unshadowed(node).remove();
}

/** Whether the element is a copy of one that had rendered, and has no marker to tell where its own nodes begin. */
export function isUnmarkedCopy(host: Element): boolean {
  return !living.has(host) && host.hasAttribute(RENDERED) && ![...host.childNodes].some(isMarker);
}

function removeUnmarkedCopy(host: Element, content?: string): void {
  if (!isUnmarkedCopy(host)) return;
  for (const child of suspects(host, content).slice(Number(host.getAttribute(RENDERED)))) unshadowed(child).remove();
  host.removeAttribute(RENDERED);
}

function suspects(host: Element, content?: string): Element[] {
  return [...host.children].filter((child) => !isPagesOwn(child, content));
}

function isPagesOwn(node: Node, content?: string): boolean {
  if (node.nodeType !== Node.ELEMENT_NODE) return false;
  const element = unshadowed(node as Element);
  return element.matches(NEVER_RENDERED) || (!!content && element.matches(content));
}
