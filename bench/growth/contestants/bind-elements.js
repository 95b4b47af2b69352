import {
  batch,
  inflate,
  layout,
  MergeObservableList,
  observable,
  ObservableField,
  ObservableList,
} from 'bind-elements';
import { range } from '../../page-tools.js';

export { drags } from '../drags.js';
export { edits } from '../edits.js';
export { paged } from '../paged.js';
export { trees } from '../trees.js';

const scattered = (a, b) => ((a.id * 7919) % 10_007) - ((b.id * 7919) % 10_007);

/** A job on a list that shows every row. `change` returns what the rows should show afterwards. */
const onRows =
  (change, { attributes = '', plain = false } = {}) =>
  async (count, box) => {
    box.innerHTML = `<bind-list item-key="id" ${attributes}><template slot="item"><p>@{item.id}</p></template></bind-list>`;
    const list = box.firstChild;
    const items = range(count, (id) => ({ id }));
    list.items = plain ? items : new ObservableList(items);
    list.selectedItems = attributes ? list.items : [];
    await list.updateComplete;
    return async () => {
      batch(() => change(list.items, list));
      await list.updateComplete;
      return () =>
        String([...list.querySelectorAll('p')].map((row) => row.textContent)) ===
        String(list.items.map(({ id }) => id));
    };
  };

/** Each prepares for a count, and returns the job to time, which returns its own check. */
export const jobs = {
  'rows: replace all': onRows((items) => items.replaceAll(items.map(({ id }) => ({ id: ~id })))),
  'rows: push one by one': onRows((items) => items.forEach(({ id }) => items.push({ id: ~id }))),
  'rows: remove every other': onRows((items) => items.removeWhere(({ id }) => id % 2)),
  'rows: sort, all selected': onRows((items) => items.sort(scattered), { attributes: 'selection="multiple"' }),
  'array: shuffle': onRows((items, list) => (list.items = items.toSorted(scattered)), { plain: true }),
  'array: insert pairs throughout': onRows(
    (items, list) => (list.items = items.flatMap((item) => [item, { id: ~item.id }, { id: item.id + 0.5 }])),
    { plain: true },
  ),
  'select: fill, and choose all': (count) => () => {
    const ids = range(count, String);
    const [select] = inflate(layout`<select multiple items="@{ids}" value="@{ids}"></select>`, { ids }).nodes;
    return () => select.selectedOptions.length === count;
  },
  'live views: change every item': (count) => {
    const items = new ObservableList(range(count, (id) => observable({ id })));
    const view = items
      .filtered(({ id }) => id % 3)
      .sorted((a, b) => a.id - b.id)
      .mapped(({ id }) => id);
    view.onChange(() => {});
    return () => {
      batch(() => items.forEach((item) => (item.id = -item.id)));
      return () => view.at(-1) === -1;
    };
  },
  'live views: a search keystroke': (count) => {
    const text = new ObservableField('');
    const view = new ObservableList(range(count, String)).filtered((name) => name.includes(text.get()));
    view.onChange(() => {});
    return () => {
      text.set('12');
      return () => view.at(0) === '12';
    };
  },
  'watched merge: add segments one by one': (count) => () => {
    const merge = new MergeObservableList();
    merge.onChange(() => {});
    for (let id = 0; id < count; id++) merge.insertList(new ObservableList([id]));
    const { length } = merge;
    return () => length === count;
  },
};
