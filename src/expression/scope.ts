export const MISSING: unique symbol = Symbol();

/** The variables that an expression sees. */
export interface Scope {
  /** Set in a row: the name of its item. Its other variables are likely to be the same for every row. */
  readonly itemName?: string;
  /** The raw value (not unwrapped) of a variable; MISSING if there is none. */
  lookup(name: string): unknown;
  /** The object of which a variable is a property, if any: the `this` of a call. */
  holderOf?(name: string): object | undefined;
  /** Names for the "In scope: …" of an error. */
  names(): string[];
  /** `@={name}` where the variable holds no field. Throws if it cannot be written. */
  assign?(name: string, value: unknown): void;
}
