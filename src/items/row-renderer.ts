/**
 * Renders the content of rows for a framework.
 *
 * A row is created by cloning its plan, bound by writing its parts, and released by stopping it. A template's parts
 * write to the DOM at once. A renderer's plans are empty boxes, whose one part only notes what the box is to show, and
 * `commit` then renders all of them in one step.
 */
export interface RowRenderer {
  /**
   * Called when the rows have their items and places, before anything measures them. Rendering may take the element out
   * of the page, as an error boundary does, after which the repeater is not `active`.
   */
  commit(): void;
}
