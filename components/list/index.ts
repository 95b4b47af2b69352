import './define.js';

export { ItemBinding } from '../../src/items/item-binding.js';
export { LayoutManagers } from '../controllers/layout/layout-managers.js';
export type {
  EndReachedEvent,
  ItemClickEvent,
  ItemMoveEvent,
  RangeChangeEvent,
  SelectionChangeEvent,
} from './events.js';
export { BindList, type ListStrings } from './list.js';
