// Bindings of our own elements that must be written again although their value is the same.
import { sameItems } from '../collections/same-items.js';
import type { BoundText } from './bound-text.js';
import { brandOf, declaredStates } from './brand.js';
import { UNSET, type Part, type PartSpec } from './part.js';
import { snapshot } from './snapshot.js';

/** The method by which an element learns that the items in its array may have been changed in place. */
export const REFRESH = Symbol();

/** An array that was changed in place is given to the element again. */
export function itemsSpec(text: BoundText, write: PartSpec['write']): PartSpec {
  return {
    source: text.source,
    solo: true,
    write,
    unchanged: ({ node }) => (node as { [REFRESH]?(): void })[REFRESH]?.(),
    read(part: Part<unknown[]>) {
      const items = text.read(part);
      if (Array.isArray(items) && !sameItems(items, part.state ?? [])) {
        part.state = items.concat();
        part.last = UNSET;
      }
      return items;
    },
  };
}

/** A choice that comes from another object, as in a recycled row, is a new choice: the old one must not be followed. */
export function ownAttributeReader(element: Element, name: string, { read, expression }: BoundText): BoundText['read'] {
  const brand = brandOf(element);
  return (part) => {
    // The element may be defined only after its template was analysed.
    const kind = declaredStates.get(brand)?.twoWay[name];
    if (kind !== 'choice' && kind !== 'choices') return read(part);
    const value = kind === 'choices' ? snapshot(read(part)) : read(part);
    const holder = value === undefined ? undefined : expression?.holder(part.view);
    if (holder !== part.state) part.last = UNSET;
    part.state = holder;
    return value;
  };
}
