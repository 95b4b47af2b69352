import { ObservableList } from 'bind-elements';

export const prepare = (items) => new ObservableList(items);

export function mount(box, items) {
  box.innerHTML = `<bind-list layout="linear">
    <template slot="item"><div class="row"><b>@{item.id}</b> @{item.text}</div></template>
  </bind-list>`;
  const list = box.firstElementChild;
  list.items = items;
  return {
    scroller: list,
    jump: (index) => list.scrollToIndex(index, { align: 'start' }),
    prepend: (item) => items.unshift(item),
  };
}
