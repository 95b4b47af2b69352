import '../../src/items/built-ins.js';
import { inverseAdapters } from '../../src/template/adapters.js';
import { camelCase } from '../../src/template/attribute-spec.js';
import { BRAND, brandOf, type Brand } from '../../src/template/brand.js';
import { writeReadOnlyAsAttributes } from './read-only-properties.js';

type BrandedClass = CustomElementConstructor & { readonly [BRAND]: Brand };

/** Registers a tag, unless a second copy of the package already has, and its two-way attributes with their event. */
export function defineElement(element: BrandedClass, event = '', twoWay: string[] = []): void {
  const brand = element[BRAND];
  for (const attribute of twoWay) {
    inverseAdapters.addBuiltIn({
      attribute,
      event,
      accepts: (target) => brandOf(target) === brand,
      read: (target) => Reflect.get(target, camelCase(attribute)),
    });
  }
  writeReadOnlyAsAttributes(element.prototype);
  const tag = `bind-${brand}`;
  if (globalThis.customElements && !customElements.get(tag)) customElements.define(tag, element);
}
