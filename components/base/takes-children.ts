import { childTemplates } from '../../src/template/content.js';
import type { CollectionElement } from './collection-element.js';

/**
 * Whether nothing else gives an element its items, so that its children may be its pages or options. `own` are the items
 * that were made from those children.
 */
export function takesChildren<T>(
  host: CollectionElement<T>,
  templates?: readonly HTMLTemplateElement[],
  own?: unknown,
): boolean {
  if ((host.items && host.items !== own) || host.src || host.itemBinding) return false;
  return !(templates ?? childTemplates(host)).some(({ slot }) => !slot || slot === 'item');
}
