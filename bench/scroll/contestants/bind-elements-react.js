import { BindList } from 'bind-elements/react';
import { createElement as h } from 'react';
import { mountApp, Row } from '../react-app.js';

function List({ items, handle }) {
  return h(BindList, { ref: handle, items, itemKey: 'id', layout: 'linear', renderItem: (item) => h(Row, { item }) });
}

export const mount = (box, items) => mountApp(box, items, List);
