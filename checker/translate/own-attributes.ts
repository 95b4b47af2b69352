// The names and the written values of our elements' attributes, checked against the manifest.
import { isName } from '../../src/expression/tokens.js';
import { quoted, type, typeOf, type Code } from './code.js';
import type { Context } from './context.js';
import { rangeOf } from './excerpt.js';
import type { Host } from './host.js';
import { alternativesOf, named, propertiesOf, wordsOf } from './manifest.js';
import { childTags, isPlaceholder, type Attribute, type Tag } from './markup.js';
import { propertyOf } from './reads.js';
import { didYouMean, nearMiss } from './spelling.js';

/** Names that are right on any element, although one of ours may be a letter away. */
const COMMON = ['itemid', 'itemtype', 'label', 'for', 'role', 'ref', 'slot', 'part'];

export function checkOwnAttribute(
  context: Context,
  host: Host,
  attribute: Attribute,
  isBound: boolean,
  inTemplate: boolean,
): void {
  const { name, nameRange, value } = attribute;
  const info = host.info!;
  const kebabCase = (text: string): string => text.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const known = [...(info.attributes ?? []), ...propertiesOf(info)].map((entry) => kebabCase(entry.name));
  // Any other attribute may be an adapter's, a framework's or a hook for CSS, so only a near miss is reported.
  const meant =
    /^[a-z-]+$/.test(name) && !isPlaceholder(attribute) && nearMiss(name, [...known, 'item-type', 'variables-type']);
  if (meant && !COMMON.includes(name)) {
    context.fault(nameRange, `<${info.tagName}> has no attribute '${name}'.${didYouMean(meant)}`);
  }
  if (isBound && !inTemplate && known.includes(name) && /^@=?\{/.test(value.text)) {
    context.fault(rangeOf(value), 'A binding works only inside a template. Put the element in a <bind-view>.');
  }

  const entry = named(info.attributes, name);
  if (!entry || isBound || !value.text || isPlaceholder(attribute)) return;
  const words = wordsOf(entry);
  const declared = alternativesOf(entry).join('|');
  const refuse = (advice: string): void =>
    context.fault(rangeOf(value), `'${value.text}' is not a value of '${name}'. ${advice}`);
  if (words && !words.includes(value.text)) refuse(`Use ${words.map((word) => `'${word}'`).join(' or ')}.`);
  if (declared === 'number' && Number.isNaN(Number(value.text))) refuse('Use a number.');
  if (declared === 'boolean' && value.text === 'false') refuse('Any value turns it on, so leave the attribute out.');
  const property = named(propertiesOf(info), entry.fieldName ?? '');
  if (property?.type?.text.includes('ItemGetter')) checkItemPath(context, host, attribute);
}

/**
 * Checks each `<th data-sort>` under `parent` against the items. Only a list with a `sort` is checked, since a page may use
 * that attribute for sorting of its own.
 */
export function checkSortPaths(context: Context, host: Host, parent: Tag): void {
  if (!host.tag.attributes.has('sort')) return;
  for (const tag of childTags(parent)) {
    const attribute = tag.attributes.get('data-sort');
    if (tag.name !== 'th' && tag.name !== 'td') checkSortPaths(context, host, tag);
    else if (tag.name === 'th' && attribute && !isPlaceholder(attribute)) checkItemPath(context, host, attribute);
  }
}

/** For an attribute such as `item-key="user.id"`. */
export function checkItemPath(context: Context, { item }: Host, { value }: Attribute): void {
  const keys = value.text.split('.');
  if (!item || !keys.every(isName)) return;
  const { block } = context;
  let reference: Code = block.declare(item);
  let offset = 0;
  for (const text of keys) {
    const name = { text, ...rangeOf(value, offset, offset + text.length) };
    reference = propertyOf(block.declare(type('Having', typeOf(reference), quoted(text))), name, context);
    offset += text.length + 1;
  }
  block.add(reference);
}
