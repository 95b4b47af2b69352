import * as components from 'bind-elements/vue';
import { createSSRApp, h, ref } from 'vue';
import { cases, heightOf } from './cases.mjs';

const Row = {
  props: ['item', 'selected'],
  setup(props) {
    const clicked = ref(false);
    const attributes = { style: { height: heightOf(props.item) }, onClick: () => (clicked.value = true) };
    return () => h('p', attributes, `${clicked.value ? 'clicked' : props.item.name}${props.selected ? '!' : ''}`);
  },
};

const slots = { item: ({ item, selected }) => h(Row, { item, selected }), empty: () => h('p', 'Nobody') };

const tableSlots = {
  header: () => [h('th', { style: { width: '200px' } }, h('p', 'Id')), h('th')],
  item: ({ item }) => [h('td', item.id), h('td', h(Row, { item }))],
};
const detailSlots = {
  header: () => [
    h('colgroup', [h('col', { style: { width: '300px' } }), h('col')]),
    h('thead', h('tr', [h('th'), h('th', h('p', 'Name'))])),
  ],
  item: (scope) => [h('tr', tableSlots.item(scope)), h('tr', h('td', { colspan: 2 }, h('p', 'Detail')))],
};
const slotsOf = (id) => ({ table: tableSlots, details: detailSlots })[id] ?? slots;

export const app = createSSRApp({
  render: () => Object.entries(cases).map(([id, [name, props]]) => h(components[name], { id, ...props }, slotsOf(id))),
});

export const hydrate = (container) => void app.mount(container);
