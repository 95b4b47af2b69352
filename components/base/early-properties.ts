/** What was set before the tag was defined would hide the accessors. Lit sees to the properties that it knows. */
export function takeEarlyProperties(element: Element, names: string[]): void {
  for (const name of names) {
    const early = Object.getOwnPropertyDescriptor(element, name);
    if (early && Reflect.deleteProperty(element, name)) Reflect.set(element, name, early.value);
  }
}
