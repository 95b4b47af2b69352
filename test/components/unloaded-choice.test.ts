import { expect } from '@open-wc/testing';
import { MergeObservableList, ObservableField, ObservableList, PagedList } from 'bind-elements';
import { atRest, until } from '../support/index.js';
import { afterTest, frames, mount, range, texts } from '../support/mount.js';

const ROW = '<template slot="item"><p style="height: 30px; margin: 0">@{item.id}</p></template>';
const LIST = 'bind-list selection="single" layout="linear"';
const PAGE = 50;
const fresh = (count) => range(count, (n) => ({ id: -1 - n }));

function served(paging, count = 400, options = {}) {
  const rows = range(count, (id) => ({ id }));
  const requests = [];
  const load = async ({ offset, cursor }: any) => {
    const from = offset ?? cursor ?? 0;
    requests.push(from);
    await new Promise((resolve) => setTimeout(resolve, 5));
    const items = rows.slice(from, from + PAGE).map((row) => ({ ...row }));
    // The last page by cursor is an empty one.
    return paging === 'offset' ? { items, total: rows.length } : { items, next: items.length ? from + PAGE : null };
  };
  const items: any = new PagedList({ pageSize: paging === 'offset' ? PAGE : undefined, load, ...options } as any);
  const refresh = async (cause = () => items.refresh()) => {
    cause();
    await until(() => items.state.get() === 'idle');
    await frames();
  };
  return { rows, items, requests, refresh };
}

async function showing(tag, items, properties) {
  const element = await mount(`<form><${tag} name="row" item-key="id" style="height: 150px">${ROW}`, {
    items,
    ...properties,
  });
  await until(() => items.at(5));
  await frames();
  return element;
}

for (const paging of ['offset', 'cursor']) {
  for (const tag of [LIST, 'bind-spinner', 'bind-pager']) {
    const property = tag === 'bind-pager' ? 'currentItem' : 'selectedItem';

    describe(`the choice of <${tag}>, by ${paging}`, () => {
      it('stays while its item is not loaded, and finds its row again', async () => {
        const { rows, items, refresh } = served(paging);
        const element = await showing(tag, items, { [property]: { id: 5 } });
        rows.unshift(...fresh(120));
        await refresh();
        expect([items.at(125), element[property]]).to.eql([undefined, { id: 5 }]);
        if (tag === 'bind-spinner') {
          expect([new FormData(element.form).get('row'), texts(element, '[slot=face]')]).to.eql(['5', ['5']]);
        }
        afterTest(items.demand(0, 125));
        await until(() => items.at(125) && element[property] === items.at(125));
      });

      it('ends once nothing is left to load', async () => {
        const { rows, items, refresh } = served(paging, 140);
        const element = await showing(tag, items, { [property]: { id: 5 } });
        rows.splice(5, 1);
        await refresh();
        expect(element[property]).to.eql({ id: 5 });
        afterTest(items.demand(0, 140));
        await until(() => element[property]?.id !== 5);
      });

      it('ends at once when the program has removed its item', async () => {
        const { items, refresh } = served(paging, 400, { key: 'id' });
        const element = await showing(tag, items, { [property]: { id: 5 }, keepSelection: true });
        await refresh(() => items.removeKeys([5]));
        expect(element[property]).to.eql(tag === 'bind-pager' ? { id: 6 } : null);
      });
    });
  }

  describe(`a list that is paged by ${paging}`, () => {
    for (const keepSelection of [false, true]) {
      it(`${keepSelection ? 'keeps' : 'drops'} the selected items that a new query does not give`, async () => {
        const query = new ObservableField(1);
        const { rows, items, refresh } = served(paging, 400, { query: () => query });
        const selectedItems = [{ id: 5 }, { id: 6 }];
        const list = await showing(LIST, items, { selection: 'multiple', selectedItems, keepSelection });
        rows.splice(5, 1);
        await refresh(() => query.set(2));
        expect(list.selectedItems).to.eql(keepSelection ? selectedItems : [{ id: 6 }]);
      });
    }

    it('selects the row of an item that comes back, also after the user has chosen another too', async () => {
      const { rows, items, refresh } = served(paging);
      const list = await showing(LIST, items, { selection: 'multiple', selectedItems: [{ id: 5 }] });
      rows.unshift(...fresh(120));
      await refresh();
      list.selectedItems = [...list.selectedItems, items.at(0)];
      await list.scrollToIndex(0);
      rows.splice(1, 124);
      await refresh();
      await list.scrollToIndex(0);
      expect(texts(list, '[aria-selected=true]')).to.eql(['-1', '5']);
    });

    it('ends "all" with a new query', async () => {
      const query = new ObservableField(1);
      const { items, refresh } = served(paging, 400, { query: () => query });
      const list = await showing(LIST, items, { selection: 'multiple', allSelected: true });
      await refresh(() => query.set(2));
      expect([list.allSelected, list.selectedItems]).to.eql([false, []]);
    });

    it('drops an item that leaves another part of a merge', async () => {
      const pinned = new ObservableList([{ id: 'pinned' }]);
      const items = new MergeObservableList().insertList(pinned).insertList(served(paging).items);
      const list = await showing(LIST, items, { selectedItem: pinned.at(0) });
      pinned.clear();
      await list.updateComplete;
      expect(list.selectedItem).to.equal(null);
    });

    for (const layout of ['', 'layout="linear"']) {
      const restore = (items, scrollState) =>
        mount(`<bind-list ${layout} item-key="id" style="height: 150px">${ROW}`, { items, scrollState });

      it(`searches on for the row of a scrollState: ${layout || 'plain'}`, async () => {
        const { rows, items } = served(paging);
        rows.unshift(...fresh(130));
        const list = await restore(items, { version: 1, key: 30, index: 30, offset: 0 });
        await until(() => list.scrollState?.index === 160);
        expect(await atRest(() => list.scrollState.key)).to.equal(30);
      });

      it(`gives that search up after five pages: ${layout || 'plain'}`, async () => {
        const { items, requests } = served(paging, 1000);
        const list = await restore(items, { version: 1, key: 'gone', index: 20, offset: 0 });
        await until(() => list.scrollState?.key === 20);
        expect(await atRest(() => requests.length)).to.equal(6);
      });
    }
  });
}

it('a scrollState is also sought on the pages before its index', async () => {
  const { items } = served('offset');
  const scrollState = { version: 1, key: 120, index: 280, offset: 0 };
  const list = await mount(`<bind-list layout="linear" item-key="id" style="height: 150px">${ROW}`, {
    items,
    scrollState,
  });
  await until(() => list.scrollState?.index === 120);
});
