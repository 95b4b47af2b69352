import { hasBinding } from '../../src/expression/scan.js';
import { enclosingScope } from '../../src/template/analyse.js';
import { brandOf, type Brand } from '../../src/template/brand.js';
import { unshadowed } from '../../src/template/unshadowed.js';
import type { CollectionElement } from '../base/collection-element.js';
import type { Feature, Features } from '../base/features.js';
import { isMarker, UNSEEN } from '../base/marker.js';
import { takesChildren } from '../base/takes-children.js';
import type { NamedSpinnerFeatures } from '../spinner/spinner-feature.js';
import { isProse, ownTexts, textsOf } from './written-texts.js';

const OPTIONS = 'select, option, optgroup, hr';
const NAMES_ITEM = /@=?\{[^}]*\b(?:item|index)\b/;

/** A warning about a binding on or in one of our elements, with no template around it. */
export function strayBinding(element: Element): string | undefined {
  // The template around it has bound them, and what is there now is data.
  if (enclosingScope(element)) return undefined;
  const tag = `<${element.localName}>`;
  // A faulty `items` is an error already.
  const own = ownTexts(element).find((text) => /^@=?\{.*\}$/.test(text) && text !== element.getAttribute('items'));
  if (own)
    return `${own} on ${tag} is plain text. Put the element in the <template> of a <bind-view>, or set the property.`;
  const isView = brandOf(element) === 'view';
  // Other children may be what a server printed, and a template around a user's text would run it as code.
  const isAuthors = (text: string): boolean => hasBinding(text) && (isView || NAMES_ITEM.test(text));
  for (const node of writtenChildren(element)) {
    if (/^(?:header|face|fallback)$/.test((node as Element).slot) || isContent(element, node)) continue;
    const text = textsOf(node, (inner) => isProse(inner) && !brandOf(inner)).find(isAuthors);
    const slot = isView ? '' : ' slot="item"';
    if (text) return `${text.trim()} in ${tag} is plain text. Put <template${slot}> around the markup.`;
  }
  return undefined;
}

/** A warning about children that the element makes no rows, pages or options of. */
export function strayChildren(element: Element): string | undefined {
  const brand = brandOf(element)!;
  if (brand === 'view') return undefined;
  const isStray = (node: Node): boolean =>
    isElement(node) && !node.slot && !unshadowed(node).matches(`${UNSEEN}, [hidden]`) && !isContent(element, node);
  const stray = writtenChildren(element).find(isStray) as Element | undefined;
  return stray && `<${element.localName}> makes no ${adviceFor(brand, stray)}`;
}

function adviceFor(brand: Brand, child: Element): string {
  const tag = `<${child.localName}>`;
  const fallback = 'Write slot="fallback" on children that stand in until the items arrive.';
  if (brand === 'list') return `rows of its child ${tag}. Give it the data as items or src. ${fallback}`;
  const conflict = `of its child ${tag} while it has items, src or an item template. Remove those to use the children.`;
  if (brand === 'pager') return `page ${conflict} ${fallback}`;
  if (child.matches(OPTIONS)) return `options ${conflict}`;
  return `option of its child ${tag}. Write a <select> or <option>s as its children, or give it items.`;
}

/** The children before the marker. What the element has rendered is data. */
function writtenChildren(element: Element): Node[] {
  const nodes = [...element.childNodes];
  const end = nodes.findIndex(isMarker);
  return end < 0 ? nodes : nodes.slice(0, end);
}

/** Whether a child is a page or an option, as it is while nothing else gives the element items. */
function isContent(element: Element, node: Node): boolean {
  const lacksItems = takesChildren(element as CollectionElement);
  if (brandOf(element) !== 'spinner') return brandOf(element) === 'pager' && lacksItems;
  const { named } = (element as CollectionElement)['features'] as Features<Feature, NamedSpinnerFeatures>;
  return (lacksItems || !!named['spinner-select']?.isActive) && isElement(node) && node.matches(OPTIONS);
}

function isElement(node: Node): node is Element {
  return node.nodeType === Node.ELEMENT_NODE;
}
