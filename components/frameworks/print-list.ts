import type { BindList } from '../list/list.js';
import type { LayoutManager } from '../scrolling/layout-managers.js';
import type { OwnProps, Printer, Props, Style } from './description.js';
import { itemsOf, keyGetterOf, printItem, statusSlotOf } from './print.js';

type ListProps = Partial<BindList> & OwnProps<unknown>;

const VIRTUAL_ROWS = 20;
const TABLE = { tableLayout: 'fixed', width: '100%', borderSpacing: '0' };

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
  const isTable = flow?.type === 'table';
  const box = (content: unknown, isWide: unknown, tag = 'tr'): unknown => {
    if (isTable) return element(tag, { style: { captionSide: tag === 'tr' ? undefined : 'bottom' } }, content);
    const display = flow || isWide || props.selection ? 'flow-root' : 'contents';
    const style = { display, flex: 'none', gridColumn: isWide ? '1 / -1' : undefined };
    return element('div', { 'data-row': '', style }, content);
  };
  const rows = [];
  for (let index = first; index < first + count && items.at(index) !== undefined; index++) {
    const item = items.at(index);
    const content = printItem(printer, item, index, !!props.allSelected || selected.has(keyOf(item, index)));
    rows.push(box(content, props.itemSticky?.(item, index) || props.itemFullSpan?.(item, index)));
  }

  const status = (name: string, tag?: string): unknown => {
    const content = slot(name, !!props.allSelected, false);
    return content && box(content, true, tag);
  };
  const [header, footer] = [status('header'), status('footer')];
  const notice = items.length === 0 ? status(statusSlotOf(given), 'caption') : undefined;
  if (isTable) return element('table', { style: TABLE }, notice, element('tbody', {}, header, ...rows, footer));
  return element('div', { style: styleOf(flow, !!props.stickToEnd) }, header, ...rows, notice, footer);
}

/** The layout that the props ask for, if any. */
export function flowOf(props: ListProps): Partial<LayoutManager> | undefined {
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
