export const MISSING: unique symbol = Symbol();

/** The variables that an expression sees. */
export interface Scope {
  /** The raw value (not unwrapped) of a variable; MISSING if there is none. */
  lookup(name: string): unknown;
  /** Names for the "In scope: …" of an error. */
  names(): string[];
  /** `@={name}` where the variable holds no field. Throws if it cannot be written. */
  assign(name: string, value: unknown): void;
}
