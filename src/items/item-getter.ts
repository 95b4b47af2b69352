import { unwrap } from '../observable/brands.js';
import { check } from '../observable/errors.js';

/** A property path such as `'user.id'`, or a function of the item. */
export type ItemGetter<T = unknown, Result = unknown> = string | ((item: T, index: number) => Result);

/** Turns a path into a function. Like expressions, it is null-safe and unwraps fields. `name` is for errors. */
export function toGetter<T>(getter: ItemGetter<T>, name: string): (item: T, index: number) => unknown {
  if (typeof getter === 'function') return getter;
  check(typeof getter === 'string', `a property path or a function as ${name}`, getter);
  const path = getter.split('.');
  return (item) => path.reduce((value, key) => unwrap((value as Record<string, unknown>)?.[key]), item as unknown);
}
