import { VList } from 'virtua/vue';
import { h } from 'vue';
import { mountApp, Row } from '../vue-app.js';

function setup(items, handle) {
  const slots = { default: ({ item }) => h(Row, { key: item.id, item }) };
  return () => h(VList, { ref: handle, data: items.value, shift: true, style: { height: '600px' } }, slots);
}

export const mount = (box, items) => mountApp(box, items, setup);
