import { expect } from '@open-wc/testing';
import { ObservableField, PagedList } from 'bind-elements';
import { atRest, until } from '../../support/index.js';
import { frames, mount, range } from '../../support/mount.js';
import { rowOf, visibleRows } from './geometry.js';

const ROW = '<p data-id="@{item.id}" style="height: 30px; margin: 0">@{item.id}</p>';
const TABLE_ROW = '<tr data-id="@{item.id}" style="height: 30px"><td>@{item.id}</td></tr>';

for (const pageSize of [undefined, 40]) {
  describe(`a PagedList ${pageSize ? 'with a pageSize' : 'by cursor'} in an element`, () => {
    async function show(tag) {
      const first = new ObservableField(0);
      const asked = [];
      const items = new PagedList<any>({
        key: 'id',
        pageSize,
        query: () => first,
        compare: (a, b) => a.id - b.id,
        async load({ query, offset = 0, cursor = offset }: any) {
          asked.push(cursor);
          await frames(1);
          return { items: range(40, (n) => ({ id: query + cursor + n })), next: cursor + 40, total: 1000 };
        },
      } as any);
      const row = tag.includes('table') ? TABLE_ROW : ROW;
      const element = await mount(
        `<${tag} item-key="id" style="height: 150px"><template slot="item">${row}</template>`,
        { items },
      );
      await until(() => rowOf(element, 0));
      await frames();
      return { element, items, first, asked };
    }

    for (const layout of ['layout="linear"', 'layout="table"', ...(pageSize ? [] : [''])]) {
      it(`shows the first rows of a new query, and loads no others, with ${layout || 'no layout'}`, async () => {
        const { element, items, first, asked } = await show(`bind-list ${layout}`);
        await element.focusIndex(100);
        await until(() => rowOf(element, 100) && items.state.get() === 'idle');
        asked.length = 0;
        first.set(-3);
        await until(() => visibleRows(element)[0]?.id === -3);
        expect([await atRest(() => element.scrollTop), asked]).to.eql([0, [0]]);
      });

      it(`tells assistive technology the total, also after an edit, with ${layout || 'no layout'}`, async () => {
        const { element, items } = await show(`bind-list ${layout} stick-to-start`);
        const said = () => element.ariaRowCount ?? rowOf(element, 1).ariaSetSize;
        const row = rowOf(element, 1);
        expect(said()).to.equal('1000');
        items.upsert({ id: -1 });
        await frames();
        expect([said(), visibleRows(element)[0].id, rowOf(element, 1) === row]).to.eql(['1001', -1, true]);
      });
    }

    it('turns a pager to the first page of a new query', async () => {
      const { element, first } = await show('bind-pager');
      await Object.assign(element, { currentIndex: 5 }).updateComplete;
      first.set(2);
      await until(() => element.currentItem.id === 2 && element.currentIndex === 0);
    });
  });
}
