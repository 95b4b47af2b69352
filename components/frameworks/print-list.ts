import type { BindList } from '../list/list.js';
import type { LayoutManager } from '../scrolling/layout-managers.js';
import type { OwnProps, Printer, Props, Style } from './description.js';
import { itemsOf, keyGetterOf, printItem, statusSlotOf } from './print.js';

type ListProps = Partial<BindList> & OwnProps<unknown>;

const VIRTUAL_ROWS = 20;

/** The first rows of a list, in the places that they will have. */
export function printList(given: Props, printer: Printer): unknown {
  const props = given as ListProps;
  const { element, slot } = printer;
  const flow = flowOf(props);
  const items = itemsOf(given);
  const keyOf = keyGetterOf(given);
  const selection = props.selection ? [...(props.selectedItems ?? [props.selectedItem])] : [];
  const selected = new Set(selection.map((item) => (item == null ? item : keyOf(item, -1))));

  const count = Math.min(items.length, props.fallbackCount ?? (flow ? VIRTUAL_ROWS : Infinity));
  const first = props.stickToEnd ? items.length - count : 0;
  const rows = [];
  for (let index = first; index < first + count && items.at(index) !== undefined; index++) {
    const item = items.at(index);
    const isWide = props.itemSticky?.(item, index) || props.itemFullSpan?.(item, index);
    const hasBox = flow || isWide || props.selection;
    const style = { display: hasBox ? 'flow-root' : 'contents', flex: 'none', gridColumn: wide(isWide) };
    rows.push(
      element('div', { 'data-row': '', style }, printItem(printer, item, index, selected.has(keyOf(item, index)))),
    );
  }

  const status = (name: string): unknown => {
    const content = slot(name);
    return content && element('div', { 'data-row': '', style: { flex: 'none', gridColumn: wide(true) } }, content);
  };
  const body = items.length === 0 ? [status(statusSlotOf(given))] : rows;
  return element('div', { style: styleOf(flow, !!props.stickToEnd) }, status('header'), ...body, status('footer'));
}

const wide = (isWide: unknown): string | undefined => (isWide ? '1 / -1' : undefined);

function flowOf(props: ListProps): Partial<LayoutManager> | undefined {
  const { layoutManager, layout, orientation, reverse, spanCount, minColumnWidth } = props;
  const own = { type: layout, orientation, reverse, spanCount, minColumnWidth } as Partial<LayoutManager>;
  return layoutManager ?? (layout ? own : undefined);
}

function styleOf(flow: Partial<LayoutManager> | undefined, atEnd: boolean): Style {
  if (!flow) return { display: 'contents' };
  const { type, orientation, reverse, spanCount, minColumnWidth } = flow;
  const horizontal = orientation === 'horizontal';
  const size = { gap: 'inherit', height: horizontal || reverse ? '100%' : undefined };
  if (type === 'grid' || type === 'staggered') {
    const tracks = minColumnWidth
      ? `repeat(auto-fill, minmax(min(${minColumnWidth}px, 100%), 1fr))`
      : `repeat(${spanCount ?? 2}, minmax(0, 1fr))`;
    const lanes = horizontal
      ? { gridTemplateRows: tracks, gridAutoFlow: 'column', gridAutoColumns: 'max-content' }
      : { gridTemplateColumns: tracks };
    return { display: 'grid', ...size, ...lanes };
  }
  const flexDirection = `${horizontal ? 'row' : 'column'}${reverse ? '-reverse' : ''}`;
  // Nothing can scroll to the end before the scripts run, so what does not fit overflows at the start.
  const end = atEnd && !horizontal && { maxHeight: '100%', justifyContent: 'flex-end' };
  return { display: 'flex', flexDirection, ...size, ...end };
}
