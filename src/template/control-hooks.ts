import type { ListChange } from '../collections/list-change.js';
import type { PartSpec } from './part.js';
import type { View } from './view.js';

/** The attribute that `<p contenteditable>@={text}</p>` is turned into, for an adapter of the `forms` feature. */
export const EDITABLE_TEXT = 'bind-editable-text';

/** What the `forms` feature needs to hear of, beyond its adapters. It sets these. */
export const controlHooks: {
  /** Called once for a template, with the spec that writes an element's attribute. */
  analysed?(spec: PartSpec, element: Element, name: string): void;
  /** Called when one of our elements enters a page. */
  connected?(element: Element): void;
  /** Called before each update of a repeater that may have rows for only some items. */
  rendering?(repeater: object, changes: readonly ListChange<unknown>[]): void;
  /** Called when a repeater that has rows for only some items has given one a row. */
  rowShown?(repeater: object, row: View, index: number): void;
} = {};
