import type { Row } from '../../src/items/row.js';

/** Attributes by name. Null and undefined remove one. */
export type Attributes = Record<string, string | number | boolean | null | undefined>;

/** Has `Roles` write attributes to an element. */
export type Give = (element: Element, attributes: Attributes) => void;

/**
 * What a run of rows is to assistive technology and to the keyboard: a list, a listbox, a tree, a table or a grid. An
 * element has one active pattern. `Roles` writes the answers to the DOM, and `Cursor` moves by them.
 */
export interface Pattern {
  /** The part of the shadow root that is the collection while the element shows other content too. */
  readonly container: string;
  /** Whether the header, the footer and the other status templates are rows of the collection. */
  readonly includesStatus?: boolean;
  /** Set if the user can select rows. */
  readonly selection?: 'single' | 'multiple';
  /** Set if the rows are the nodes of a tree: gives a row's level, its place among its siblings and its state. */
  readonly nodeOf?: (row: Row) => Attributes;
  /** The role and the state of the element that holds the rows. */
  collection(): Attributes;
  /** The role of a row's element, if that is known before its bindings are applied. */
  roleOf?(row: Row): string;
  /** Called after each update of the rows. Without `givesRoles`, the page has taken the roles over. */
  describeRows(give: Give, givesRoles: boolean): void;
  /** Has the first say on a key that is pressed at a row, as a tree has on Left and Right. Returns true if it used it. */
  takeKey?(event: KeyboardEvent, row: Row): boolean;
  /** Whether an item only labels a group, so that keys pass over it. `row` is its row, if that is at hand. */
  isHeader(index: number, row?: Row): boolean;
}
