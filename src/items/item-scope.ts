import { MISSING, type Scope } from '../expression/scope.js';

/** The names under which a layout sees an item. */
export interface ItemNames {
  readonly variable: string;
  /** A second name for `index`, from the template's `index-as`. */
  readonly indexName?: string | null;
  readonly extras: ReadonlyMap<string, unknown>;
}

/** The value of a variable that an item gives its layout, or MISSING. The item hides an extra, and an extra `index`. */
export function itemVariable(
  name: string,
  { variable, indexName, extras }: ItemNames,
  item: unknown,
  index: number,
): unknown {
  if (name === variable) return item;
  if (name === indexName) return index;
  if (extras.has(name)) return extras.get(name);
  return name === 'index' ? index : MISSING;
}

export function itemVariableNames({ variable, indexName, extras }: ItemNames): string[] {
  return [variable, 'index', indexName ?? '', ...extras.keys()].filter(Boolean);
}

/** What a template's `when` sees of an item that has no row. It is cheap, since finding a header asks many items. */
export class ItemScope implements Scope, ItemNames {
  constructor(
    readonly variable: string,
    readonly item: unknown,
    readonly index: number,
    readonly extras: ReadonlyMap<string, unknown>,
    readonly parent: Scope | undefined,
    readonly indexName?: string | null,
  ) {}

  lookup(name: string): unknown {
    const value = itemVariable(name, this, this.item, this.index);
    return value === MISSING && this.parent ? this.parent.lookup(name) : value;
  }

  holderOf(name: string): object | undefined {
    return this.extras.has(name) ? undefined : this.parent?.holderOf?.(name);
  }

  names(): string[] {
    return [...itemVariableNames(this), ...(this.parent?.names() ?? [])];
  }
}
