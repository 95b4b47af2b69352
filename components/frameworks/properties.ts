import { ReactiveElement } from '@lit/reactive-element';
import { isSettable } from '../base/read-only-properties.js';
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
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(from))) {
      if (isSettable(descriptor)) names.add(name);
    }
  }
  return [...names].map((name) => ({ name, type: elementClass.elementProperties.get(name)?.type }));
}

const samples = new Map<string, Element>();

/**
 * React and Vue assign a prop to any member that has its name, which throws for a getter and replaces a method or an
 * internal field. For a prop that is none of the element's properties, this says whether it must be made an attribute.
 */
export function clashesWithMember({ tag }: Description, name: string): boolean {
  // A server prints only attributes.
  if (!globalThis.document) return false;
  if (!samples.has(tag)) samples.set(tag, document.createElement(tag));
  if (!(name in samples.get(tag)!)) return false;
  for (let from = HTMLElement.prototype; from; from = Object.getPrototypeOf(from)) {
    if (Object.getOwnPropertyDescriptor(from, name)?.set) return false;
  }
  return true;
}

/** `item-click` and `itemClick` both give `onItemClick`. */
export function prefixed(prefix: string, name: string): string {
  return prefix + name.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
}
