import { isObservableList, isWritableList } from '../collections/protocol.js';
import { sameItems } from '../collections/same-items.js';
import { isField, isSignal, isWrapper, unwrap } from '../observable/brands.js';
import { fail } from './error.js';
import { inverseOf } from './inverses.js';
import { callSet, writeKey, type Callable } from './members.js';
import { target, type Node } from './nodes.js';
import { parse } from './parse.js';
import type { Hole } from './scan.js';
import type { Scope } from './scope.js';

export interface Expression {
  /** The value, unwrapped and with the default applied. */
  evaluate(scope: Scope): unknown;
  /** For listeners: evaluates now and, if the result is a function, calls it with the event. */
  handle(scope: Scope, event: unknown): void;
  /** Two-way bindings only. Returns whether the model now holds exactly what was written to it. */
  assign?(scope: Scope, value: unknown): boolean;
  /** For a path: the field or object that holds its value. */
  holder(scope: Scope): unknown;
  /** No call, array, object, arrow or `::`: evaluating it again is cheap and yields no fresh object. */
  simple: boolean;
}

type Writer = (scope: Scope, value: unknown) => boolean;

export function compile({ expression, fallback, twoWay }: Hole): Expression {
  const { root, simple } = parse(expression);
  return {
    simple,
    evaluate: fallback === undefined ? root : (scope) => root(scope) ?? fallback,
    holder(scope): unknown {
      const raw = root.callee ? undefined : root.raw?.(scope);
      return isWrapper(raw) ? raw : root.object?.(scope);
    },
    handle(scope, event): void {
      // The commonest listener, `() => f(x)`, need not be made into a function first.
      if (root.body) return void root.body(scope);
      const { self, fn } = target(root, scope, 1);
      if (typeof fn === 'function') fn.call(self, event);
    },
    assign: twoWay ? writer(root) : undefined,
  };
}

function writer(node: Node): Writer {
  const { raw, label, object, key, callee, args } = node;
  if (callee && args?.length) return inverseWriter(callee, args);
  if (callee || !raw) fail('Nothing to write to', 'Use a path, or a call on a path with registerInverse.');
  return (scope, value) => {
    const current = raw(scope);
    const held = unwrap(current);
    if (isObservableList(held) && Array.isArray(value)) {
      if (sameItems(held.read(), value)) return true;
      // Whoever else follows the list would lose it if an array took its place.
      if (isWritableList(held)) {
        held.replaceAll(value);
        return true;
      }
    }
    if (isField(current)) callSet(current, label ?? 'field', value);
    else if (isSignal(current)) writeKey(current, 'value', value);
    else if (object) {
      const holder = object(scope);
      if (holder === null || holder === undefined) return false;
      writeKey(holder, key!(scope), value);
    } else scope.assign!(label!, value);
    return Object.is(node(scope), value);
  };
}

function inverseWriter(callee: Node, args: Node[]): Writer {
  const write = writer(args.at(-1)!);
  return (scope, value) => {
    const { self, fn } = target(callee, scope, args.length);
    const inverse = inverseOf(fn) ?? fail(`No inverse of "${callee.label ?? 'function'}"`, 'Call registerInverse.');
    return write(scope, (inverse as Callable).call(self, ...args.slice(0, -1).map((arg) => arg(scope)), value));
  };
}
