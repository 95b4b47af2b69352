import type { PageChangeEvent } from '../pager/events.js';
import { BindPager } from '../pager/index.js';
import { ROW, STATUS_SLOTS, type Description, type Printer, type Props } from './description.js';
import { indexOfKey, itemsOf, keyGetterOf, printItem, statusSlotOf } from './print.js';

export interface PagerEvents<T> {
  'page-change': PageChangeEvent<T>;
}

export interface PagerTwoWay<T> {
  currentIndex: number;
  currentItem: T | null;
}

export const PAGER: Description = {
  name: 'BindPager',
  tag: 'bind-pager',
  type: BindPager,
  events: ['page-change'],
  slots: { item: ROW, placeholder: ['index'], ...STATUS_SLOTS },
  model: () => 'currentIndex',
  undefinedStyle: 'display:block;min-width:0',
  print: printPager,
};

/** The current page. */
function printPager(props: Props, printer: Printer): unknown {
  const { currentIndex, currentItem } = props;
  const items = itemsOf(props);
  const asked =
    currentItem == null ? Number(currentIndex ?? 0) : indexOfKey(props, keyGetterOf(props)(currentItem, -1));
  const index = Math.max(0, Math.min(asked, items.length - 1));
  const item = items.at(index);
  const content = item === undefined ? printer.slot(statusSlotOf(props)) : printItem(printer, item, index, true);
  const style = { height: '100%', boxSizing: 'border-box', overflow: 'auto' };
  return printer.element('div', { 'data-row': '', style }, content);
}
