// One node with very many children in a virtual list, by `item-children` and, for comparison, by `flattened`.
import { ObservableField, ObservableList } from 'bind-elements';
import { range } from '../page-tools.js';

async function show(box, attributes, items) {
  box.hidden = false;
  box.innerHTML = `<bind-list layout="linear" item-key="id" ${attributes} style="height: 400px">
    <template slot="item"><div>@{item.id}</div></template></bind-list>`;
  await Object.assign(box.firstChild, { items }).updateComplete;
  return box.firstChild;
}

const rootOf = (count) => ({ id: 'top', children: range(count, (id) => ({ id })) });

export const trees = {
  'item-children: open': async (count, box) => {
    const list = await show(box, 'item-children="children"', [rootOf(count)]);
    return async () => {
      await Object.assign(list, { expandedKeys: ['top'] }).updateComplete;
      return () => list.querySelector('[aria-level="2"]').ariaSetSize === String(count);
    };
  },
  'flattened: open': async (count, box) => {
    const open = new ObservableField(false);
    const rows = new ObservableList([rootOf(count)]).flattened(({ children }) => children && open.get() && children);
    const list = await show(box, '', rows);
    return async () => {
      open.set(true);
      await list.updateComplete;
      return () => list.querySelector('[aria-setsize]').ariaSetSize === String(count + 1);
    };
  },
  'item-children: Left from the last child': async (count, box) => {
    const list = await show(box, `item-children="children" expanded-keys='["top"]'`, [rootOf(count)]);
    await list.focusIndex(count);
    return () => {
      document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowLeft', bubbles: true }));
      return () => document.activeElement.textContent === 'top';
    };
  },
};
