import { BindList } from 'bind-elements/vue';
import { h } from 'vue';
import { mountApp, Row } from '../vue-app.js';

function setup(items, handle) {
  const ref = (list) => (handle.value = list?.$el);
  const slots = { item: ({ item }) => h(Row, { item }) };
  return () => h(BindList, { ref, items: items.value, itemKey: 'id', layout: 'linear' }, slots);
}

export const mount = (box, items) => mountApp(box, items, setup);
