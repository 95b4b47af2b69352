// Finds ``layout`…` `` in JavaScript and TypeScript.
import jsTokens from 'js-tokens';
import { unescape } from '../../src/expression/tokens.js';
import { rangeOf, slice, type Excerpt, type Range } from './excerpt.js';

export interface Layout {
  /** The range of the tag's name. */
  tag: Range;
  /** The type argument. */
  type: Excerpt | undefined;
  /** What stands between the backticks. Undefined if it has a `${}`, which the tag refuses. */
  content: Excerpt | undefined;
}

interface Token {
  type: string;
  value: string;
  start: number;
}

/** JavaScript has no type arguments, so there it is written in a comment. */
const TYPE_COMMENT = /^(\/\*+\s*<)([^]*)>\s*\*\/$/;
const ESCAPE = /\\(?:x[\da-f]{2}|u[\da-f]{4}|u\{(?:10|[\da-f])?[\da-f]{1,4}\}|\r\n|[^xu\d]|0(?!\d))|[^]/gi;
const MAX_TYPE_TOKENS = 2000;

export function findLayouts(script: Excerpt, jsx: boolean): Layout[] {
  if (!/\blayout\b/.test(script.text) || !script.text.includes('`')) return [];
  const aliases = [...script.text.matchAll(/\blayout\s+as\s+([\w$]+)/g)].map(([, name]) => name);
  const tokens: Token[] = [];
  let start = 0;
  for (const { type, value } of jsTokens(script.text, { jsx })) {
    const isBlank = /^(?:WhiteSpace|LineTerminatorSequence|\w+Comment)$/.test(type) && !TYPE_COMMENT.test(value);
    if (!isBlank) tokens.push({ type, value, start });
    start += value.length;
  }
  return tokens.flatMap(({ type, value }, index) => {
    const isTag = type === 'IdentifierName' && (value === 'layout' || aliases.includes(value));
    return (isTag && readLayout(script, tokens, index)) || [];
  });
}

function readLayout(script: Excerpt, tokens: Token[], index: number): Layout | undefined {
  const [tag, after] = [tokens[index], tokens[index + 1]];
  if (!after) return undefined;
  const comment = TYPE_COMMENT.exec(after.value);
  let type: Excerpt | undefined;
  let last = index;
  if (comment) {
    const start = after.start + comment[1].length;
    type = slice(script, start, start + comment[2].length);
    last++;
  } else if (after.value === '<') {
    last = closingBracket(tokens, index + 1) ?? index;
    type = slice(script, after.start + 1, tokens[last].start + tokens[last].value.length - 1);
  }
  const literal = tokens[last + 1];
  const isPlain = literal?.type === 'NoSubstitutionTemplate';
  if (!isPlain && literal?.type !== 'TemplateHead') return undefined;
  const content = isPlain
    ? cook(slice(script, literal.start + 1, literal.start + literal.value.length - 1))
    : undefined;
  return { tag: rangeOf(script, tag.start, tag.start + tag.value.length), type, content };
}

function closingBracket(tokens: Token[], opening: number): number | undefined {
  let depth = 0;
  for (let index = opening; index < Math.min(tokens.length, opening + MAX_TYPE_TOKENS); index++) {
    const { value } = tokens[index];
    if (/^<+$/.test(value)) depth += value.length;
    if (/^>+$/.test(value)) depth -= value.length;
    if (depth <= 0) return index;
  }
  return undefined;
}

/** The text of a template literal, with its escapes resolved. */
function cook(raw: Excerpt): Excerpt {
  if (!raw.text.includes('\\')) return raw;
  const offsets: number[] = [];
  const text = raw.text.replace(ESCAPE, (written, offset: number) => {
    const meant = unescape(written.replace('\\\r\n', '\\\n'));
    for (let i = 0; i < meant.length; i++) offsets.push(offset);
    return meant;
  });
  return { text, at: (index) => raw.at(offsets[index] ?? raw.text.length) };
}
