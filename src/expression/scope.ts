export const MISSING: unique symbol = Symbol();

/** The variables that an expression sees. */
export interface Scope {
  /** Set in a row: the name of its item. Its other variables are likely to be the same for every row. */
  readonly itemName?: string;
  /** The raw value (not unwrapped) of a variable; MISSING if there is none. */
  lookup(name: string): unknown;
  /** In a row: the scope that it shares with the other rows, unless `name` is one of its own variables. */
  sharedScope?(name: string): Scope | undefined;
  /** The object of which a variable is a property, if any: the `this` of a call. */
  holderOf?(name: string): object | undefined;
  /** Names for the "In scope: …" of an error. */
  names(): string[];
  /** `@={name}` where the variable holds no field. Throws if it cannot be written. */
  assign?(name: string, value: unknown): void;
}
