import { isComment, isTemplate } from '../../src/template/content.js';
import { unshadowed } from '../../src/template/unshadowed.js';

const NAME = 'bind-elements';

/** The comment after which an element renders. */
export function createMarker(): Comment {
  return new Comment(NAME);
}

export function isMarker(node: Node): boolean {
  return isComment(node) && node.data === NAME;
}

/** Appends the marker. An element that was cloned, or restored from HTML, first loses the dead copy of its content. */
export function placeMarker(host: Element, marker: ChildNode): void {
  const nodes = [...host.childNodes];
  let start = nodes.findIndex(isMarker);
  if (start >= 0) {
    while (/^(?:header|face.*)$/.test((nodes[start - 1] as Element)?.slot)) start--;
    for (const node of nodes.slice(start)) if (!isTemplate(node)) unshadowed(node).remove();
  }
  host.append(marker);
}
