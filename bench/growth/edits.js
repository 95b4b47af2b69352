// Jobs that make the same number of single edits at any size, so that their time should hardly grow.
import { MergeObservableList, observable, ObservableList, PagedList } from 'bind-elements';
import { range, seededRandom } from '../page-tools.js';

const EDITS = 1000;

/** Every kind of edit in turn, on a list behind a watched view. `holds(view, items)` checks the result. */
const onView = (makeView, holds) => (count) => {
  const random = seededRandom(1);
  const make = () => observable({ rank: random(count) });
  const list = new ObservableList(range(count, make));
  const view = makeView(list);
  view.onChange(() => {});
  const edits = [
    (index) => list.set(index, make()),
    () => list.unshift(make()),
    (index) => list.removeAt(index),
    (index) => list.move(index, random(count)),
    (index) => (list.at(index).rank = random(count)),
  ];
  return () => {
    for (let n = 0; n < EDITS; n++) edits[n % edits.length](random(count));
    return () => holds(view.toArray(), list.toArray());
  };
};

const same = (a, b) => a.length === b.length && a.every((item, index) => item === b[index]);
const isOdd = (item) => item.rank % 2;
const byRank = (a, b) => a.rank - b.rank;
const tens = (item) => Math.floor(item.rank / 10);

async function virtualList(box, items) {
  box.hidden = false;
  box.innerHTML = `<bind-list layout="linear" selection="multiple" style="height: 300px">
    <template slot="item"><p>@{item}</p></template><template slot="placeholder"><p>…</p></template>
  </bind-list>`;
  const list = box.firstChild;
  list.items = items;
  while (!list.textContent.includes('0')) await new Promise(requestAnimationFrame);
  return list;
}

/** Presses a key on a `PagedList` of 200 times the count: ten million rows at the larger size. */
const onPagedList = (init, holds) => async (count, box) => {
  const load = async ({ offset, limit }) => ({ items: range(limit, (n) => offset + n), total: count * 200 });
  const list = await virtualList(box, new PagedList({ pageSize: 100, load }));
  list.focus();
  return () => {
    const event = new KeyboardEvent('keydown', { ...init, bubbles: true, cancelable: true, composed: true });
    document.activeElement.dispatchEvent(event);
    return () => event.defaultPrevented && holds(list);
  };
};

export const edits = {
  list: onView((list) => list, same),
  filtered: onView(
    (list) => list.filtered(isOdd),
    (view, items) => same(view, items.filter(isOdd)),
  ),
  sorted: onView(
    (list) => list.sorted(byRank),
    (view, items) => same(view, items.sort(byRank)),
  ),
  mapped: onView(
    (list) => list.mapped(tens),
    (view, items) => same(view, items.map(tens)),
  ),
  'grouped in tens, and flattened': onView(
    (list) => list.grouped(tens).flattened((group) => group.items),
    (view, items) =>
      same(
        view.filter((row) => !row.items),
        [...Map.groupBy(items, tens).values()].flat(),
      ),
  ),
  'grouped in tens, each group sorted, and flattened': onView(
    (list) => list.grouped(tens).flattened((group) => group.items?.sorted(byRank)),
    (view, items) =>
      same(
        view.filter((row) => !row.items),
        [...Map.groupBy(items, tens).values()].flatMap((group) => group.sort(byRank)),
      ),
  ),
  'tree: open and close': (count) => {
    const folders = range(count / 10, () => observable({ open: true, children: range(9, () => ({})) }));
    const rows = new ObservableList(folders).flattened((node) => node.open && node.children);
    rows.onChange(() => {});
    return () => {
      for (let n = 0; n < EDITS; n++) folders[((n >> 1) * 7919) % folders.length].open = n % 2 === 1;
      return () => rows.length === count;
    };
  },
  'merge: push to a segment': (count) => {
    const lists = range(count, () => new ObservableList());
    const merge = lists.reduce((all, list) => all.insertList(list), new MergeObservableList());
    merge.onChange(() => {});
    return () => {
      for (let n = 0; n < EDITS; n++) lists[(n * 7919) % count].push(n);
      return () => merge.length === EDITS;
    };
  },
  'virtual list of 20 times the items, all selected: 100 pushes and prepends': async (count, box) => {
    const items = new ObservableList(range(count * 20, (id) => id));
    const list = await virtualList(box, items);
    list.selectedItems = items;
    await list.updateComplete;
    return async () => {
      for (let n = 1; n <= 100; n++) {
        items[n % 2 ? 'push' : 'unshift'](-n);
        await list.updateComplete;
      }
      return () => list.selectedItems.length === count * 20;
    };
  },
  'PagedList of 200 times the items: one Ctrl+A': onPagedList(
    { key: 'a', ctrlKey: true },
    (list) => list.selectedItems.length === 100,
  ),
  'PagedList of 200 times the items: one typeahead miss': onPagedList(
    { key: 'z' },
    () => document.activeElement.textContent === '0',
  ),
};
