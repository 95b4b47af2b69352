const template = document.createElement('tr');
template.innerHTML =
  '<td> </td><td><a class="label"> </a></td>' +
  '<td><a class="remove"><span aria-hidden="true"></span></a></td><td></td>';

export function mount(box) {
  box.innerHTML = '<table><tbody></tbody></table>';
  const body = box.querySelector('tbody');
  let rows = [];
  let selected;

  function append(items) {
    for (const { id, label } of items) {
      const element = template.cloneNode(true);
      const text = element.firstChild.nextSibling.firstChild.firstChild;
      element.firstChild.firstChild.data = id;
      text.data = label;
      rows.push({ id, label, element, text });
      body.appendChild(element);
    }
  }

  function clear() {
    body.textContent = '';
    rows = [];
    selected = undefined;
  }

  body.addEventListener('click', ({ target }) => {
    const element = target.closest('tr');
    if (target.closest('.remove')) {
      rows.splice(
        rows.findIndex((row) => row.element === element),
        1,
      );
      element.remove();
    } else if (target.closest('.label')) {
      if (selected) selected.className = '';
      selected = element;
      selected.className = 'selected';
    }
  });

  return {
    append,
    clear,
    replace(items) {
      clear();
      append(items);
    },
    updateEveryTenth(suffix) {
      for (let index = 0; index < rows.length; index += 10) rows[index].text.data = rows[index].label += suffix;
    },
    swap(a, b) {
      const afterSecond = rows[b].element.nextSibling;
      body.insertBefore(rows[b].element, rows[a].element);
      body.insertBefore(rows[a].element, afterSecond);
      [rows[a], rows[b]] = [rows[b], rows[a]];
    },
    flush() {},
  };
}
