import { unwrap } from '../observable/brands.js';
import { toText } from '../template/conversions.js';
import { toGetter, type ItemGetter } from './item-getter.js';

/** An item's text: by `itemLabel`, else its own text, else its `label`, `name`, `title` or `text`. */
export function labelOf(item: unknown, index: number, itemLabel: ItemGetter<never> | null | undefined): string {
  if (itemLabel) return toText(toGetter(itemLabel, 'itemLabel')(item as never, index));
  const text = toText(item);
  if (!text.startsWith('[object ')) return text;
  const { label, name, title, text: own } = item as Record<string, unknown>;
  return toText(unwrap(label ?? name ?? title ?? own));
}
