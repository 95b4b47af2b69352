import { useVirtualizer } from '@tanstack/react-virtual';
import { createElement as h, useCallback, useImperativeHandle, useRef } from 'react';
import { mountApp, Row } from '../react-app.js';
import { contentStyle, options, rowStyle, scrollerStyle } from '../tanstack-options.js';

function List({ items, handle }) {
  const scroller = useRef(null);
  const virtualizer = useVirtualizer({
    ...options,
    count: items.length,
    // A new function at each render would make it place every row again.
    getItemKey: useCallback((index) => items[index].id, [items]),
    getScrollElement: () => scroller.current,
  });
  useImperativeHandle(handle, () => virtualizer, [virtualizer]);
  const rows = virtualizer.getVirtualItems().map(({ key, index, start }) => {
    const props = { key, 'data-index': index, ref: virtualizer.measureElement, style: rowStyle(start) };
    return h('div', props, h(Row, { item: items[index] }));
  });
  const content = h('div', { style: contentStyle(virtualizer.getTotalSize()) }, rows);
  return h('div', { ref: scroller, style: scrollerStyle }, content);
}

export const mount = (box, items) => mountApp(box, items, List);
