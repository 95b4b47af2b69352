// An element as the host of templates: which items and variables it gives them.
import { hasBinding } from '../../src/expression/scan.js';
import { readBindings } from './bindings.js';
import { $, asScaffolding, quoted, type, unmappedCall } from './code.js';
import type { Context } from './context.js';
import { rangeOf } from './excerpt.js';
import { valueOf, wrappedTypeOf } from './expressions.js';
import { jsonType } from './json-type.js';
import { showsItems, type ElementInfo } from './manifest.js';
import { childTags, textOf, type Tag } from './markup.js';
import { readSamples } from './samples.js';
import type { Scope } from './scope.js';
import { mayBindAttribute } from './sinks.js';
import { checkOverlap, checkWritable } from './two-way.js';

export interface Host {
  tag: Tag;
  /** Set for one of our elements. */
  info?: ElementInfo;
  /** Whether it repeats its templates for items. */
  repeats: boolean;
  /** The type of an item, if that is known. */
  item?: string;
  /** Whether that type was only read off some JSON. */
  sampled?: boolean;
  /** The type of its variables or extras, if that is known. */
  variables?: string;
  /** The bound attribute that gave one of these types, and has been checked. */
  checkedAttribute?: string;
}

/** The type in an `item-type` or `variables-type` attribute. */
export function declaredType(context: Context, tag: Tag, name: string): string | undefined {
  const attribute = tag.attributes.get(name);
  if (!attribute) return undefined;
  if (attribute.value.text.trim()) return context.writtenType(attribute.value);
  context.fault(attribute.nameRange, `'${name}' needs a type, such as import('./model.js').Model.`);
  return undefined;
}

export function readHost(context: Context, tag: Tag, scope: Scope | undefined): Host {
  const info = context.environment.elements.get(tag.name);
  const host: Host = { tag, info, repeats: info ? showsItems(info) : !!scope && takesItemsAdapter(tag) };
  if (!info && !host.repeats) return host;
  host.variables = declaredType(context, tag, 'variables-type');
  const inferred = scope && readSource(context, host, scope);
  if (!host.repeats) return { ...host, variables: host.variables ?? inferred };

  const declared = declaredType(context, tag, 'item-type');
  if (declared && inferred) {
    checkOverlap(context.block, rangeOf(tag.attributes.get('items')!.value), declared, inferred, 'item-type');
  }
  const samples = info && !host.checkedAttribute ? readSamples(context, tag) : undefined;
  const item = declared ?? inferred;
  const sampled = !item && samples ? jsonType(samples) : 'any';
  return sampled === 'any' ? { ...host, item } : { ...host, item: context.block.alias(sampled), sampled: true };
}

export function elementType({ tag, info, repeats, item = 'any' }: Host): string {
  if (info) return `${$}.api.${info.name}${repeats ? `<${item}>` : ''}`;
  return asScaffolding(type('ElementNamed', quoted(tag.name)));
}

function takesItemsAdapter(tag: Tag): boolean {
  const isItemTemplate = (child: Tag): boolean => child.name === 'template' && textOf(child, 'slot') === 'item';
  return hasBinding(textOf(tag, 'items') ?? '') && (!tag.name.includes('-') || childTags(tag).some(isItemTemplate));
}

/** Checks the bound `items`, or a view's bound `variables`. Returns the type of an item, or of the variables. */
function readSource(context: Context, host: Host, scope: Scope): string | undefined {
  const attribute = host.tag.attributes.get(host.repeats ? 'items' : 'variables');
  if (!attribute || !hasBinding(attribute.value.text)) return undefined;
  host.checkedAttribute = attribute.name;
  const binding = mayBindAttribute(context, host.tag, attribute) && readBindings(context, attribute.value, scope);
  if (!binding || !scope.object) return undefined;
  const { block } = scope;
  const { syntax, twoWay } = binding;
  if (twoWay) checkWritable(syntax, scope);
  if (host.repeats && syntax.kind === 'array' && syntax.items.every(({ kind }) => kind === 'literal')) {
    return `typeof ${block.constant(unmappedCall('oneOf', ...syntax.items.map((item) => valueOf(item, scope))))}`;
  }
  const value = type('Value', wrappedTypeOf(syntax, scope));
  block.add(unmappedCall(host.repeats ? (host.info ? 'ownItems' : 'items') : 'variables', block.ofType(value, syntax)));
  return block.alias(host.repeats ? type('ItemOf', value) : value);
}
