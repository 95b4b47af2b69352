// The seam through which components/headless/ makes up for what a simulated DOM, such as jsdom, lacks.

/** A window, a root or an element, with every member that we use. In a browser, that is the object as it is. */
export let supplied = <T extends object>(target: T): T => target;

export function setSupplier(supplier: typeof supplied): void {
  supplied = supplier;
}
