import type { ReadonlyObservableList } from '../collections/protocol.js';

type List = ReadonlyObservableList<unknown>;
type Extras = ReadonlyMap<string, unknown>;

/**
 * Makes an element's items the roots of a tree. Its rows are the nodes whose ancestors are all open. A row whose item is
 * undefined is a *notice*, which stands for children that failed to load. Like a placeholder, it is no item.
 */
export interface Hierarchy {
  /** The list of the rows. It is the same list for as long as the roots are the same list, or are arrays. */
  flatten(roots: List | readonly unknown[]): List;
  /** The rows that these roots would have, as far as that is known without loading anything. */
  preview(roots: Iterable<unknown>): unknown[];
  /** The extras of a row, which are `given` and its own variables. Tracked. */
  extrasAt(index: number, given: Extras): Extras;
  /** The template of a notice, if the element has none for errors. */
  readonly noticeLayout: HTMLTemplateElement;
}
