// HTML as the browser parses it, with every name and value tied to its place in the file.
import { parse, parseFragment, type DefaultTreeAdapterTypes as Parsed } from 'parse5';
import { decoded, rangeOf, slice, type Excerpt, type Range } from './excerpt.js';

export interface Attribute {
  name: string;
  nameRange: Range;
  value: Excerpt;
  quoted: boolean;
}

export interface Tag {
  kind: 'tag';
  name: string;
  range: Range;
  nameRange: Range;
  attributes: Map<string, Attribute>;
  /** For a template, its content. */
  children: Markup[];
}

export type Markup = Tag | { kind: 'text' | 'comment'; range: Range; value: Excerpt };

const RAW_TEXT = /^(?:script|style|xmp|iframe|noembed|noframes|plaintext)$/;
const LONGEST_REFERENCE = 40;
const OPTIONS = { sourceCodeLocationInfo: true, scriptingEnabled: false };

export function parsePage(source: Excerpt): Markup[] {
  return childrenOf(parse(source.text, OPTIONS), source);
}

export function parseTemplateContent(source: Excerpt): Markup[] {
  return childrenOf(parseFragment(source.text, OPTIONS), source);
}

export function textOf(tag: Tag, attribute: string): string | undefined {
  return tag.attributes.get(attribute)?.value.text;
}

/** Whether a server or a framework replaces the value before the element sees it. */
export function isPlaceholder({ value, quoted }: Attribute): boolean {
  return /\{[{%]|<[%?]|\$\{/.test(value.text) || (!quoted && value.text.startsWith('{'));
}

export function childTags(tag: Tag): Tag[] {
  return tag.children.filter((child) => child.kind === 'tag');
}

export function descendants(nodes: Markup[]): Tag[] {
  return nodes.flatMap((node) => (node.kind === 'tag' ? [node, ...descendants(node.children)] : []));
}

function childrenOf(parent: Parsed.ParentNode, source: Excerpt): Markup[] {
  const decoding = RAW_TEXT.test(parent.nodeName) ? 'none' : 'text';
  return ('content' in parent ? parent.content : parent).childNodes.flatMap((node): Markup[] => {
    const { startOffset = 0, endOffset = 0 } = node.sourceCodeLocation ?? {};
    const range = rangeOf(source, startOffset, endOffset);
    if ('tagName' in node) {
      const nameRange = rangeOf(source, startOffset + 1, startOffset + 1 + node.tagName.length);
      const attributes = attributesOf(node, source, nameRange);
      return [{ kind: 'tag', name: node.tagName, range, nameRange, attributes, children: childrenOf(node, source) }];
    }
    const raw = slice(source, textStart(source.text, startOffset), endOffset);
    if ('value' in node) return [{ kind: 'text', range, value: decoded(raw, node.value, decoding) }];
    return 'data' in node ? [{ kind: 'comment', range, value: decoded(raw, node.data, 'none') }] : [];
  });
}

/** After white space that it dropped, the parser gives the last unit of a reference or an emoji as a text's start. */
function textStart(text: string, reported: number): number {
  const before = text.slice(Math.max(0, reported - LONGEST_REFERENCE), reported);
  return reported - (/&#?\w*$|[\ud800-\udbff]$/.exec(before)?.[0].length ?? 0);
}

function attributesOf(element: Parsed.Element, source: Excerpt, tagRange: Range): Map<string, Attribute> {
  const attributes = new Map<string, Attribute>();
  for (const { prefix, name: localName, value: text } of element.attrs) {
    const name = prefix ? `${prefix}:${localName}` : localName;
    const location = element.sourceCodeLocation?.attrs?.[name.toLowerCase()];
    if (!location) {
      // The parser copied it from another tag, as it does for a second <body>.
      attributes.set(name, { name, nameRange: tagRange, value: { text, at: () => tagRange.start }, quoted: true });
      continue;
    }
    const nameEnd = location.startOffset + name.length;
    // The parser's own end is wrong for a value that the next attribute follows without a space.
    const equals = /\s*=\s*(["']?)/y;
    equals.lastIndex = nameEnd;
    const [opening = '', quote = ''] = equals.exec(source.text) ?? [];
    const start = nameEnd + opening.length;
    const end = quote ? source.text.indexOf(quote, start) : Math.max(start, location.endOffset);
    const value = decoded(slice(source, start, end), text, 'attribute');
    attributes.set(name, { name, nameRange: rangeOf(source, location.startOffset, nameEnd), value, quoted: !!quote });
  }
  return attributes;
}
