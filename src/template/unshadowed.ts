/** Unlike `localName`, a symbol cannot be the name of a control. Unlike `instanceof`, it works in any window. */
export function isForm(node: Node): boolean {
  return (node as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'HTMLFormElement';
}

/**
 * A form's controls hide its members: with `<button name="remove">`, `form.remove` is the button. For a form this gives
 * a stand-in that has the real members, and any other node as it is. Never pass the stand-in to the DOM or to users.
 */
export function unshadowed<T extends Node>(node: T): T {
  if (!isForm(node)) return node;
  return new Proxy(Object.getPrototypeOf(node) as T, {
    get(members, name): unknown {
      const member: unknown = Reflect.get(members, name, node);
      return typeof member === 'function' ? member.bind(node) : member;
    },
    set: (members, name, value) => Reflect.set(members, name, value, node),
  });
}
