import type { BoundText } from './bound-text.js';
import { toText } from './conversions.js';
import type { Part, PartSpec } from './part.js';

const PREFIX = 'class-';

/** `class-done="@{…}"` on an element whose `class` is not bound. */
export function classToggleSpec(name: string, text: BoundText): PartSpec {
  return {
    source: text.source,
    solo: !text.simple,
    read: (part) => !!text.read(part),
    write({ node }, on) {
      const element = node as Element;
      const classes = element.getAttribute('class');
      // Reading `classList` allocates, so it is left for elements that have other classes.
      if (classes && classes !== name) element.classList.toggle(name, !!on);
      else if (!on !== !classes) element.setAttribute('class', on ? name : '');
    },
  };
}

/** One part for a bound `class` and the `class-*` beside it. A class is there while any of them asks for it. */
export function classListSpec(attributes: [Attr, BoundText][]): PartSpec {
  const classesOf = ([{ name }, text]: [Attr, BoundText], part: Part): string => {
    const value = text.read(part);
    return value ? name.slice(PREFIX.length) || toText(value) : '';
  };
  return {
    source: attributes.map(([, text]) => text.source).join(' '),
    solo: attributes.some(([, text]) => !text.simple),
    read: (part) => attributes.map((attribute) => classesOf(attribute, part)).join(' '),
    write({ node, last }, value) {
      const tokens = (text: unknown): string[] => (typeof text === 'string' && text.match(/\S+/g)) || [];
      for (const token of tokens(last)) (node as Element).classList.remove(token);
      for (const token of tokens(value)) (node as Element).classList.add(token);
    },
  };
}
