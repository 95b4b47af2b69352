// Every read, write and method lookup of an expression passes through here.
import { isIndex } from '../collections/read-name.js';
import { isField, isObservableMap, isSignal, unwrap } from '../observable/brands.js';
import { fail } from './error.js';

export { readName } from '../collections/read-name.js';

type Bag = Record<PropertyKey, unknown>;
export type Callable = (...args: unknown[]) => unknown;

/** What a call would run, and its `this`. */
export interface Target {
  self: unknown;
  fn: unknown;
}

/** Converts once, so that the key that was checked is the key that is used. */
export function safeKey(key: unknown): PropertyKey {
  if (typeof key === 'number' || typeof key === 'symbol') return key;
  const name = String(key);
  if (/^(constructor|prototype|__(proto|(lookup|define)[GS]etter)__)$/.test(name)) fail(`"${name}" is not accessible`);
  return name;
}

/** `object[key]`, not unwrapped. */
export function readKey(object: unknown, key: unknown): unknown {
  if (isObservableMap(object)) return object.get(key);
  const name = safeKey(key);
  return isIndex(object, name) ? (object as unknown[]).at(Number(name)) : (object as Bag | undefined)?.[name];
}

export function writeKey(object: unknown, key: unknown, value: unknown): void {
  if (isObservableMap(object)) return void object.set(key, value);
  const name = safeKey(key);
  if (isIndex(object, name)) return callSet(object, String(name), Number(name), value);
  // Inherited methods are shared by the whole page, so nothing may be added to a function.
  const open = typeof object === 'object' || (typeof object === 'function' && Object.hasOwn(object, name));
  if (!open || !Reflect.set(object as object, name, value)) readOnly(String(name));
}

/** Writes to a field or a list; the derived ones have no `set`. */
export function callSet(target: unknown, label: string, ...args: unknown[]): void {
  ((target as { set?: Callable }).set ?? readOnly(label)).apply(target, args);
}

function readOnly(label: string): never {
  return fail(`"${label}" is read-only`, 'Bind one way, with @{…}.');
}

/** The target of a call with `count` arguments on a holder that may be a field. */
export function findMethod(holder: unknown, key: unknown, count: number): Target {
  const name = safeKey(key);
  const ofField = isField(holder) && (name === 'get' || name === 'set' || name === 'subscribe');
  // The count tells a field's `get()` and `set(v)` from the `get(k)` and `set(k, v)` of a map inside it.
  const toField = ofField && (count === (name === 'get' ? 0 : 1) || !(holder.get() as Bag | undefined)?.[name]);
  const value = toField ? holder : unwrap(holder);
  const self = (name === 'peek' || name === 'subscribe') && isSignal(holder) ? holder : value;
  return { self, fn: unwrap((self as Bag | undefined)?.[name] ?? readKey(self, isObservableMap(self) ? key : name)) };
}
