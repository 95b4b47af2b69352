// Rows for the contestants that leave the DOM to their user, made as cheaply as hand-written code can.
const template = document.createElement('div');
template.className = 'row';
template.innerHTML = '<b> </b> ';

export function createRow() {
  return template.cloneNode(true);
}

export function fillRow(row, { id, text }) {
  row.firstChild.firstChild.data = id;
  row.lastChild.data = ` ${text}`;
  return row;
}
