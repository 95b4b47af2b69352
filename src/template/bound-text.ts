import { compile, type Expression } from '../expression/compile.js';
import { fail } from '../expression/error.js';
import { scan } from '../expression/scan.js';
import { toText } from './conversions.js';
import type { Part, PartSpec } from './part.js';

/** Text or an attribute value with bindings in it, compiled. */
export interface BoundText {
  source: string;
  /** The expression, if the text is one binding and nothing else. */
  expression?: Expression;
  /** Whether reading it again is cheap and makes no fresh object. */
  simple: boolean;
  /** The value of a lone binding, or else the text. A failing binding is reported and counts as undefined. */
  read(part: Part): unknown;
}

export type BoundAttribute = [attribute: Attr, text: BoundText];

/** The start of one spec for several attributes. */
export function jointSpec(attributes: BoundAttribute[]): PartSpec {
  return {
    source: attributes.map(([, text]) => text.source).join(' '),
    solo: attributes.some(([, text]) => !text.simple),
  };
}

/** Returns undefined for text without a binding. Throws for one that is malformed. */
export function compileText(source: string): BoundText | undefined {
  const pieces = scan(source)?.map((piece) => {
    if (typeof piece === 'string') return piece;
    const expression = compile(piece);
    const read = (part: Part): unknown => {
      try {
        return expression.evaluate(part.view);
      } catch (error) {
        return part.report(error, piece.source);
      }
    };
    return { source: piece.source, expression, simple: expression.simple, read };
  });
  if (!pieces) return undefined;
  if (pieces.length === 1 && typeof pieces[0] !== 'string') return pieces[0];
  const holes = pieces.filter((piece) => typeof piece !== 'string');
  if (holes.some((hole) => hole.expression.assign)) {
    fail('A two-way binding is mixed with text', 'Make it the whole value of an attribute.');
  }
  return {
    source: source.trim(),
    simple: holes.every((hole) => hole.simple),
    read(part) {
      let text = '';
      for (const piece of pieces) text += typeof piece === 'string' ? piece : toText(piece.read(part));
      return text;
    },
  };
}

/** For attributes such as `when` and `on-click`, which take one expression. */
export function compileLone(source: string): BoundText & { expression: Expression } {
  const text = compileText(source.trim());
  if (!text?.expression || text.expression.assign) {
    fail('Expected one binding', 'Write the whole value as @{…}.');
  }
  return text as BoundText & { expression: Expression };
}
