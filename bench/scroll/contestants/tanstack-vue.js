import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, h, shallowRef } from 'vue';
import { contentStyle, options, rowStyle, scrollerStyle } from '../tanstack-options.js';
import { mountApp, Row } from '../vue-app.js';

function setup(items, handle) {
  const scroller = shallowRef(null);
  const virtualizer = useVirtualizer(
    computed(() => {
      const current = items.value;
      const getItemKey = (index) => current[index].id;
      return { ...options, count: current.length, getItemKey, getScrollElement: () => scroller.value };
    }),
  );
  handle.value = virtualizer.value;
  const measure = (element) => element && virtualizer.value.measureElement(element);
  return () => {
    const rows = virtualizer.value.getVirtualItems().map(({ key, index, start }) => {
      const props = { key, 'data-index': index, ref: measure, style: rowStyle(start) };
      return h('div', props, [h(Row, { item: items.value[index] })]);
    });
    const content = h('div', { style: contentStyle(virtualizer.value.getTotalSize()) }, rows);
    return h('div', { ref: scroller, style: scrollerStyle }, [content]);
  };
}

export const mount = (box, items) => mountApp(box, items, setup);
