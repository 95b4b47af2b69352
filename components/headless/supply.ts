import { supplyElement } from './element-members.js';
import { windowMembers } from './window-members.js';

const known = new WeakMap<object, object>();

/**
 * An element gets the members that it lacks as its own. A window or a root belongs to the application, which may test
 * for the same members, so only we get to see those, through a proxy. No global and no prototype is changed.
 */
export function supply<T extends object>(target: T): T {
  if (!known.has(target)) known.set(target, complete(target));
  return known.get(target) as T;
}

function complete(target: object): object {
  const { nodeType } = target as Partial<Node>;
  if (nodeType === Node.ELEMENT_NODE) return supplyElement(target as HTMLElement);
  return overlay(target, nodeType ? { adoptedStyleSheets: [] } : windowMembers(target as Window));
}

/** Reads come from `members`, or else from `target`. Writes stay in `members`. */
function overlay(target: object, members: object): object {
  return new Proxy(members, {
    get(_, name): unknown {
      if (name in members) return Reflect.get(members, name);
      const value: unknown = Reflect.get(target, name);
      const isMethod = typeof value === 'function' && /^[a-z]/.test(String(name));
      return isMethod ? value.bind(target) : value;
    },
  });
}
