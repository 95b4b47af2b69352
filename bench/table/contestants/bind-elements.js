import { batch, ObservableField, ObservableList } from 'bind-elements';

// The lines break inside tags, so that the rows have no whitespace nodes.
const markup = `<bind-view><template>
  <table><tbody items="@{rows}"><template slot="item"><tr class-selected="@{item.id === selected}"
    ><td>@{item.id}</td><td><a class="label" on-click="@{() => select(item)}">@{item.label}</a></td
    ><td><a class="remove" on-click="@{() => remove(item)}"><span aria-hidden="true"></span></a></td><td></td
  ></tr></template></tbody></table>
</template></bind-view>`;

export async function mount(box) {
  const rows = new ObservableList();
  const selected = new ObservableField(null);
  box.innerHTML = markup;
  const view = box.firstElementChild;
  view.variables = { rows, selected, select: (row) => selected.set(row.id), remove: (row) => rows.remove(row) };
  await view.updateComplete;

  return {
    flush: () => view.executePendingBindings(),
    replace: (items) => rows.replaceAll(items),
    append: (items) => rows.insertAll(rows.length, items),
    clear: () => rows.clear(),
    updateEveryTenth: (suffix) =>
      batch(() => {
        for (let index = 0; index < rows.length; index += 10) {
          const { id, label } = rows.at(index);
          rows.set(index, { id, label: label + suffix });
        }
      }),
    swap: (a, b) =>
      batch(() => {
        rows.move(b, a);
        rows.move(a + 1, b);
      }),
  };
}
