import { createElement as h } from 'react';
import { VList } from 'virtua';
import { mountApp, Row } from '../react-app.js';

function List({ items, handle }) {
  return h(VList, { ref: handle, data: items, shift: true, style: { height: 600 } }, (item) =>
    h(Row, { key: item.id, item }),
  );
}

export const mount = (box, items) => mountApp(box, items, List);
