import { labelOf } from '../../src/items/item-label.js';
import type { Repeater } from '../../src/items/repeater.js';
import { brandOf } from '../../src/template/brand.js';
import { toText } from '../../src/template/conversions.js';
import { nearName } from './near-name.js';

const SLOTS = ['item', 'header', 'footer', 'empty', 'loading', 'error', 'placeholder', 'dropdown', 'chip', 'create'];

/** A warning about a template that nothing will show, or about items that nothing can show. `host` holds the rows. */
export function missingTemplate({ chooser, source }: Repeater, host: Element): string | undefined {
  const { templates, override } = chooser.settings;
  if (chooser.binding.layout ?? chooser.binding.selector ?? override) return undefined;
  const tag = `<${host.localName}>`;
  const slots = templates.map(({ slot }) => slot || 'item');
  const hasItemTemplate = slots.includes('item');
  for (const slot of slots.filter((each) => !SLOTS.includes(each))) {
    // Beside an `item` template, one with a name of its own may be waiting for an item binding.
    const meant = nearName(slot, SLOTS) ?? 'item';
    if (!slots.includes(meant)) {
      return `Nothing shows <template slot="${slot}"> in ${tag}. Write slot="${meant}", or name it in an itemBinding.`;
    }
  }

  const item = source.at(0);
  if (hasItemTemplate || Object(item) !== item) return undefined;
  const isSpinner = brandOf(host) === 'spinner';
  const isUnreadable = (each: unknown): boolean =>
    isSpinner ? !labelOf(each, 0, null) && !Reflect.get(host, 'itemLabel') : toText(each).startsWith('[object ');
  // A spinner's first option is often blank on purpose.
  if (!isUnreadable(item) || !isUnreadable(source.at(source.length - 1) ?? item)) return undefined;
  const keys = Object.keys(item as object);
  // An item that is nothing but its key has nothing that we could advise to show.
  if (keys.length === 1 && keys[0] === Reflect.get(host, 'itemKey')) return undefined;
  const name = keys.find((key) => typeof Reflect.get(item as object, key) === 'string') ?? keys[0] ?? 'name';
  const remedy = isSpinner ? `Set item-label="${name}"` : `Add a <template slot="item"> that shows @{item.${name}}`;
  return `The items of ${tag} are objects, which have no text to show. ${remedy}.`;
}
