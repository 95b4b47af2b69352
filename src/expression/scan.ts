import { fail } from './error.js';
import { checkLimit, MAX_LENGTH } from './limits.js';
import { matchAt, unescape } from './tokens.js';

export interface Hole {
  /** The whole text, such as `@{item.a, default=x}`. */
  source: string;
  twoWay: boolean;
  expression: string;
  fallback: string | undefined;
}

const OPENING = /@=?\{/g;
/** A quoted string, or else bare text, in which a quote is an ordinary character. */
const DEFAULT = /,\s*default\s*=(?:\s*(['"`])((?:\\[^]|(?!\1)[^\\])*)\1\s*|([^}]*))\}/y;

export function hasBinding(text: string): boolean {
  return !!matchAt(OPENING, text, 0);
}

/** Splits text into bindings and the non-empty text between them. Undefined if it holds no binding. */
export function scan(text: string): (string | Hole)[] | undefined {
  const parts: (string | Hole)[] = [];
  let end = 0;
  for (let match; (match = matchAt(OPENING, text, end));) {
    const hole = readHole(text.slice(match.index, match.index + MAX_LENGTH + 1), match[0].length);
    checkLimit(hole.source.length, MAX_LENGTH, 'characters');
    parts.push(text.slice(end, match.index), hole);
    end = match.index + hole.source.length;
  }
  return end ? [...parts, text.slice(end)].filter(Boolean) : undefined;
}

function readHole(text: string, start: number): Hole {
  const closers = ['}'];
  for (let at = start; at < text.length; at++) {
    const char = text[at]!;
    const closer = closers.at(-1);
    const tail = closers.length === 1 && matchAt(DEFAULT, text, at);
    if (char === closer) closers.pop();
    else if (closer === '}') {
      if (char === '{') closers.push('}');
      else if ('\'"`'.includes(char)) closers.push(char);
    } else if (char === '\\') at++;
    else if (closer === '`' && text.startsWith('${', at)) {
      closers.push('}');
      at++;
    }
    if (tail || !closers.length) {
      return {
        source: text.slice(0, at + (tail ? tail[0].length : 1)),
        twoWay: text[1] === '=',
        expression: text.slice(start, at),
        fallback: tail ? (tail[3]?.trim() ?? unescape(tail[2]!)) : undefined,
      };
    }
  }
  checkLimit(text.length, MAX_LENGTH, 'characters');
  return fail(`Missing ${closers.pop()}`, `To show "@{" as text, write @{'@{'}.`);
}
