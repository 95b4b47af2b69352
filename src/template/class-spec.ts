import { jointSpec, type BoundAttribute, type BoundText } from './bound-text.js';
import { toText } from './conversions.js';
import type { Part, PartSpec } from './part.js';

/** `class-done="@{…}"` on an element whose `class` is not bound. */
export function classToggleSpec(name: string, text: BoundText): PartSpec {
  return {
    source: text.source,
    solo: !text.simple,
    read: (part) => !!text.read(part),
    write({ node }, value) {
      const on = !!value;
      const element = node as Element;
      const classes = element.className;
      // Reading `classList` allocates, so it is left for elements that have other classes, and for SVG, whose
      // `className` is an object.
      if (classes && classes !== name) element.classList.toggle(name, on);
      else if (on !== (classes === name)) element.className = on ? name : '';
    },
  };
}

/** One part for a bound `class` and the `class-*` beside it. A class is there while any of them asks for it. */
export function classListSpec(attributes: BoundAttribute[]): PartSpec {
  const classesOf = ([{ name }, text]: BoundAttribute, part: Part): string => {
    const value = text.read(part);
    if (!value) return '';
    return name === 'class' ? toText(value) : name.slice('class-'.length);
  };
  return {
    ...jointSpec(attributes),
    read: (part) => attributes.map((attribute) => classesOf(attribute, part)).join(' '),
    write({ node, last }, value) {
      const tokens = (text: unknown): string[] => (typeof text === 'string' && text.match(/\S+/g)) || [];
      for (const token of tokens(last)) (node as Element).classList.remove(token);
      for (const token of tokens(value)) (node as Element).classList.add(token);
    },
  };
}
