import { isObservableList, loadStatus } from '../../src/collections/protocol.js';
import { pushTo } from '../../src/collections/push-to.js';
import { unwrap } from '../../src/observable/brands.js';
import type { Content } from './content.js';

/** The part of an array that an observable list has too. */
export interface Indexed extends Iterable<unknown> {
  readonly length: number;
  at(index: number): unknown;
}

/** Undefined for items that cannot be read without using them up. */
export function indexed(input: unknown): Indexed | undefined {
  const items = unwrap(input) ?? [];
  if (Array.isArray(items) || isObservableList(items)) return items;
  return items instanceof Set ? [...items] : undefined;
}

/**
 * The contents as they will be when the element has seen `input`, short of the rows that are new.
 *
 * An element follows its items a microtask late. Until then its rows would be rendered with new state and old items:
 * the row of a deleted item would look up what is gone, and a controlled input would lose its caret.
 */
export function preview(
  contents: readonly Content[],
  input: unknown,
  keyOf: (item: unknown, index: number) => unknown,
  isRow: (content: Content) => boolean,
): readonly Content[] {
  const items = indexed(input);
  const isPaged = isObservableList(items) && loadStatus(items);
  if (!items || isPaged) return contents;

  const places = new Map<Content, number>();
  const lost = new Map<unknown, Content[]>();
  for (const content of contents.filter(isRow)) {
    const { key } = content.row!;
    const index = content.values[1] as number;
    const isInPlace = index < items.length && Object.is(keyOf(items.at(index), index), key);
    places.set(content, isInPlace ? index : -1);
    if (!isInPlace) pushTo(lost, key, content);
  }
  const lookAt = (index: number): void => {
    if (index < 0 || index >= items.length) return;
    const key = keyOf(items.at(index), index);
    for (const content of lost.get(key) ?? []) places.set(content, index);
    lost.delete(key);
  };
  // Most edits shift the rows only a little, so the search goes outwards from where they were.
  const [[someLost] = []] = lost.values();
  const centre = Math.min(Number(someLost?.values[1] ?? 0), items.length);
  for (let distance = 0; distance < items.length && lost.size > 0; distance++) {
    lookAt(centre + distance);
    lookAt(centre - distance - 1);
  }

  return contents.flatMap((content) => {
    const index = places.get(content);
    if (index === undefined) return content;
    if (index < 0) return [];
    const [item, oldIndex, ...rest] = content.values;
    const isUnchanged = index === oldIndex && Object.is(item, items.at(index));
    return isUnchanged ? content : { ...content, values: [items.at(index), index, ...rest] };
  });
}
