/** Throws a TypeError that says what was expected and what came, unless `ok`. */
export function check(ok: unknown, expected: string, value: unknown): asserts ok {
  if (!ok) throw new TypeError(`Expected ${expected}, but got ${describe(value)}`);
}

export function checkFunction<F>(value: F): F {
  check(typeof value === 'function', 'a function', value);
  return value;
}

export function checkMethod<T>(options: T, name: keyof T & string): void {
  check(typeof options?.[name] === 'function', `a function as "${name}"`, options?.[name]);
}

/** Throws a RangeError unless `value` is a whole number from 0 to `max`. */
export function checkRange(name: string, value: number, max = Infinity): number {
  if (!(Number.isInteger(value) && value >= 0 && value <= max)) {
    throw new RangeError(`Expected ${name} in the range 0 to ${max}, but got ${describe(value)}`);
  }
  return value;
}

/** Throws unless `value` is one of the `allowed` words. */
export function checkWord(name: string, value: unknown, allowed: readonly string[]): void {
  if (!allowed.includes(value as string)) {
    throw new RangeError(`${name} must be one of ${allowed.join(', ')}, but is "${String(value)}"`);
  }
}

/** For a fault that has no caller to be thrown to. Node has no `reportError`. */
export function report(error: unknown): void {
  (globalThis.reportError ?? console.error)(error);
}

/** What was thrown, in words. It may be any value. */
export function messageOf(error: unknown): string {
  // An error of another window is no instance of our Error.
  if (error instanceof Error || (error as Error | undefined)?.stack) return (error as Error).message;
  return typeof error === 'string' ? error : describe(error);
}

/** A short description of a value, for errors. */
export function describe(value: unknown): string {
  if (Object(value) !== value) return typeof value === 'string' ? `"${value}"` : String(value);
  // Our classes have a tag, because minifying takes their names.
  const { [Symbol.toStringTag]: tag, constructor } = value as { [Symbol.toStringTag]?: string };
  const type = tag ?? constructor?.name ?? 'Object';
  try {
    return tag ?? `${type} ${JSON.stringify(value).slice(0, 80)}`;
  } catch {
    return type;
  }
}
