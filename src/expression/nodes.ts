// The closures that an expression is made of.
import { isSignal, unwrap } from '../observable/brands.js';
import { fail } from './error.js';
import { resolve } from './imports.js';
import { checkLimit, MAX_TOKENS } from './limits.js';
import { findMethod, readKey, readName, safeKey, type Callable, type Target } from './members.js';
import type { Scope } from './scope.js';

/** Gives an unwrapped value. The properties keep what calls and two-way bindings need to know of its shape. */
export interface Node {
  (scope: Scope): unknown;
  /** The value before unwrapping. */
  raw?: Node;
  /** The name of a variable, or of a member after a dot. */
  label?: string;
  /** For a variable, and members after dots: the variable's name. */
  root?: string;
  object?: Node;
  key?: Node;
  callee?: Node;
  args?: Node[];
  /** For an arrow function without parameters. */
  body?: Node;
  /** The outermost operator, unless parentheses enclose it. */
  operator?: string;
}

function unwrapped(raw: Node, shape: Partial<Node>): Node {
  return Object.assign((scope: Scope) => unwrap(raw(scope)), { raw }, shape);
}

/** A signal of Preact's stays itself before `.value` and as an argument, since code that uses them expects that. */
function keepingSignal(node: Node): Node {
  const { raw } = node;
  if (!raw) return node;
  return Object.assign((scope: Scope) => {
    const holder = raw(scope);
    const value = unwrap(holder);
    return value !== holder && isSignal(holder) ? holder : value;
  }, node);
}

export function variable(name: string): Node {
  safeKey(name);
  return unwrapped((scope) => resolve(scope, name), { label: name, root: name });
}

export function member(object: Node, name: string): Node {
  safeKey(name);
  if (name === 'value') object = keepingSignal(object);
  return unwrapped((scope) => readName(object(scope), name), {
    object,
    key: () => name,
    label: name,
    root: object.root,
  });
}

export function index(object: Node, key: Node): Node {
  return unwrapped(
    (scope) => {
      const value = object(scope);
      return value === null || value === undefined ? undefined : readKey(value, key(scope));
    },
    { object, key },
  );
}

export function target(callee: Node, scope: Scope, count: number): Target {
  const { object, key, label } = callee;
  if (object) return findMethod((object.raw ?? object)(scope), key!(scope), count);
  const fn = callee(scope);
  return { self: fn && label ? scope.holderOf?.(label) : undefined, fn };
}

/** Whether there is something to call. Null is safe; a method that an object lacks is a mistake. */
function isCallable(callee: Node, self: unknown, fn: unknown, optional?: boolean): fn is Callable {
  if (typeof fn === 'function') return true;
  if (fn === null || (fn === undefined && (optional || self === null || self === undefined))) return false;
  return fail(`${callee.label ? `"${callee.label}"` : 'The callee'} is not a function`);
}

export function call(callee: Node, args: Node[], optional?: boolean): Node {
  const passed = args.map(keepingSignal);
  return unwrapped(
    (scope) => {
      const { self, fn } = target(callee, scope, args.length);
      return isCallable(callee, self, fn, optional)
        ? fn.apply(
            self,
            passed.map((arg) => arg(scope)),
          )
        : undefined;
    },
    { callee, args },
  );
}

/** `object::method`. */
export function reference(callee: Node): Node {
  return (scope) => {
    const { self, fn } = target(callee, scope, 1);
    return isCallable(callee, self, fn) ? fn.bind(self) : undefined;
  };
}

/** The summed weight of the arrow functions that are running: a bound on the stack that they use. */
let running = 0;

export function arrow(parameters: string[], body: Node, tokens: number): Node {
  const weight = tokens + 10;
  return (scope) =>
    (...args: unknown[]): unknown => {
      running += weight;
      try {
        checkLimit(running, 2 * MAX_TOKENS, 'tokens in nested calls');
        return body({
          lookup: (name) => (parameters.includes(name) ? args[parameters.indexOf(name)] : scope.lookup(name)),
          holderOf: (name) => (parameters.includes(name) ? undefined : scope.holderOf?.(name)),
          names: () => [...parameters, ...scope.names()],
        });
      } finally {
        running -= weight;
      }
    };
}
