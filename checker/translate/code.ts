// Generated TypeScript, in pieces that remember which part of the file they stand for.
import type { Range } from './excerpt.js';

/** What a piece checks, where the compiler's message needs rewording to make sense in a template. */
export type Role = 'variable' | 'spellings' | 'listener' | 'writable' | 'written-back' | 'item-type' | 'any-type';

interface Piece extends Range {
  text: string;
  role?: Role;
}

/** A plain string is scaffolding: whatever the compiler says about it is dropped. */
export type Code = string | Piece | Code[];

/** Ties a stretch of generated text to a range of the file. A message belongs to the span in which it starts. */
export interface Span extends Range {
  generatedStart: number;
  generatedEnd: number;
  role?: Role;
}

/** The name under which generated code imports vocabulary.d.ts. */
export const $ = '$bind';
/** The name of a value of the type `any`. */
export const ANY = '$any';

export function mapped({ start, end }: Range, text: string, role?: Role): Code {
  return { start, end, text, role };
}

/** A call of the vocabulary that stands for a range, so that a message about its result is reported there. */
export function call(range: Range, name: string, args: Code[], role?: Role): Code {
  return [mapped(range, `${$}.${name}(`, role), joined(args), mapped(range, ')', role)];
}

/** A call of the vocabulary that stands for nothing in the file. */
export function unmappedCall(name: string, ...args: Code[]): Code {
  return [`${$}.${name}(`, joined(args), ')'];
}

/** A generic type of the vocabulary. */
export function type(name: string, ...args: Code[]): Code {
  return [`${$}.${name}<`, joined(args), '>'];
}

/** The type of a constant, or of one of its properties. */
export function typeOf(reference: Code): Code {
  return ['typeof ', reference];
}

export function joined(items: Code[]): Code {
  return items.map((item, index) => (index ? [', ', item] : item));
}

/** A string literal. It has no character that could end a line, or the comment that holds a type in JavaScript. */
export function quoted(text: string): string {
  if (/^[\w -]*$/.test(text)) return `"${text}"`;
  return JSON.stringify(text).replace(/[^ -~]|\*/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The same code as scaffolding, for an expression that is needed twice and must be reported once. */
export function asScaffolding(code: Code): string {
  return print(code).text;
}

export function print(code: Code): { text: string; spans: Span[] } {
  const spans: Span[] = [];
  let text = '';
  const add = (part: Code): void => {
    if (typeof part === 'string') text += part;
    else if (Array.isArray(part)) part.forEach(add);
    else {
      const { start, end, role } = part;
      spans.push({ start, end, role, generatedStart: text.length, generatedEnd: text.length + part.text.length });
      text += part.text;
    }
  };
  add(code);
  return { text, spans };
}
