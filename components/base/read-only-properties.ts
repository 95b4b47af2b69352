import { ReactiveElement } from '@lit/reactive-element';

const attributeSetters = new WeakSet<object>();

/**
 * React assigns every prop whose name a custom element has, so `form="order"` would throw on the getter `form`.
 * This gives each read-only property a setter that writes the attribute, as React does for a `<select>`.
 */
export function writeReadOnlyAsAttributes(prototype: object): void {
  for (let from = prototype; from instanceof ReactiveElement; from = Object.getPrototypeOf(from)) {
    for (const [name, { get, set }] of Object.entries(Object.getOwnPropertyDescriptors(from))) {
      if (!get || set) continue;
      function setAttribute(this: Element, value: unknown): void {
        if (value == null) this.removeAttribute(name);
        else this.setAttribute(name, value as string);
      }
      attributeSetters.add(setAttribute);
      Object.defineProperty(from, name, { set: setAttribute });
    }
  }
}

/** Whether an accessor has a setter other than those. */
export function isSettable({ set }: PropertyDescriptor): boolean {
  return !!set && !attributeSetters.has(set);
}
