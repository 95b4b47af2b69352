import type { Row } from '../../src/items/row.js';
import type { CollectionContext } from '../base/collection-element.js';
import type { Feature } from '../base/features.js';
import type { SrcFeature } from '../base/src-feature.js';
import type { Pattern } from '../patterns/pattern.js';
import type { LayoutManager } from '../scrolling/layout-managers.js';
import type { PlacementClass } from '../scrolling/placing/linear-placement.js';
import type { IndexRange, RowLayout } from '../scrolling/row-layout.js';
import type { CellNavigation } from './features/cells/cell-navigation.js';
import type { Carrier } from './features/dragging/drag.js';
import type { IndexFocus } from './features/focus/index-focus.js';
import type { ScrollMemory } from './features/scroll-state/scroll-memory.js';
import type { ListSelection } from './features/selection/list-selection.js';
import type { Tree } from './features/tree/tree.js';
import type { Printing } from './features/printing/printing.js';
import type { VirtualFeature } from './features/virtual/virtual-feature.js';
import type { BindList } from './list.js';

export interface NamedListFeatures {
  src: SrcFeature;
  tree: Tree;
  'cell-navigation': CellNavigation;
  virtual: VirtualFeature;
  printing: Printing;
  selection: ListSelection;
  'scroll-state': ScrollMemory;
  'focus-index': IndexFocus;
}

/** What the list's features see of it. */
export interface ListContext extends CollectionContext<BindList, ListFeature, NamedListFeatures> {
  layout(): RowLayout;
  pattern(): Pattern;
  visible(): IndexRange;
  label(index: number): string;
  /** Decorates every row again, after a change to what rows are. */
  redecorate(): void;
  /** Shows a changed copy of a plain array, and tells whoever bound it. */
  replaceItems(items: unknown[]): void;
  /** Applies every change that is due, so that the rows and the source are as the page last said. */
  catchUp(): void;
}

/** The hooks that `<bind-list>` adds to those of every element. */
export interface ListFeature extends Feature {
  /** Whether the feature needs the rows to take the keyboard's focus now. */
  readonly needsFocus?: boolean;
  /** Whether the feature shows something besides rows, which a list may not contain. */
  readonly addsContent?: boolean;
  /** Gives the active pattern, where the features before it have made that `inner`. */
  patternOver?(inner: Pattern, manager: LayoutManager | null): Pattern;
  /** Says how a virtual layout places its rows, if the feature has the one that `manager` describes. */
  placementFor?(manager: LayoutManager): PlacementClass | undefined;
  /** The indexes whose rows must exist even out of view. */
  keptIndexes?(): number[];
  /** Returns true if it has answered the element's `focus()`. */
  focus?(options?: FocusOptions): boolean;
  /** Called when the focus enters the element, or something in it. */
  onFocus?(event: FocusEvent): void;
  /** Returns true if it has used the key. */
  onKey?(event: KeyboardEvent): boolean;
  /** As `onKey`, for a key on a focused row that is not a letter, Enter or Space. */
  onRowKey?(row: Row, event: KeyboardEvent): boolean;
  /** Called for a click, Enter or Space on an enabled row, before `item-click`. */
  onActivate?(row: Row, event: MouseEvent | KeyboardEvent): void;
  /** A key has moved the focus from one row to another. Typeahead gives no event. */
  onNavigate?(from: number, to: number, event?: KeyboardEvent): void;
  /** Called when a pointer goes down in the element. The feature may claim the press. */
  onPress?(event: PointerEvent): void;
  /** A finger has rested on a row. If that also lifts the row, this comes first. */
  onLongPress?(row: Row): void;
  /** Gives what carries a row that the user has lifted, if the feature does that now. */
  lift?(row: Row, down: PointerEvent): Carrier | undefined;
}
