import type { BindList } from '../list/list.js';
import type { LayoutManager } from '../scrolling/layout-managers.js';
import type { OwnProps, Printer, Props, Style } from './description.js';
import { printTable } from './print-table.js';
import { itemsOf, keyGetterOf, printItem, printStatus } from './print.js';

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
  // A tree is printed as its roots, closed.
  const asNode = props.itemChildren ? [0, false, false] : [];
  const shown: [item: unknown, index: number, ...more: unknown[]][] = [];
  for (let index = first; index < first + count && items.at(index) !== undefined; index++) {
    const item = items.at(index);
    shown.push([item, index, !!props.allSelected || selected.has(keyOf(item, index)), ...asNode]);
  }
  const contents = shown.map((values) => printItem(printer, ...values));
  const statusValues = [!!props.allSelected, false];
  const [header, footer] = [slot('header', ...statusValues), slot('footer', ...statusValues)];
  const notice = printStatus(given, printer, items.length === 0);
  if (flow?.type === 'table') {
    const slots = [
      { name: 'header', values: statusValues, contents: [header] },
      { name: 'item', values: shown[0], contents },
      { name: 'footer', values: statusValues, contents: [footer] },
    ];
    return printTable(printer, slots, notice);
  }

  const box = (content: unknown, isWide: unknown): unknown => {
    const display = flow || isWide || props.selection ? 'flow-root' : 'contents';
    const style = { display, flex: 'none', gridColumn: isWide ? '1 / -1' : undefined };
    return element('div', { 'data-row': '', style }, content);
  };
  const rows = shown.map(([item, index], i) =>
    box(contents[i], props.itemSticky?.(item, index) || props.itemFullSpan?.(item, index)),
  );
  const status = (content: unknown): unknown => content && box(content, true);
  const style = styleOf(flow, !!props.stickToEnd);
  return element('div', { style }, status(header), ...rows, status(notice), status(footer));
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
