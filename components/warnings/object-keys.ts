import type { Repeater } from '../../src/items/repeater.js';
import { brandOf } from '../../src/template/brand.js';

/** The first items may be unlike the rest, as "Nobody" is. */
const SAMPLE = 20;
const MAX_DEPTH = 3;

/** A warning about a spinner whose `itemKey` gives objects, which a form cannot post. */
export function objectKeys({ source }: Repeater, host: Element): string | undefined {
  if (brandOf(host) !== 'spinner') return undefined;
  const itemKey: unknown = Reflect.get(host, 'itemKey');
  for (let index = 0; index < Math.min(source.length, SAMPLE); index++) {
    const item = source.at(index);
    const key = item === undefined ? item : source.keyOf(item, index);
    if (key === item || Object(key) !== key) continue;
    const paths = pathsIn(key, MAX_DEPTH).map((names) => names.join('.'));
    const path = paths.find((each) => /id$/i.test(each)) ?? paths[0];
    const remedy =
      path && typeof itemKey === 'string'
        ? `Write item-key="${itemKey}.${path}"`
        : `Make itemKey a function that gives a string or a number${path ? `, such as the key's ${path}` : ''}`;
    return `The keys of <${host.localName}> are objects, so a form posts the label in place of the key. ${remedy}.`;
  }
  return undefined;
}

/** The paths to the strings and numbers inside a value. */
function pathsIn(value: unknown, depth: number): string[][] {
  if (/^(?:string|number|bigint)$/.test(typeof value)) return [[]];
  if (depth === 0 || Object(value) !== value || Symbol.iterator in Object(value)) return [];
  return Object.entries(value as object).flatMap(([name, inner]) =>
    pathsIn(inner, depth - 1).map((rest) => [name, ...rest]),
  );
}
