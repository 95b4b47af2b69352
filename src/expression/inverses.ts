import { check } from '../observable/errors.js';
import { Registry } from './registry.js';

type AnyFunction = (...args: never[]) => unknown;

const inverses = /* @__PURE__ */ new Registry<[AnyFunction, AnyFunction]>();

/** Makes `@={forward(a, path)}` writable: `path` is set to `inverse(a, value)`. Returns the undo. */
export function registerInverse(forward: AnyFunction, inverse: AnyFunction): () => void {
  for (const fn of [forward, inverse]) check(typeof fn === 'function', 'two functions for registerInverse', fn);
  return inverses.add([forward, inverse]);
}

export function inverseOf(forward: unknown): AnyFunction | undefined {
  return inverses.entries.find((entry) => entry[0] === forward)?.[1];
}
