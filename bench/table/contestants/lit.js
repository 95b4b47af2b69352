import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';

export function mount(box) {
  let rows = [];
  let selected;

  // One listener for the table spares Lit two new closures for each row on every render.
  function onClick({ target }) {
    const index = target.closest('tr').sectionRowIndex;
    if (target.closest('.remove')) rows.splice(index, 1);
    else if (target.closest('.label')) selected = rows[index].id;
  }

  // The lines break inside tags, so that the rows have no whitespace nodes.
  const row = ({ id, label }) => html`<tr class=${id === selected ? 'selected' : ''}
    ><td>${id}</td><td><a class="label">${label}</a></td
    ><td><a class="remove"><span aria-hidden="true"></span></a></td><td></td></tr>`;

  function flush() {
    render(html`<table><tbody @click=${onClick}>${repeat(rows, ({ id }) => id, row)}</tbody></table>`, box);
  }

  flush();
  return {
    flush,
    replace: (items) => (rows = items),
    append: (items) => (rows = rows.concat(items)),
    clear: () => (rows = []),
    updateEveryTenth(suffix) {
      for (let index = 0; index < rows.length; index += 10) rows[index].label += suffix;
    },
    swap(a, b) {
      [rows[a], rows[b]] = [rows[b], rows[a]];
    },
  };
}
