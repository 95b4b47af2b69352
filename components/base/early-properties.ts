/** What was set before the tag was defined would hide the accessors. Lit sees to the properties that it knows. */
export function takeEarlyProperties(element: Element, names: string[]): void {
  // All go before any is set, since one setter may read another's property.
  const early = Object.entries(element).filter(
    ([name]) => names.includes(name) && Reflect.deleteProperty(element, name),
  );
  Object.assign(element, Object.fromEntries(early));
}
