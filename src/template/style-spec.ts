import type { BoundText } from './bound-text.js';
import { toText } from './conversions.js';
import type { Part, PartSpec } from './part.js';

// Styles go through the CSSOM, which a strict `style-src` allows, and never replace the whole attribute, which other
// bindings and the list's own positioning share.

let parser: CSSStyleDeclaration | undefined;

function styleOf(part: Part): CSSStyleDeclaration {
  return (part.node as HTMLElement).style;
}

/** `style-color="@{…}"`. The value cannot reach another property. */
export function stylePropertySpec(name: string, text: BoundText): PartSpec {
  return {
    source: text.source,
    solo: !text.simple,
    read(part) {
      const value = text.read(part);
      return value === false ? '' : toText(value);
    },
    write(part, value) {
      // An invalid value is ignored, and must not leave the last one in place.
      if (typeof part.last === 'string') styleOf(part).removeProperty(name);
      const [plain, important] = ((value ?? '') as string).split(/!(important)\s*$/);
      styleOf(part).setProperty(name, plain, important);
    },
  };
}

/** `style="@{…}"`: the value is a list of declarations. */
export function styleListSpec(text: BoundText): PartSpec {
  return {
    source: text.source,
    solo: !text.simple,
    read: (part) => toText(text.read(part)),
    write(part: Part<string[]>, value) {
      const style = styleOf(part);
      for (const name of part.state ?? []) style.removeProperty(name);
      parser ??= document.createElement('p').style;
      parser.cssText = (value ?? '') as string;
      part.state = [...parser];
      for (const name of part.state) {
        style.setProperty(name, parser.getPropertyValue(name), parser.getPropertyPriority(name));
      }
    },
  };
}

/** Splits `color: @{a}; top: 0` into names and values, at the semicolons outside bindings, strings and brackets. */
export function splitDeclarations(source: string): [name: string, value: string][] {
  const declarations = [''];
  let depth = 0;
  for (const token of source.match(/"[^"]*"|'[^']*'|[^]/g) ?? []) {
    if (token === '(' || token === '{') depth++;
    if (token === ')' || token === '}') depth--;
    if (token === ';' && depth === 0) declarations.push('');
    else declarations[declarations.length - 1] += token;
  }
  return declarations
    .filter((declaration) => declaration.trim())
    .map((declaration) => {
      const [, name = '', value = declaration] = /^\s*([\w-]+)\s*:([^]*)/.exec(declaration) ?? [];
      return [name, value.trim()];
    });
}
