import { supplied } from '../../src/template/supplied.js';
import { setAttribute } from './set-attribute.js';

/** Builds a piece of a shadow tree. It parses no markup, so it needs no Trusted Types policy. */
export function createElement(
  tag: string,
  attributes: Record<string, string | number | undefined> = {},
  ...children: Node[]
): HTMLElement {
  const element = supplied(document.createElement(tag));
  for (const [name, value] of Object.entries(attributes)) setAttribute(element, name, value);
  element.append(...children);
  return element;
}

export function createSlots(...names: string[]): HTMLElement[] {
  return names.map((name) => createElement('slot', { name }));
}
