import { decodeHTML, decodeHTMLAttribute } from 'entities/decode';
import { matchAt } from '../../src/expression/tokens.js';

/** Offsets in the file that is being checked, in UTF-16 code units. */
export interface Range {
  start: number;
  end: number;
}

/** Text as the run time gets it, with the way back to where each character stands in the file. */
export interface Excerpt {
  text: string;
  /** The offset in the file of `text[index]`. For `text.length`, that of the end. */
  at(index: number): number;
}

/** How the HTML parser treats character references in a piece of markup. */
type Decoding = 'text' | 'attribute' | 'none';

const REFERENCE = /&#?\w+[;=]?/y;
const DROPPED_TAG = /<!\[CDATA\[|<[^>]*>/y;

export function wholeFile(text: string): Excerpt {
  return { text, at: (index) => index };
}

export function slice({ text, at }: Excerpt, start: number, end = text.length): Excerpt {
  return { text: text.slice(start, end), at: (index) => at(start + index) };
}

export function trim(excerpt: Excerpt): Excerpt {
  const start = excerpt.text.length - excerpt.text.trimStart().length;
  return slice(excerpt, start, start + excerpt.text.trim().length);
}

export function rangeOf({ text, at }: Excerpt, start = 0, end = text.length): Range {
  return { start: at(start), end: at(end) };
}

/** `text` is what the HTML parser made of `raw`. The two are aligned only if a position is asked for. */
export function decoded(raw: Excerpt, text: string, decoding: Decoding): Excerpt {
  if (raw.text === text) return raw;
  let offsets: number[] | undefined;
  return { text, at: (index) => raw.at((offsets ??= align(raw.text, text, decoding))[index] ?? raw.text.length) };
}

/** For each character of `text`, its index in `raw`. */
function align(raw: string, text: string, decoding: Decoding): number[] {
  const offsets: number[] = [];
  let at = 0;
  while (offsets.length < text.length && at < raw.length) {
    const [written, meant] = unitAt(raw, at, decoding);
    if (text.startsWith(meant, offsets.length)) {
      for (let i = 0; i < meant.length; i++) offsets.push(at);
      at += written.length;
    } else {
      // The parser dropped this: a stray tag, or the first line break of a <pre>.
      at += (matchAt(DROPPED_TAG, raw, at)?.[0] ?? written).length;
    }
  }
  return [...offsets, at];
}

/** The character, line break or character reference at an index, and what it stands for. */
function unitAt(raw: string, at: number, decoding: Decoding): [written: string, meant: string] {
  const char = raw[at];
  if (char === '\r') return [raw[at + 1] === '\n' ? '\r\n' : char, '\n'];
  let written = char === '&' && decoding !== 'none' && matchAt(REFERENCE, raw, at)?.[0];
  if (!written) return [char, char];
  let meant = decoding === 'text' ? decodeHTML(written) : decodeHTMLAttribute(written);
  // A reference needs no semicolon, so the match may run on into ordinary text.
  while (meant.length > 1 && written.at(-1) === meant.at(-1))
    [written, meant] = [written.slice(0, -1), meant.slice(0, -1)];
  return [written, meant];
}
