// Engines word a JSON error differently, and WebKit gives no position. This finds it again, after `JSON.parse` failed.
import { matchAt } from '../expression/tokens.js';

export interface JsonFault {
  /** The offset in the text. */
  at: number;
  cause: string;
  remedy: string;
}

const SPACE = /[ \t\r\n]*/y;
/** Punctuation, a string, or in the group any other value. */
const TOKEN =
  // eslint-disable-next-line no-control-regex -- JSON forbids them in strings
  /[[\]{}:,]|"[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*)*"|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)(?![\w.-])/y;
/** A kind of token is its first character, or `0` for a number, boolean or null. These kinds start a value. */
const VALUE = '[{"0';

/** The first place at which `text` stops being JSON. */
export function findJsonFault(text: string): JsonFault {
  const closers: string[] = [];
  let expected = VALUE;
  for (let at = 0, previous = -1; ;) {
    at += matchAt(SPACE, text, at)![0].length;
    const token = matchAt(TOKEN, text, at);
    const kind = token?.[1] ? '0' : text[at];
    if (!token || !expected.includes(kind)) {
      const closes = kind === closers.at(-1);
      if (closes && text[previous] === ',') return { at: previous, cause: 'a trailing comma', remedy: 'Remove it' };
      const lacksComma = token && VALUE.includes(kind) && expected.startsWith(',');
      if (lacksComma) return { at, cause: 'a missing comma', remedy: 'Add it' };
      const [cause, remedy] = explain(text.slice(at, at + 20), !!token, closers.length === 0);
      return { at, cause, remedy };
    }
    if (kind === '[' || kind === '{') {
      closers.push(kind === '[' ? ']' : '}');
      expected = kind === '[' ? `${VALUE}]` : '"}';
    } else if (kind === ',' || kind === ':') {
      expected = kind === ',' && closers.at(-1) === '}' ? '"' : VALUE;
    } else if (kind === '"' && !expected.includes('0')) {
      expected = ':';
    } else {
      if (kind === closers.at(-1)) closers.pop();
      expected = closers.length > 0 ? `,${closers.at(-1)}` : '';
    }
    previous = at;
    at += token[0].length;
  }
}

/** `isToken` says that `rest` starts with valid JSON, in the wrong place, and `isOutside` that no bracket is open. */
function explain(rest: string, isToken: boolean, isOutside: boolean): [cause: string, remedy: string] {
  if (!rest) return ['an early end', 'Check that the file is complete'];
  const [word] = /^[\p{L}\d_$.+-]+|^[^]/u.exec(rest)!;
  if (/^(?:\/[/*]|#)/.test(rest)) return ['a comment', 'Remove it'];
  if (isOutside) return [`an unexpected ${word}`, 'Write one JSON value, or one to a line, and nothing else'];
  if (isToken) return [`an unexpected ${word}`, 'Check the brackets, commas and colons before it'];
  if (/^(?:-?Infinity|NaN|undefined|None|True|False)$/.test(word)) return [word, 'Write a number, true, false or null'];
  if (word === '"') return ['a malformed string', 'Close it, and escape its backslashes, tabs and line breaks'];
  if (/[\p{C}\s]/u.test(word)) return ['an invisible character', 'Remove it'];
  return [`an unexpected ${word}`, 'Put names and text in straight double quotes'];
}
