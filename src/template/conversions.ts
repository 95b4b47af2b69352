import { Registry } from '../expression/registry.js';
import { checkMethod } from '../observable/errors.js';

/** Turns values of one kind into something to show, wherever a binding needs text. */
export interface Conversion<T = never> {
  matches(value: unknown): boolean;
  convert(value: T): unknown;
}

const conversions = new Registry<Conversion>();

/** Adds a conversion, which overrides earlier ones for the values that it matches. Returns the undo function. */
export function registerConversion<T>(
  conversion: Conversion<T> & ({ matches(value: unknown): value is T } | object),
): () => void {
  checkMethod(conversion, 'matches');
  checkMethod(conversion, 'convert');
  return conversions.add(conversion);
}

export function convert(value: unknown): unknown {
  if (value == null || conversions.entries.length === 0) return value;
  for (const conversion of conversions.entries) {
    if (conversion.matches(value)) return conversion.convert(value as never);
  }
  return value;
}

/** As `toText`, but a number is left for the DOM to print, which spares each row a string. */
export function toPrintable(value: unknown): string | number {
  const converted = convert(value);
  return typeof converted === 'number' ? converted : String(converted ?? '');
}

/** A value as it is printed. Null prints as nothing. */
export function toText(value: unknown): string {
  return String(toPrintable(value));
}
