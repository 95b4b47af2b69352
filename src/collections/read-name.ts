// What a name means on a map or a list, for expressions and for the paths of `compareBy` alike.
import { isObservableMap } from '../observable/brands.js';
import { isObservableList } from './protocol.js';

export function isIndex(object: unknown, key: PropertyKey): boolean {
  return isObservableList(object) && /^(0|[1-9]\d*)$/.test(String(key));
}

/** `object.name`, not unwrapped. In an expression, the name has passed `safeKey`. */
export function readName(object: unknown, name: string): unknown {
  if (isObservableMap(object) && (name !== 'size' || object.has(name))) return object.get(name);
  return (object as Record<string, unknown> | undefined)?.[name];
}
