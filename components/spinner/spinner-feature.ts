import type { PropertyValues } from '@lit/reactive-element';
import type { ItemsUpdate } from '../../src/collections/items-update.js';
import type { Entry } from '../../src/selection/choice.js';
import type { Feature } from '../base/features.js';

/** The hooks that `<bind-spinner>` adds to those of every element. */
export interface SpinnerFeature extends Feature {
  /** Set while the feature has a text field, which is then the combobox. */
  readonly input?: HTMLElement;
  /** Whether the feature shows a message in the popup, which a listbox may not contain. */
  readonly addsContent?: boolean;
  /** An element whose text tells the choice, where the combobox's own value does not. */
  readonly summary?: HTMLElement;
  /** Whether the items belong to an earlier query or `src`. None of them can be chosen then. */
  readonly hasStaleItems?: boolean;
  /** Whether the user has deleted all of the text field's text. */
  readonly isEmptied?: boolean;
  /** Called before the element's update, in which any properties that this sets take part. */
  willUpdate?(changed: PropertyValues): void;
  /** Called in the element's update, to add to the control or take from it before the combobox is decided. */
  updateControl?(): void;
  /** Called before the repeater reads its source. A feature that gives it other options returns what became of the items. */
  prepare?(): ItemsUpdate | undefined;
  indexAt?(position: number): number | undefined;
  /** Gives -1 for an item that is not among the options. */
  positionOf?(index: number): number | undefined;
  /** The position of the option that answers the query best, or -1 to highlight none. By default it is the first. */
  bestMatch?(): number | undefined;
  /** Called in each update, once the choice has followed the items. `changed` says that those may have changed. */
  showChoice?(changed: boolean): void;
  /** Gives the item of a key that was chosen before. */
  recall?(key: unknown): Entry | undefined;
  /** Returns true if it has used the key. */
  onKey?(event: KeyboardEvent): boolean;
  /** Called when the user has picked an item, which in a multiple choice may have removed it. */
  onPick?(index: number): void;
  /** Called before the user closes the popup in any way but Escape. */
  onLeave?(): void;
  /** Called when the form is reset. Returns true if it has set the choice, so that the attributes do not. */
  onReset?(): boolean;
  /** Called after `stop`, if the element will not come back. */
  dispose?(): void;
}
