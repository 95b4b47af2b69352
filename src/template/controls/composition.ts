/** The elements in which an IME is composing, each with the write that arrived meanwhile, if any. */
const composing = new WeakMap<EventTarget, (() => void) | undefined>();

/** Whether an IME is composing in the element. If so, `write` runs when it has finished, unless the user types on. */
export function waitsForComposition(element: Element, write: () => void): boolean {
  // Capturing, so that it runs before the listeners that write to the model.
  for (const name of ['compositionstart', 'compositionend', 'input']) element.addEventListener(name, onTyping, true);
  if (composing.has(element)) composing.set(element, write);
  return composing.has(element);
}

function onTyping(this: Element, { type }: Event): void {
  if (type === 'compositionend') {
    const write = composing.get(this);
    composing.delete(this);
    write?.();
  } else if (type === 'compositionstart' || composing.has(this)) {
    composing.set(this, undefined);
  }
}
