import type { PropertyValues } from '@lit/reactive-element';
import type { ItemsUpdate } from '../../src/collections/items-update.js';
import type { Feature } from '../base/features.js';

/** The hooks that `<bind-spinner>` adds to those of every element. */
export interface SpinnerFeature extends Feature {
  /** Set while the feature has a text field, which is then the combobox. */
  readonly input?: HTMLElement;
  /** Whether the feature shows a message in the popup, which a listbox may not contain. */
  readonly addsContent?: boolean;
  /** An element whose text tells the choice, where the combobox's own value does not. */
  readonly summary?: HTMLElement;
  /** Called before the element's update, in which any properties that this sets take part. */
  willUpdate?(changed: PropertyValues): void;
  /** Called in the element's update, to add to the control or take from it before the combobox is decided. */
  updateControl?(): void;
  /** Called before the repeater reads its source. A feature that gives it other options returns what became of the items. */
  prepare?(): ItemsUpdate | undefined;
  indexAt?(position: number): number | undefined;
  /** Gives -1 for an item that is not among the options. */
  positionOf?(index: number): number | undefined;
  /** Called in each update, once the choice has followed the items. `changed` says that those may have changed. */
  showChoice?(changed: boolean): void;
  /** Returns true if it has used the key. */
  onKey?(event: KeyboardEvent): boolean;
  /** Called when the user has picked an item, which in a multiple choice may have removed it. */
  onPick?(index: number): void;
  /** Called when the form is reset. Returns true if it has set the choice, so that the attributes do not. */
  onReset?(): boolean;
  /** Called after `stop`, if the element will not come back. */
  dispose?(): void;
}
