import './define.js';

export * from '../template-api.js';
export { LayoutManagers, type LayoutManager } from '../controllers/layout/layout-managers.js';
export type { ScrollToIndexOptions } from '../controllers/layout/row-layout.js';
export type {
  EndReachedEvent,
  ItemClickEvent,
  ItemMoveEvent,
  RangeChangeEvent,
  SelectionChangeEvent,
} from './events.js';
export { BindList, type ListStrings } from './list.js';
