import { Comparison } from '../observable/comparison.js';
import { resolve } from './imports.js';
import type { Node } from './nodes.js';
import type { Scope } from './scope.js';

/** `a === b`. When rows compare something of their own with a shared path, a change costs two rows and not all. */
export function equality(a: Node, b: Node): (scope: Scope) => boolean {
  const [left, right] = [comparisons(a), comparisons(b)];
  return (scope) => {
    const { itemName } = scope;
    const ownsA = isOwn(a, itemName);
    const shared = itemName !== undefined && ownsA !== isOwn(b, itemName) && (ownsA ? right : left)?.(scope);
    return shared ? shared.equals((ownsA ? a : b)(scope)) : a(scope) === b(scope);
  };
}

function isOwn({ root }: Node, itemName: string | undefined): boolean {
  return root === itemName || root === 'index';
}

/** For a path, a function that gives the one comparison of all rows in which it starts from the same scope or object. */
function comparisons(path: Node): ((row: Scope) => Comparison | undefined) | undefined {
  const { root } = path;
  if (!root) return undefined;
  const known = new WeakMap<object, Comparison>();
  return (row) => {
    const outer = row.sharedScope!(root);
    const origin = outer ?? resolve(row, root);
    if (typeof origin !== 'object' || !origin) return undefined;
    return known.get(origin) ?? known.set(origin, compare(path, new WeakRef(origin), !!outer)).get(origin);
  };
}

/** Observables hold the comparison, so it must hold neither a row nor the scope around one. */
function compare(path: Node, origin: WeakRef<object>, isScope: boolean): Comparison {
  const ofObject: Scope = { lookup: () => origin.deref(), names: () => [] };
  return new Comparison(() => path(isScope ? (origin.deref() as Scope) : ofObject));
}
