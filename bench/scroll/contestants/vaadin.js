import '@vaadin/virtual-list';
import { createRow, fillRow } from '../plain-row.js';

export function mount(box, items) {
  const list = document.createElement('vaadin-virtual-list');
  list.items = items;
  list.renderer = (root, _list, { item }) => fillRow(root.firstChild ?? root.appendChild(createRow()), item);
  box.append(list);
  return {
    scroller: list,
    jump: (index) => list.scrollToIndex(index),
    prepend: (item) => (list.items = [item].concat(list.items)),
  };
}
