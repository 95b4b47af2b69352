import { equality } from './equality.js';
import type { Scope } from './scope.js';

/** Typed as a number to satisfy the compiler; the values are any, and JavaScript's own coercions apply. */
export type Operand = (scope: Scope) => number;

/** The precedence of each operator, and its closure. */
export const BINARY: Record<string, [number, (a: Operand, b: Operand) => (scope: Scope) => unknown] | undefined> = {
  '??': [1, (a, b) => (scope) => a(scope) ?? b(scope)],
  '||': [1, (a, b) => (scope) => a(scope) || b(scope)],
  '&&': [2, (a, b) => (scope) => a(scope) && b(scope)],
  /* eslint-disable eqeqeq -- these are JavaScript's own loose operators */
  '==': [3, (a, b) => (scope) => a(scope) == b(scope)],
  '!=': [3, (a, b) => (scope) => a(scope) != b(scope)],
  /* eslint-enable eqeqeq */
  '===': [3, equality],
  '!==': [3, (a, b) => UNARY['!']!(equality(a, b) as unknown as Operand)],
  '<': [4, (a, b) => (scope) => a(scope) < b(scope)],
  '>': [4, (a, b) => (scope) => a(scope) > b(scope)],
  '<=': [4, (a, b) => (scope) => a(scope) <= b(scope)],
  '>=': [4, (a, b) => (scope) => a(scope) >= b(scope)],
  '+': [5, (a, b) => (scope) => a(scope) + b(scope)],
  '-': [5, (a, b) => (scope) => a(scope) - b(scope)],
  '*': [6, (a, b) => (scope) => a(scope) * b(scope)],
  '/': [6, (a, b) => (scope) => a(scope) / b(scope)],
  '%': [6, (a, b) => (scope) => a(scope) % b(scope)],
  '**': [7, (a, b) => (scope) => a(scope) ** b(scope)],
};

export const UNARY: Record<string, ((a: Operand) => (scope: Scope) => unknown) | undefined> = {
  '!': (a) => (scope) => !a(scope),
  '-': (a) => (scope) => -a(scope),
  '+': (a) => (scope) => +a(scope),
  typeof: (a) => (scope) => typeof a(scope),
};
