// A framework, a binding or jQuery selects an option by setting a property, and the browser tells nobody. So those
// properties are wrapped, on the elements themselves and only while a spinner shows them.

const listeners = new WeakMap<Element, () => void>();

function wrapped(name: string): PropertyDescriptor {
  return {
    configurable: true,
    get(this: Element): unknown {
      return Reflect.get(Object.getPrototypeOf(this), name, this);
    },
    set(this: Element, value: unknown): void {
      setUnheard(this, name, value);
      listeners.get(this)?.();
    },
  };
}

const OF_SELECT: PropertyDescriptorMap = { value: wrapped('value'), selectedIndex: wrapped('selectedIndex') };
const OF_OPTION: PropertyDescriptorMap = { selected: wrapped('selected') };

function wrappersOf({ localName }: Element): PropertyDescriptorMap {
  return localName === 'select' ? OF_SELECT : OF_OPTION;
}

/** Calls `onWrite` when a script changes what is selected in these selects and options. Returns a function to end that. */
export function hearWrites(elements: readonly Element[], onWrite: () => void): () => void {
  for (const element of elements) listeners.set(Object.defineProperties(element, wrappersOf(element)), onWrite);
  return () => {
    // An element may have moved to another spinner by now.
    for (const element of elements.filter((each) => listeners.get(each) === onWrite)) {
      listeners.delete(element);
      for (const name in wrappersOf(element)) Reflect.deleteProperty(element, name);
    }
  };
}

/** For the spinner's own writes. */
export function setUnheard(element: Element, name: string, value: unknown): void {
  Reflect.set(Object.getPrototypeOf(element), name, value, element);
}
