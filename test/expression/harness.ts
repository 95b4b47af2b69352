import { compile } from '../../src/expression/compile.js';
import { scan, type Hole } from '../../src/expression/scan.js';
import { MISSING, type Scope } from '../../src/expression/scope.js';

export function scopeOf(variables: Record<string, unknown> = {}): Scope {
  return {
    lookup: (name) => (Object.hasOwn(variables, name) ? variables[name] : MISSING),
    names: () => Object.keys(variables),
    assign: (name, value) => void (variables[name] = value),
  };
}

export const compiled = (text: string) => compile(scan(text)![0] as Hole);
export const run = (text: string, variables = {}) => compiled(`@{${text}}`).evaluate(scopeOf(variables));
export const write = (text: string, variables: Record<string, unknown>, value: unknown) =>
  compiled(`@={${text}}`).assign!(scopeOf(variables), value);
