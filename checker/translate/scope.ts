import type { Block } from './block.js';
import type { Range } from './excerpt.js';
import type { Name, Syntax } from './syntax.js';

/** A condition that is known to hold, or not to, and the scope in which it was written. */
export interface Fact {
  condition: Syntax;
  holds: boolean;
  scope: Scope;
}

/** A template, for the count of those that have no type. */
export interface Origin extends Range {
  typed: boolean;
}

/** What the translator knows about the variables at a place. Their types are the compiler's business. */
export interface Scope {
  origin: Origin;
  block: Block;
  /** The generated constant whose properties are the variables. Without one, no type is known and no code is made. */
  object: string | undefined;
  /** For each parameter of the arrow functions around, the constant that has it as a property. */
  parameters: ReadonlyMap<string, string>;
  /** Tells apart variables of one name, and unites the names that sibling templates give to one item. */
  identities: ReadonlyMap<string, string>;
  facts: readonly Fact[];
}

export function assuming(scope: Scope, condition: Syntax, holds: boolean): Scope {
  return { ...scope, facts: [...scope.facts, { condition, holds, scope }] };
}

export function withParameters(scope: Scope, names: Name[], holder: string): Scope {
  return {
    ...scope,
    parameters: new Map([...scope.parameters, ...names.map(({ text }) => [text, holder] as const)]),
    identities: new Map([...scope.identities, ...names.map(({ text, start }) => [text, `${text} ${start}`] as const)]),
  };
}

/** For a variable and its members, the identity of the variable and then the keys. */
export function pathOf(node: Syntax, scope: Scope): string[] | undefined {
  if (node.kind === 'variable') return [scope.identities.get(node.name.text) ?? node.name.text];
  if (node.kind !== 'member' && node.kind !== 'index') return undefined;
  const key = node.kind === 'index' ? node.key.kind === 'literal' && String(node.key.value) : node.name.text;
  const start = pathOf(node.object, scope);
  return start && key ? [...start, key] : undefined;
}
