// Small trees for tests, written as text: 'a(b c(d)) e'. A node with empty brackets has an empty array of children.
import { frames, mount } from '../../support/mount.js';

export const NODE = '<div data-id="@{item.id}" style="height: 28px">@{item.id}</div>';
export const TABLE_NODE = '<tr data-id="@{item.id}" style="height: 28px"><td>@{item.id}</td><td>x</td></tr>';

/** `wrap` makes each run of siblings from an array, and `make` each node. */
export function parse(text, wrap = (items): any => items, make = (node): any => node) {
  const tokens = text.match(/\w+|[()]/g) ?? [];
  const siblings = () => {
    const items = [];
    for (let id; (id = tokens.shift()) && id !== ')';) {
      items.push(make(tokens[0] === '(' ? (tokens.shift(), { id, children: siblings() }) : { id }));
    }
    return wrap(items);
  };
  return siblings();
}

export function print(items) {
  return [...(items.get?.() ?? items)]
    .map(({ id, children }) => (children ? `${id}(${print(children)})` : id))
    .join(' ');
}

export async function tree(items, attributes = '', { row = '', extra = '', properties = {} } = {}) {
  row ||= attributes.includes('table') ? TABLE_NODE : NODE;
  const list = await mount(
    `<bind-list item-children="children" item-key="id" aria-label="Files" ${attributes} style="height: 280px; width: 300px">
      ${extra}<template slot="item">${row}</template></bind-list>`,
    { items: typeof items === 'string' ? parse(items) : items, ...properties },
  );
  await frames();
  return list;
}

/** The rows that exist, each with a dot for each of its ancestors. */
export const outline = (list) =>
  [...list.querySelectorAll('[aria-level]')]
    .map((row) => '.'.repeat(row.ariaLevel - 1) + (row.dataset.id ?? '!'))
    .join(' ');

/** A point on the arrow of a row that has no padding. */
export function twistyOf(row) {
  const { left, right, top, height } = row.getBoundingClientRect();
  const along = (row.ariaLevel - 0.5) * 20;
  return { x: getComputedStyle(row).direction === 'rtl' ? right - along : left + along, y: top + height / 2 };
}
