import { isObservableList } from '../collections/protocol.js';
import { readKey, readName } from '../expression/members.js';
import { unwrap } from '../observable/brands.js';
import { check } from '../observable/errors.js';

/** A property path such as `'user.id'`, or a function of the item. */
export type ItemGetter<T = unknown, Result = unknown> = string | ((item: T, index: number) => Result);

/** Turns a path into a function. It reads as a template does, also through fields, maps and lists. `name` is for errors. */
export function toGetter<T>(getter: ItemGetter<T>, name: string): (item: T, index: number) => unknown {
  if (typeof getter === 'function') return getter;
  check(typeof getter === 'string', `a property path or a function as ${name}`, getter);
  const path = getter.split('.');
  return (item) => path.reduce(readStep, unwrap(item));
}

/** One step of a path, unwrapped. */
export function readStep(object: unknown, name: string): unknown {
  return unwrap(isObservableList(object) ? readKey(object, name) : readName(object, name));
}
