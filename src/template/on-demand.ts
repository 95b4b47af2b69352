/** Where `bind-elements/auto` is asked for code that has yet to arrive. With any other entry, this stays empty. */
export const onDemand: {
  /** Whether an element must put off an update. The update that takes its place gets these changes too. */
  holdsUpdate?(element: Element, changed: Map<PropertyKey, unknown>): boolean;
  /** Whether an element cannot draw rows with a template yet. */
  holdsTemplate?(element: Element, template: HTMLTemplateElement): boolean;
  /** Whether a fault is only the lack of a feature, which is now on its way. It is then not reported. */
  takesOverFault?(element: Element, error: unknown): boolean;
  /** Resolves when an element waits for no more code. */
  arrival?(element: Element): Promise<unknown> | undefined;
} = {};
