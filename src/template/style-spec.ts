import { sameItems } from '../collections/same-items.js';
import { compileText, type BoundText } from './bound-text.js';
import { toText } from './conversions.js';
import { replaceDeclarations, splitDeclarations, type Declaration } from './declarations.js';
import type { Part, PartSpec } from './part.js';

/**
 * One part for an element's bound `style` and `style-*` attributes, since a declaration can override another. It goes
 * through the CSSOM, which a strict `style-src` allows, and never replaces the whole attribute, which the list's own
 * positioning shares.
 */
export function styleSpec(attributes: [Attr, BoundText][]): PartSpec {
  const declarations = attributes.flatMap(([{ name, value }, text]): Declaration<BoundText | string>[] =>
    // Mixed text is split before its values are known, so that a value cannot add declarations.
    name !== 'style' || text.expression
      ? [[name.slice('style-'.length), text]]
      : splitDeclarations(value).map(([property, source]) => [property, compileText(source) ?? source]),
  );
  return {
    source: attributes.map(([, text]) => text.source).join(' '),
    solo: attributes.some(([, text]) => !text.simple),
    read(part) {
      const values = declarations.map(([, text]) => {
        const value = typeof text === 'string' ? text : text.read(part);
        return value === false ? '' : toText(value);
      });
      const { last } = part;
      return Array.isArray(last) && sameItems(values, last) ? last : values;
    },
    write(part: Part<Declaration[]>, values) {
      const all = ((values ?? []) as string[]).flatMap((value, i): Declaration[] =>
        declarations[i][0] ? [[declarations[i][0], value]] : splitDeclarations(value),
      );
      // At first, an empty value removes what the template's own `style` says.
      const old = part.state ?? all.filter(([, value]) => !value);
      part.state = all.filter(([name, value]) => name && value);
      replaceDeclarations((part.node as HTMLElement).style, old, part.state);
    },
  };
}
