import { unwrap } from '../observable/brands.js';
import { toText } from '../template/conversions.js';
import { readStep, toGetter, type ItemGetter } from './item-getter.js';

/** An item's text: by `itemLabel`, else its own text, else its `label`, `name`, `title` or `text`. */
export function labelOf(item: unknown, index: number, itemLabel: ItemGetter<never> | null | undefined): string {
  if (itemLabel) return toText(toGetter(itemLabel, 'itemLabel')(item as never, index));
  const value = unwrap(item);
  const text = toText(value);
  if (!text.startsWith('[object ')) return text;
  const read = (name: string): unknown => readStep(value, name);
  return toText(read('label') ?? read('name') ?? read('title') ?? read('text'));
}
