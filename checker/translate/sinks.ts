// The run time's refusals, asked with a stand-in for the element.
import { camelCase } from '../../src/template/attribute-spec.js';
import { checkContent, checkElement, checkName } from '../../src/template/sinks.js';
import type { Context } from './context.js';
import type { Range } from './excerpt.js';
import type { Attribute, Tag } from './markup.js';

function standIn(tag: Tag, localName = tag.name): Element {
  return { localName, hasAttribute: (name: string) => tag.attributes.has(name) } as Element;
}

export function mayBindContent(context: Context, tag: Tag, range: Range): boolean {
  return context.passes(range, () => checkContent(standIn(tag)));
}

export function mayBindAttribute(context: Context, tag: Tag, { name, nameRange }: Attribute): boolean {
  return context.passes(nameRange, () => {
    checkElement(standIn(tag));
    if (name === 'unsafe-html' || name === 'items') checkContent(standIn(tag));
    const target = name.startsWith('prop-') ? camelCase(name.slice('prop-'.length)) : name;
    if (!tag.name.includes('-')) return checkName(standIn(tag), target);
    // Only a browser knows whether a name such as `online` is a handler or a property of somebody's element.
    const mayBeProperty = /^on[a-z]/i.test(target) && !context.environment.elements.has(tag.name);
    if (!mayBeProperty) checkName(standIn(tag, 'div'), target);
  });
}
