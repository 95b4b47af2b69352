import type { PageChangeEvent } from '../pager/events.js';
import { BindPager } from '../lean/pager.js';
import { ROW, STATUS_SLOTS, type Description, type Printer, type Props } from './description.js';
import { indexOfKey, itemsOf, keyGetterOf, printItem, printStatus } from './print.js';

export interface PagerEvents<T> {
  'page-change': PageChangeEvent<T>;
  retry: Event;
}

export interface PagerTwoWay<T> {
  currentIndex: number;
  currentItem: T | null;
}

export const PAGER: Description = {
  name: 'BindPager',
  tag: 'bind-pager',
  type: BindPager,
  events: ['page-change', 'retry'],
  slots: { item: ROW, placeholder: ['index'], ...STATUS_SLOTS },
  model: () => 'currentIndex',
  undefinedStyle: 'display:block;min-width:0',
  print: printPager,
};

/** The pages that are wholly in view. */
function printPager(props: Props, printer: Printer): unknown {
  const { currentIndex, currentItem, pagesPerView, loop, orientation } = props;
  const items = itemsOf(props);
  if (items.at(0) === undefined) return printStatus(props, printer, true);

  const perView = Math.max(1, Number(pagesPerView) || 1);
  const whole = Math.floor(perView);
  const key = currentItem == null ? undefined : keyGetterOf(props)(currentItem, -1);
  const asked = key === undefined ? Number(currentIndex ?? 0) : indexOfKey(props, key);
  const first = Math.max(0, Math.min(asked, items.length - (loop ? 1 : whole)));
  const pages = Array.from({ length: Math.min(whole, items.length) }, (_, place) => {
    const index = (first + place) % items.length;
    const item = items.at(index);
    const content = item === undefined ? undefined : printItem(printer, item, index, place === 0);
    return printer.element('div', { 'data-row': '', style: { overflow: 'auto' } }, content);
  });
  const tracks = `repeat(${whole}, minmax(0, 1fr))${perView > whole ? ` ${perView - whole}fr` : ''}`;
  const gridTemplate = orientation === 'vertical' ? `${tracks} / 100%` : `minmax(0, 1fr) / ${tracks}`;
  return printer.element('div', { style: { display: 'grid', gridTemplate, gap: 'inherit', height: '100%' } }, ...pages);
}
