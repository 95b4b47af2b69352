// Our contestant, apart from its imports, which differ between the suites.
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
