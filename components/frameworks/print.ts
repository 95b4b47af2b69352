// What the React and Vue components render on a server, and again to hydrate it.
import { isObservableList, loadStatus } from '../../src/collections/protocol.js';
import { toGetter, type ItemGetter } from '../../src/items/item-getter.js';
import { unwrap } from '../../src/observable/brands.js';
import { meansLoading } from '../base/loading-attribute.js';
import type { Description, Printer, Props } from './description.js';
import { indexed, type Indexed } from './preview.js';

/** The one child of the element, in the slot `fallback`. */
export function printFallback({ tag, undefinedStyle, print }: Description, props: Props, printer: Printer): unknown {
  // Like the element's own styles, these must lose to the page's, even to Tailwind's layer of utilities.
  const css = `@layer base{:where(${tag}:not(:defined,[hidden])){${undefinedStyle}}}`;
  return printer.element(
    'span',
    { slot: 'fallback', style: { display: 'contents', gap: 'inherit' } },
    printer.element('style', {}, css),
    print(props, printer),
  );
}

export function itemsOf({ items }: Props): Indexed {
  return indexed(items) ?? [];
}

export function keyGetterOf({ itemKey }: Props): (item: unknown, index: number) => unknown {
  return itemKey ? toGetter(itemKey as ItemGetter, 'itemKey') : (item) => item;
}

/** The index of the item with a key, or -1. Keys are also compared as text, as a form's values are. */
export function indexOfKey(props: Props, key: unknown): number {
  const [items, keyOf] = [itemsOf(props), keyGetterOf(props)];
  const isText = Object(key) !== key;
  for (let index = 0; index < items.length; index++) {
    const item = items.at(index);
    const own = item === undefined ? undefined : keyOf(item, index);
    if (own === key || (isText && Object(own) !== own && String(own) === String(key))) return index;
  }
  return -1;
}

/** The content of the `loading`, `error` or `empty` slot, if one of them is due. */
export function printStatus({ src, items, loading, error }: Props, { slot }: Printer, isEmpty: boolean): unknown {
  if (meansLoading(loading)) return slot('loading');
  // There is no element yet that could fire `retry`.
  if (error) return slot('error', error, () => {});
  if (!isEmpty) return undefined;
  const isPaged = isObservableList(unwrap(items)) && loadStatus(unwrap(items) as never);
  return slot(src || isPaged ? 'loading' : 'empty');
}

/** The content of an item's row. Without a slot for it, the item is shown as text. */
export function printItem({ slot }: Printer, item: unknown, ...variables: unknown[]): unknown {
  return slot('item', item, ...variables) ?? (Object(item) === item ? '' : String(item ?? ''));
}
