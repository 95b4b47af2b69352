import { BindList } from '../list/index.js';
import type {
  EndReachedEvent,
  ItemClickEvent,
  ItemMoveEvent,
  RangeChangeEvent,
  SelectionChangeEvent,
} from '../list/events.js';
import { ROW, STATUS_SLOTS, type Description } from './description.js';
import { flowOf, printList } from './print-list.js';

export interface ListEvents<T> {
  'item-click': ItemClickEvent<T>;
  'selection-change': SelectionChangeEvent;
  'item-move': ItemMoveEvent<T>;
  'range-change': RangeChangeEvent;
  'end-reached': EndReachedEvent;
}

export interface ListTwoWay<T> {
  selectedItem: T | null;
  selectedItems: T[];
  items: T[];
}

export const LIST: Description = {
  name: 'BindList',
  tag: 'bind-list',
  type: BindList,
  events: ['item-click', 'selection-change', 'item-move', 'range-change', 'end-reached'],
  slots: { item: ROW, header: [], footer: [], placeholder: ['index'], ...STATUS_SLOTS },
  boxTag: (slot, props) => (flowOf(props)?.type === 'table' && !(slot in STATUS_SLOTS) ? 'tr' : undefined),
  model: ({ selection }) => (selection === 'multiple' ? 'selectedItems' : 'selectedItem'),
  undefinedStyle: 'display:block;overflow:auto;position:relative;min-width:0;min-height:0',
  print: printList,
};
