import { check } from '../observable/errors.js';
import { fail } from './error.js';
import { Registry } from './registry.js';
import { MISSING, type Scope } from './scope.js';
import { isName } from './tokens.js';

const imports = /* @__PURE__ */ new Registry<[string, unknown]>();
const BUILT_IN: Record<string, unknown> = { Math, Number, String };

/** Makes `value` visible as `name` in every expression, unless a variable hides it. Returns the undo. */
export function registerImport(name: string, value: unknown): () => void {
  check(isName(name), 'an identifier as the name of an import', name);
  return imports.add([name, value]);
}

/** The raw value of a variable or, failing that, of an import. */
export function resolve(scope: Scope, name: string): unknown {
  const value = scope.lookup(name);
  if (value !== MISSING) return value;
  for (const entry of imports.entries) if (entry[0] === name) return entry[1];
  if (Object.hasOwn(BUILT_IN, name)) return BUILT_IN[name];
  return fail(`Unknown variable "${name}"`, `In scope: ${scope.names().join(', ') || 'nothing'}.`);
}
