/** Throws a TypeError that says what was expected and what came, unless `ok`. */
export function check(ok: unknown, expected: string, value: unknown): asserts ok {
  if (!ok) throw new TypeError(`Expected ${expected}, but got ${describe(value)}`);
}

export function checkFunction<F>(value: F): F {
  check(typeof value === 'function', 'a function', value);
  return value;
}

/** Throws a RangeError unless `value` is a whole number from 0 to `max`. */
export function checkRange(name: string, value: number, max = Infinity): number {
  if (!(Number.isInteger(value) && value >= 0 && value <= max)) {
    throw new RangeError(`Expected ${name} in the range 0 to ${max}, but got ${describe(value)}`);
  }
  return value;
}

/** For a fault that has no caller to be thrown to. Node has no `reportError`. */
export function report(error: unknown): void {
  (globalThis.reportError ?? console.error)(error);
}

function describe(value: unknown): string {
  return typeof value === 'number' || value == null ? `${value}` : {}.toString.call(value).slice(8, -1);
}
