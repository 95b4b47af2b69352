import '../../src/items/built-ins.js';
import { inverseAdapters } from '../../src/template/adapters.js';
import { camelCase } from '../../src/template/attribute-spec.js';
import { BRAND, brandOf, declaredStates, type Brand, type StateDeclaration } from '../../src/template/brand.js';
import { writeReadOnlyAsAttributes } from './read-only-properties.js';

type BrandedClass = CustomElementConstructor & { readonly [BRAND]: Brand };

/** Registers a tag, unless a second copy of the package already has, and the state that it declares. */
export function defineElement(element: BrandedClass, state?: StateDeclaration): void {
  const brand = element[BRAND];
  if (state) declaredStates.set(brand, state);
  for (const attribute in state?.twoWay) {
    inverseAdapters.addBuiltIn({
      attribute,
      event: state.event,
      accepts: (target) => brandOf(target) === brand,
      read: (target) => Reflect.get(target, camelCase(attribute)),
    });
  }
  writeReadOnlyAsAttributes(element.prototype);
  const tag = `bind-${brand}`;
  if (globalThis.customElements && !customElements.get(tag)) customElements.define(tag, element);
}
