import { sameItems } from '../collections/same-items.js';
import { compileText, jointSpec, type BoundAttribute, type BoundText } from './bound-text.js';
import { toText } from './conversions.js';
import {
  parseDeclaration,
  replaceDeclarations,
  splitDeclarations,
  splitName,
  type Declaration,
  type Parsed,
} from './declarations.js';
import type { Part, PartSpec } from './part.js';

/** A piece of a style, and the declarations that its text stands for. */
interface Piece {
  text: BoundText | string;
  declare(value: string): Declaration[];
}

function property(name: string, text: Piece['text']): Piece {
  return { text, declare: (value) => [[name, value]] };
}

function list(text: BoundText): Piece {
  return { text, declare: (value) => splitDeclarations(value).map(splitName) };
}

/** `style` is split before its values are known, so that only a binding that stands alone can add declarations. */
function piecesOf([{ name, value }, whole]: BoundAttribute): Piece[] {
  if (name !== 'style') return [property(name.slice('style-'.length), whole)];
  if (whole.expression) return [list(whole)];
  return splitDeclarations(value).map((source) => {
    const [literal, rest] = splitName(source);
    const text = compileText(rest);
    if (literal) return property(literal, text ?? rest);
    return text?.expression ? list(text) : { text: text ?? rest, declare: (filled) => [splitName(filled)] };
  });
}

/**
 * One part for an element's bound `style` and `style-*` attributes, since a declaration can override another. It goes
 * through the CSSOM, which a strict `style-src` allows, and never replaces the whole attribute, which the list's own
 * positioning shares.
 */
export function styleSpec(attributes: BoundAttribute[]): PartSpec {
  const pieces = attributes.flatMap(piecesOf);
  return {
    ...jointSpec(attributes),
    read(part) {
      const values = pieces.map(({ text }) => {
        const value = typeof text === 'string' ? text : text.read(part);
        return value === false ? '' : toText(value);
      });
      const { last } = part;
      return Array.isArray(last) && sameItems(values, last) ? last : values;
    },
    write(part: Part<Parsed[][]>, next) {
      const { style } = part.node as HTMLElement;
      const { last, state: old } = part;
      const values = (next ?? []) as string[];
      const parsed = values.map((value, i) =>
        value === (last as string[] | undefined)?.[i] ? old![i] : pieces[i].declare(value).map(parseDeclaration),
      );
      // A binding has the say over its property from the start, whatever the template's own `style` holds.
      if (!old) for (const { name, longhands } of parsed.flat()) if (longhands.length === 0) style.removeProperty(name);
      replaceDeclarations(style, old?.flat() ?? [], (part.state = parsed).flat());
    },
  };
}
