// However and whenever a list gets its items and attributes, it opens as one that had them from the start.
import { expect } from '@open-wc/testing';
import { ObservableList, PagedList } from 'bind-elements';
import { ARRIVALS, arrive } from '../../support/arrivals.js';
import { frames, range, stage } from '../../support/mount.js';
import { rowOf, virtual, visibleRows } from './geometry.js';

const HEADER = '<template slot="header"><div style="height: 30px; width: 30px"></div></template>';
const EMPTY = '<template slot="empty"><div style="height: 40px; width: 40px"></div></template>';

function markup(attributes, size, extra) {
  const side = attributes.includes('horizontal') ? 'width' : 'height';
  return `<bind-list ${attributes} style="width: 150px; ${size}">${extra}
    <template slot="item"><p data-id="@{item}" style="margin: 0; ${side}: @{20 + item % 4 * 17}px">@{item}</p></template>
  </bind-list>`;
}

const places = (list) => visibleRows(list).map(({ id, left, top }) => [id, Math.round(left) + 0, Math.round(top) + 0]);

describe('in any order of events', () => {
  const layouts = [
    'layout="linear"',
    'layout="grid"',
    'layout="staggered"',
    'layout="linear" orientation="horizontal"',
  ];
  const cases = layouts.flatMap((layout) => [
    [layout, 'height: 150px', HEADER + EMPTY],
    [`${layout} reverse`, 'height: 150px', ''],
    [`${layout} reverse dir="rtl"`, 'height: 150px', HEADER + EMPTY],
  ]);
  cases.push(['layout="linear"', 'max-height: 150px', ''], ['layout="linear" reverse', 'max-height: 150px', HEADER]);

  for (const [attributes, size, extra] of cases) {
    it(`<bind-list ${attributes}> opens at its first item, with ${size}${extra && ' and a header'}`, async () => {
      const root = stage(markup(attributes, size, extra).repeat(ARRIVALS.length));
      root.style.cssText = 'display: grid; grid-template: repeat(3, 160px) / repeat(3, 160px); align-items: start';
      const lists = [...root.children];
      await Promise.all(
        lists.map((element, i) =>
          arrive(ARRIVALS[i], { element, items: new ObservableList(range(300)), library: { PagedList } }),
        ),
      );
      await frames();
      expect(places(lists[0])[0][0]).to.equal(0);
      lists.forEach((list, i) => expect(places(list), ARRIVALS[i]).to.eql(places(lists[0])));
    });
  }

  for (const attributes of ['layout="linear"', 'layout="linear" reverse']) {
    for (const top of [100, 2000]) {
      it(`<bind-list ${attributes}> with a max-height opens at its first item, ${top} px down a scrolled page`, async () => {
        const root = stage(`<div style="height: ${top}px"></div>${markup(attributes, 'max-height: 150px', '')}
          <div style="height: 3000px"></div>`);
        const list: any = root.querySelector('bind-list');
        scrollTo(0, 700);
        await frames();
        list.items = range(300);
        await frames();
        list.scrollIntoView();
        await frames();
        expect(places(list)[0][0]).to.equal(0);
      });
    }
  }

  it('a reversed list stays at its first item when its box shrinks', async () => {
    const { list } = await virtual(300, 'layout="linear" reverse');
    list.style.height = '120px';
    await frames(3);
    expect(rowOf(list, 0).getBoundingClientRect().bottom).to.be.closeTo(list.getBoundingClientRect().bottom, 1);
  });
});
