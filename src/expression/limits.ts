import { fail } from './error.js';

export const MAX_LENGTH = 10_000;
/** Also bounds the stack that a flat chain such as `a + a + …` needs when it is evaluated. */
export const MAX_TOKENS = 2000;
export const MAX_DEPTH = 100;

export function checkLimit(count: number, limit: number, unit: string): void {
  if (count > limit) fail(`More than ${limit} ${unit}`, 'Move the logic into a function.');
}
