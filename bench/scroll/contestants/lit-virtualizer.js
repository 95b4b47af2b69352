import '@lit-labs/virtualizer';
import { html } from 'lit';

export function mount(box, items) {
  const list = document.createElement('lit-virtualizer');
  list.scroller = true;
  list.items = items;
  list.keyFunction = (item) => item.id;
  list.renderItem = (item) => html`<div class="row"><b>${item.id}</b> ${item.text}</div>`;
  box.append(list);
  return {
    scroller: list,
    jump: (index) => list.element(index).scrollIntoView({ block: 'start' }),
    prepend: (item) => (list.items = [item].concat(list.items)),
  };
}
