import { registerBuiltIns } from '../../src/items/built-ins.js';
import { inverseAdapters } from '../../src/template/adapters.js';
import { camelCase } from '../../src/template/attribute-spec.js';

/** Registers a tag, unless a second copy of the package already has, and its two-way attributes with their event. */
export function defineElement(tag: string, element: CustomElementConstructor, event = '', twoWay: string[] = []): void {
  registerBuiltIns();
  for (const attribute of twoWay) {
    inverseAdapters.add({
      attribute,
      selector: tag,
      event,
      read: (target) => Reflect.get(target, camelCase(attribute)),
    });
  }
  if (globalThis.customElements && !customElements.get(tag)) customElements.define(tag, element);
}
