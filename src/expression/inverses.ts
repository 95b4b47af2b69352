import { Registry } from './registry.js';

type AnyFunction = (...args: never[]) => unknown;

const inverses = /* @__PURE__ */ new Registry<[AnyFunction, AnyFunction]>();

/** Makes `@={forward(a, path)}` writable: `path` is set to `inverse(a, value)`. Returns the undo. */
export function registerInverse(forward: AnyFunction, inverse: AnyFunction): () => void {
  if (typeof forward !== 'function' || typeof inverse !== 'function') {
    throw new TypeError('registerInverse needs two functions');
  }
  return inverses.add([forward, inverse]);
}

export function inverseOf(forward: unknown): AnyFunction | undefined {
  return inverses.entries.find((entry) => entry[0] === forward)?.[1];
}
