/** `Array.filter` and `sort` for a new query, and bisection for an edit. `edit(row, price)` returns the edited row. */
export function arrayView(rows, edit) {
  let text = '';
  let direction = 1;
  let view;
  const matches = (row) => row.name.toLowerCase().includes(text);
  const compare = (a, b) => direction * (a.price - b.price);
  const build = () => (view = rows.filter(matches).sort(compare));

  function placeOf(row) {
    let [low, high] = [0, view.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (compare(view[middle], row) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  return {
    build,
    search(value) {
      text = value;
      build();
    },
    order(value) {
      direction = value;
      build();
    },
    edit({ id, price }) {
      if (matches(rows[id])) view.splice(placeOf(rows[id]), 1);
      rows[id] = edit(rows[id], price);
      if (matches(rows[id])) view.splice(placeOf(rows[id]), 0, rows[id]);
    },
    read: () => view,
  };
}
