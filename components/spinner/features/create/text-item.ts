import { readStep } from '../../../../src/items/item-getter.js';
import type { SpinnerContext } from '../../spinner-context.js';

/** Where `labelOf` looks when there is no `itemLabel`. */
const LABEL_NAMES = ['label', 'name', 'title', 'text'];

/**
 * The item that a text stands for without `createItem`. That is the text itself, unless the items are objects, whose
 * key and label a text would lack. Then it is an object with the text in both places.
 */
export function textItem({ host, choice }: SpinnerContext, text: string, key: unknown = text): unknown {
  const { itemKey, itemLabel } = host;
  const { source } = choice.selection;
  const sample = source.length > 0 ? source.at(0) : undefined;
  const usualName = Object(sample) === sample ? LABEL_NAMES.find((name) => readStep(sample, name) != null) : undefined;
  const labelPath = pathOf(itemLabel) ?? usualName;
  const keyPath = pathOf(itemKey);
  if (!labelPath && !keyPath) return text;
  const item = {};
  write(item, labelPath ?? 'label', text);
  if (keyPath) write(item, keyPath, key);
  return item;
}

function pathOf(getter: unknown): string | undefined {
  return typeof getter === 'string' && getter ? getter : undefined;
}

/** It defines each step, so that no path leads into a prototype. */
function write(object: object, path: string, value: unknown): void {
  const [name, ...rest] = path.split('.');
  const inner: unknown = Object.getOwnPropertyDescriptor(object, name)?.value;
  const next = rest.length === 0 ? value : typeof inner === 'object' ? inner : {};
  Object.defineProperty(object, name, { value: next, enumerable: true, writable: true, configurable: true });
  if (rest.length > 0) write(next as object, rest.join('.'), value);
}
