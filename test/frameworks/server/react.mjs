import * as components from 'bind-elements/react';
import { createElement as h, StrictMode, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { cases, heightOf } from './cases.mjs';

function Row({ item, selected }) {
  const [clicked, setClicked] = useState(false);
  const props = { style: { height: heightOf(item) }, onClick: () => setClicked(true) };
  return h('p', props, clicked ? 'clicked' : item.name, selected ? '!' : '');
}

const slots = {
  renderItem: (item, _, selected) => h(Row, { item, selected }),
  renderEmpty: () => h('p', null, 'Nobody'),
};

const tableSlots = {
  renderHeader: () => [h('th', { key: 0, style: { width: 200 } }, h('p', null, 'Id')), h('th', { key: 1 })],
  renderItem: (item) => [h('td', { key: 0 }, item.id), h('td', { key: 1 }, h(Row, { item }))],
};
const detailSlots = {
  renderHeader: () => [
    h('colgroup', { key: 0 }, h('col', { style: { width: 300 } }), h('col')),
    h('thead', { key: 1 }, h('tr', null, h('th'), h('th', null, h('p', null, 'Name')))),
  ],
  renderItem: (item) => [
    h('tr', { key: 0 }, tableSlots.renderItem(item)),
    h('tr', { key: 1 }, h('td', { colSpan: 2 }, h('p', null, 'Detail'))),
  ],
};
const slotsOf = (id) => ({ table: tableSlots, details: detailSlots })[id] ?? slots;

export const app = h(
  StrictMode,
  null,
  Object.entries(cases).map(([id, [name, props]]) => h(components[name], { key: id, id, ...props, ...slotsOf(id) })),
);

export const hydrate = (container) => void hydrateRoot(container, app);
