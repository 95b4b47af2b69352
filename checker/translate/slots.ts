import type { Context } from './context.js';
import { rangeOf } from './excerpt.js';
import type { Host } from './host.js';
import { named, showsItems, variablesOf } from './manifest.js';
import { isPlaceholder, textOf, type Tag } from './markup.js';
import { didYouMean, nearMiss } from './spelling.js';

/** What a template is to its element. A `layout` has a name of the user's, by which an item binding chooses it. */
type Purpose = 'row' | 'layout' | 'status';

const WITHOUT_ITEM = /^(?:header|footer|empty|loading|error|fallback)$/;

export function purposeOf({ info }: Host, template: Tag): Purpose {
  const slot = textOf(template, 'slot') || 'item';
  // Each of our elements has placeholders, which are rows whose item is undefined.
  if (slot === 'item' || (info && slot === 'placeholder')) return 'row';
  const entry = named(info?.slots, slot);
  if (!entry) return 'layout';
  return WITHOUT_ITEM.test(slot) && !variablesOf(entry).includes('item') ? 'status' : 'row';
}

export function hasItemBinding({ tag }: Host): boolean {
  return tag.attributes.has('item-binding') || tag.attributes.has('prop-item-binding');
}

/** A custom element that is not ours may be a subclass of one, and so have any of their slots. */
function slotsOf({ environment }: Context, { tag, info }: Host): string[] {
  if (!tag.name.includes('-')) return ['item'];
  const elements = info ? [info] : [...environment.elements.values()].filter(showsItems);
  return [...new Set(elements.flatMap(({ slots = [] }) => slots.map(({ name }) => name)))];
}

/** Reports a slot that the element lacks, unless an item binding may choose the template by that name. */
export function checkSlot(context: Context, host: Host, template: Tag): void {
  const attribute = template.attributes.get('slot');
  if (!attribute || isPlaceholder(attribute) || purposeOf(host, template) !== 'layout') return;
  const slot = attribute.value.text;
  const { scripted, scripts } = context.surroundings;
  const isNamed =
    ['"', "'", '`'].some((quote) => scripts.includes(quote + slot + quote)) ||
    [...host.tag.attributes.values()].some(({ value }) => value.text === slot || value.text.includes(`'${slot}'`));
  const known = slotsOf(context, host);
  const meant = nearMiss(slot, known);
  const isDeclared = template.attributes.has('item-type') || template.attributes.has('variables-type');
  const mayBeChosen = isDeclared || hasItemBinding(host) || (scripted && !!host.info);
  if (known.includes(slot) || isNamed || (mayBeChosen && !meant)) return;
  const advice =
    didYouMean(meant) || ` It has ${known.join(', ')}. If an item binding chooses this template, give it an item-type.`;
  context.fault(rangeOf(attribute.value), `<${host.tag.name}> has no slot '${slot}'.${advice}`);
}
