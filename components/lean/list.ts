// `<bind-list>` with the basics. The modules in ../features add the rest.
import { defineList } from '../list/define.js';

defineList();

export * from '../template-api.js';
export { LayoutManagers, type LayoutManager } from '../scrolling/layout-managers.js';
export type { ScrollToIndexOptions } from '../scrolling/row-layout.js';
export type {
  EndReachedEvent,
  ItemClickEvent,
  ItemMoveEvent,
  RangeChangeEvent,
  SelectionChangeEvent,
} from '../list/events.js';
export type { ColumnResizeEvent, SortChangeEvent } from '../list/features/columns/events.js';
export type { ColumnWidths } from '../list/features/columns/format.js';
export type { ItemMenuEvent, ItemOpenEvent } from '../list/features/extended-selection/events.js';
export type { DropRequest, ItemDropEvent, ItemTransferEvent } from '../list/features/transfer/events.js';
export type { ExpandedChangeEvent } from '../list/features/tree/events.js';
export type { ScrollState } from '../list/features/scroll-state/format.js';
export { BindList, type ListStrings } from '../list/list.js';
