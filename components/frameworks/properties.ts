import { ReactiveElement } from '@lit/reactive-element';
import type { Description } from './description.js';

/** One settable property of an element. */
export interface Property {
  readonly name: string;
  /** What its attribute is read as, such as `Boolean`. */
  readonly type: unknown;
}

/** Read from the class, so that a new property needs no mention here. */
export function propertiesOf({ type }: Description): Property[] {
  const elementClass = type as unknown as typeof ReactiveElement;
  // Reading this makes Lit create the accessors, which on a server nothing else may have done.
  void elementClass.observedAttributes;
  const names = new Set<string>();
  for (let from = type.prototype; from !== ReactiveElement.prototype; from = Object.getPrototypeOf(from)) {
    for (const [name, { set }] of Object.entries(Object.getOwnPropertyDescriptors(from))) if (set) names.add(name);
  }
  return [...names].map((name) => ({ name, type: elementClass.elementProperties.get(name)?.type }));
}

/** `item-click` and `itemClick` both give `onItemClick`. */
export function prefixed(prefix: string, name: string): string {
  return prefix + name.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
}
