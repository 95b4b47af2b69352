import { isText } from '../../src/template/content.js';
import { supplied } from '../../src/template/supplied.js';

/** The elements that name `host`: those of its `aria-labelledby`, else its labels, unless `aria-label` comes before them. */
export function namingElements(host: HTMLElement, labels: Iterable<Node> = []): readonly Element[] {
  const referenced = host.ariaLabelledByElements;
  return referenced?.length ? referenced : host.ariaLabel?.trim() ? [] : ([...labels] as Element[]);
}

/** An element's name as text, for the part in its shadow root that has the role: ids do not reach in there. */
export function accessibleName(host: HTMLElement, labels: Iterable<Node> = []): string | null {
  const texts = namingElements(host, labels).map((element) =>
    element === host ? host.ariaLabel : spokenText(element, host, isHidden(element)),
  );
  return texts.join(' ').replace(/\s+/g, ' ').trim() || host.ariaLabel || host.title || null;
}

function isHidden(element: Element): boolean {
  const { display, visibility } = getComputedStyle(element);
  return element.ariaHidden === 'true' || display === 'none' || visibility !== 'visible';
}

/** What a node adds to a name, by the Accessible Name Computation. A label that is hidden as a whole still names. */
function spokenText(node: Node, host: Element, includeHidden: boolean): string {
  if (isText(node)) return node.data;
  // A label may be wrapped around the element, whose content is its value and not its name.
  if (node === host || node.nodeType !== Node.ELEMENT_NODE) return '';
  const element = node as HTMLElement;
  if (element.matches('script, style') || (!includeHidden && isHidden(element))) return '';
  const alternative =
    element.ariaLabel || element.getAttribute('alt') || element.querySelector(':scope > title')?.textContent;
  if (alternative) return ` ${alternative} `;
  const children =
    (node as HTMLSlotElement).assignedNodes?.({ flatten: true }) ?? (element.shadowRoot ?? node).childNodes;
  const content = [...children].map((child) => spokenText(child, host, includeHidden)).join('');
  const text = generatedText(element, '::before') + content + generatedText(element, '::after') || element.title || '';
  return getComputedStyle(element).display === 'inline' && element.localName !== 'br' ? text : ` ${text} `;
}

/** The last string in `content`, which is the alternative text if there is one. */
function generatedText(element: Element, pseudo: string): string {
  return /"([^"]*)"$/.exec(supplied(window).getComputedStyle(element, pseudo).content)?.[1] ?? '';
}
