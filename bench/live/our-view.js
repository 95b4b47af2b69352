import { ObservableField, ObservableList } from 'bind-elements';

/** `edit(list, row)` gives the row with that id its new price. */
export function ourView(rows, edit) {
  const list = new ObservableList(rows);
  const text = new ObservableField('');
  const direction = new ObservableField(1);
  let view;
  return {
    build() {
      view = list
        .filtered((row) => row.name.toLowerCase().includes(text.get()))
        .sorted((a, b) => direction.get() * (a.price - b.price));
      view.onChange(() => {});
    },
    search: (value) => text.set(value),
    order: (value) => direction.set(value),
    edit: (row) => edit(list, row),
    read: () => view.toArray(),
    show(box) {
      box.innerHTML = `<bind-list layout="linear" style="height: 600px">
        <template slot="item"><p>@{item.name} @{item.price}</p></template>
      </bind-list>`;
      box.firstChild.items = view;
      return box.firstChild.updateComplete;
    },
  };
}
