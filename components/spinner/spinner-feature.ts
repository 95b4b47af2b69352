import type { Feature } from '../base/features.js';
import type { ClearButton } from './features/clear/clear-button.js';
import type { Create } from './features/create/create.js';
import type { Multiple } from './features/multiple/multiple.js';
import type { PopupFeature } from './features/popup/popup-feature.js';
import type { Search } from './features/search/search.js';
import type { SelectFeature } from './features/select/select-feature.js';

export interface NamedSpinnerFeatures {
  'spinner-popup': PopupFeature;
  'spinner-select': SelectFeature;
  'spinner-search': Search;
  'spinner-create': Create;
  'spinner-multiple': Multiple;
  'spinner-clear': ClearButton;
}

/** The hooks that `<bind-spinner>` adds to those of every element. */
export interface SpinnerFeature extends Feature {
  /** Whether the feature shows a message in the popup, which a listbox may not contain. */
  readonly addsContent?: boolean;
  /** Whether the items belong to an earlier query or `src`. None of them can be chosen then. */
  readonly hasStaleItems?: boolean;
  /** Called in the element's update, to add to the control or take from it before the combobox is decided. */
  updateControl?(): void;
  /** Called in each update, once the choice has followed the items. `changed` says that those may have changed. */
  showChoice?(changed: boolean): void;
  /** Returns true if it has used the key. */
  onKey?(event: KeyboardEvent): boolean;
  /** Called when the user has picked an item, which in a multiple choice may have removed it. */
  onPick?(index: number): void;
  /** Called when the form is reset. Returns true if it has set the choice, so that the attributes do not. */
  onReset?(): boolean;
}
