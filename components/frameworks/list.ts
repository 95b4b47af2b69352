import type { Sort } from '../../src/collections/compare-by.js';
import { BindList } from '../lean/list.js';
import type {
  EndReachedEvent,
  ItemClickEvent,
  ItemMoveEvent,
  RangeChangeEvent,
  SelectionChangeEvent,
} from '../list/events.js';
import type { ColumnResizeEvent, SortChangeEvent } from '../list/features/columns/events.js';
import type { ColumnWidths } from '../list/features/columns/format.js';
import type { ItemMenuEvent, ItemOpenEvent } from '../list/features/extended-selection/events.js';
import type { ItemDropEvent, ItemTransferEvent } from '../list/features/transfer/events.js';
import type { ExpandedChangeEvent } from '../list/features/tree/events.js';
import { ROW, STATUS_SLOTS, type Description } from './description.js';
import { flowOf, printList } from './print-list.js';

export interface ListEvents<T> {
  'item-click': ItemClickEvent<T>;
  'item-open': ItemOpenEvent<T>;
  'item-menu': ItemMenuEvent<T>;
  'selection-change': SelectionChangeEvent;
  'expanded-change': ExpandedChangeEvent;
  'sort-change': SortChangeEvent;
  'column-resize': ColumnResizeEvent;
  'item-move': ItemMoveEvent<T>;
  'item-transfer': ItemTransferEvent<T>;
  'item-drop': ItemDropEvent<T>;
  'range-change': RangeChangeEvent;
  'end-reached': EndReachedEvent;
  retry: Event;
}

export interface ListTwoWay<T> {
  selectedItem: T | null;
  selectedItems: T[];
  allSelected: boolean;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Only the page knows the type of its keys.
  expandedKeys: any[];
  sort: Sort | null;
  columnWidths: ColumnWidths | null;
  items: T[];
}

const HEADER = ['allSelected', 'partlySelected'];

export const LIST: Description = {
  name: 'BindList',
  tag: 'bind-list',
  type: BindList,
  events: [
    'item-click',
    'item-open',
    'item-menu',
    'selection-change',
    'expanded-change',
    'sort-change',
    'column-resize',
    'item-move',
    'item-transfer',
    'item-drop',
    'range-change',
    'end-reached',
    'retry',
  ],
  slots: {
    item: [...ROW, 'depth', 'expanded', 'expandable'],
    header: HEADER,
    footer: HEADER,
    placeholder: ['index'],
    ...STATUS_SLOTS,
  },
  boxTag: (slot, props) => (flowOf(props)?.type === 'table' && !(slot in STATUS_SLOTS) ? 'tr' : undefined),
  model: ({ selection }) => (selection === 'multiple' || selection === 'extended' ? 'selectedItems' : 'selectedItem'),
  undefinedStyle: 'display:block;overflow:auto;position:relative;min-width:0;min-height:0',
  print: printList,
};
