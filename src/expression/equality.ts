import { Comparison } from '../observable/comparison.js';
import { resolve } from './imports.js';
import type { Node } from './nodes.js';
import type { Scope } from './scope.js';

/** `a === b`. When rows compare something of their own with a shared path, a change costs two rows and not all. */
export function equality(a: Node, b: Node): (scope: Scope) => boolean {
  const [left, right] = [comparisons(a), comparisons(b)];
  return (scope) => {
    const { itemName } = scope;
    if (itemName === undefined) return a(scope) === b(scope);
    const isOwn = ({ root }: Node): boolean => root === itemName || root === 'index';
    const shared = isOwn(a) === isOwn(b) ? undefined : (isOwn(a) ? right : left)?.(scope);
    return shared ? shared.equals((isOwn(a) ? a : b)(scope)) : a(scope) === b(scope);
  };
}

/** For a path, a function that gives the one comparison of all scopes in which it starts from the same object. */
function comparisons(path: Node): ((scope: Scope) => Comparison | undefined) | undefined {
  if (!path.root) return undefined;
  const byRoot = new WeakMap<object, Comparison>();
  const create = (root: object): Comparison => {
    const scope: Scope = { lookup: () => root, names: () => [] };
    return byRoot.set(root, new Comparison(() => path(scope))).get(root)!;
  };
  return (scope) => {
    const root = resolve(scope, path.root!);
    return typeof root === 'object' && root ? (byRoot.get(root) ?? create(root)) : undefined;
  };
}
