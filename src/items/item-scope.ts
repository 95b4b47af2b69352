import { MISSING, type Scope } from '../expression/scope.js';

/** What a template's `when` sees of an item that has no row. It is cheap, since finding a header asks many items. */
export class ItemScope implements Scope {
  constructor(
    readonly variable: string,
    readonly item: unknown,
    readonly index: number,
    readonly extras: ReadonlyMap<string, unknown>,
    readonly parent: Scope | undefined,
  ) {}

  lookup(name: string): unknown {
    if (name === this.variable) return this.item;
    if (this.extras.has(name)) return this.extras.get(name);
    if (name === 'index') return this.index;
    return this.parent ? this.parent.lookup(name) : MISSING;
  }

  holderOf(name: string): object | undefined {
    return this.extras.has(name) ? undefined : this.parent?.holderOf?.(name);
  }

  names(): string[] {
    return [this.variable, 'index', ...this.extras.keys(), ...(this.parent?.names() ?? [])].filter(Boolean);
  }
}
