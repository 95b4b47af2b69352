import { isProxy, reactive, toRaw } from 'vue';
import type { Description, Props } from '../description.js';
import { indexed } from '../preview.js';
import type { Property } from '../properties.js';

/** These hold an item, or without `itemKey` may do. */
const ITEM = ['selectedItem', 'currentItem', 'value'];
const ITEMS = ['selectedItems', 'values', 'expandedKeys'];

/** A component's props as its element takes them. */
export function elementProps(description: Description, properties: readonly Property[], given: Props): Props {
  const props = { ...given };
  if (given.modelValue !== undefined) props[description.model(given)] = given.modelValue;
  for (const { name, type } of properties) {
    if (type === Number && typeof props[name] === 'string') props[name] = Number(props[name]);
  }

  // A ref turns the item that it holds into a proxy, which the element would not find among plain items.
  const likeItems = (item: unknown): unknown => {
    if (typeof item !== 'object' || !item) return item;
    return isProxy(indexed(given.items)?.at(0)) ? reactive(item) : toRaw(item);
  };
  const holdsArray = (name: string): boolean => ITEMS.includes(name) || (name === 'value' && !!props.multiple);
  for (const name of [...ITEM, ...ITEMS]) {
    const value = props[name];
    // Making a copy also follows an array that is changed in place.
    if (Array.isArray(value) && holdsArray(name)) props[name] = value.map(likeItems);
    else if (ITEM.includes(name)) props[name] = likeItems(value);
  }
  return props;
}
