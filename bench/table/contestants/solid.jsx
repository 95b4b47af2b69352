import { batch, createSelector, createSignal, For } from 'solid-js';
import { render } from 'solid-js/web';

/** A signal for each label is Solid's quickest way to update one. */
function toRow({ id, label: text }) {
  const [label, setLabel] = createSignal(text);
  return { id, label, setLabel };
}

export function mount(box) {
  const [rows, setRows] = createSignal([]);
  const [selected, setSelected] = createSignal(null);
  const remove = (row) => setRows(rows().toSpliced(rows().indexOf(row), 1));

  function Table() {
    const isSelected = createSelector(selected);
    return (
      <table>
        <tbody>
          <For each={rows()}>
            {(row) => {
              // Read outside the JSX, the id is known to be constant.
              const { id } = row;
              return (
                <tr class={isSelected(id) ? 'selected' : undefined}>
                  <td textContent={id} />
                  <td>
                    <a class="label" onClick={[setSelected, id]} textContent={row.label()} />
                  </td>
                  <td>
                    <a class="remove" onClick={[remove, row]}>
                      <span aria-hidden="true" />
                    </a>
                  </td>
                  <td />
                </tr>
              );
            }}
          </For>
        </tbody>
      </table>
    );
  }

  render(Table, box);
  return {
    flush() {},
    replace: (items) => setRows(items.map(toRow)),
    append: (items) => setRows(rows().concat(items.map(toRow))),
    clear: () => setRows([]),
    updateEveryTenth: (suffix) =>
      batch(() => {
        const all = rows();
        for (let index = 0; index < all.length; index += 10) all[index].setLabel((label) => label + suffix);
      }),
    swap(a, b) {
      const swapped = rows().slice();
      [swapped[a], swapped[b]] = [swapped[b], swapped[a]];
      setRows(swapped);
    },
  };
}
