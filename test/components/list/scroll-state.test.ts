import { expect } from '@open-wc/testing';
import { ObservableList, PagedList } from 'bind-elements';
import { until } from '../../support/index.js';
import { captureWarnings, frames, mount, range, texts } from '../../support/mount.js';
import { rowOf, scroll, topOf, virtual, visibleRows } from './geometry.js';

const markup = (attributes) => `<bind-list ${attributes} item-key="id" style="height: 300px; scroll-padding: 40px">
  <template slot="item"><p data-id="@{item.n}" style="margin: 0; height: @{20 + item.n % 4 * 17}px"></p></template></bind-list>`;
const things = (count, from = 0) => range(count, (i) => ({ id: `id${from + i}`, n: from + i }));
/** As the first release with `scrollState` wrote it. It must open in every later one. */
const STORED = '{"version":1,"key":"id500","index":500,"offset":-7}';

describe('scrollState', () => {
  for (const attributes of ['layout="linear"', 'layout="grid"', 'layout="staggered"', '']) {
    it(`reads the position as JSON, at once, and restores it before items that have more above: ${attributes}`, async () => {
      const first = await mount(markup(attributes), { items: things(1000) });
      await first.scrollToIndex(500);
      first.scrollTop += 47;
      const state = JSON.parse(JSON.stringify(first.scrollState));
      expect(topOf(first, state.index)).to.be.closeTo(state.offset, 0.1);
      if (attributes !== 'layout="staggered"') expect(state).to.eql(JSON.parse(STORED));

      const second = await mount(markup(attributes), { scrollState: state });
      expect(second.scrollState).to.eql(state);
      second.items = [...things(100, 5000), ...things(1000)];
      await frames();
      expect(topOf(second, state.index)).to.be.closeTo(state.offset, 1);
    });
  }

  it('opens a stored sample, by index if its row has gone', async () => {
    const list = await mount(markup('layout="linear"'), { items: things(1000, 2000), scrollState: JSON.parse(STORED) });
    expect(topOf(list, 2500)).to.be.closeTo(-7, 1);
    expect(list.scrollState.key).to.equal('id2500');
  });

  it('has no key for items that have none to store, and is null without rows', async () => {
    const list = await mount(
      '<bind-list layout="linear" style="height: 99px"><template><p>x</p></template></bind-list>',
    );
    expect(list.scrollState).to.equal(null);
    await Object.assign(list, { items: [{}] }).updateComplete;
    expect(Object.keys(list.scrollState)).to.eql(['version', 'index', 'offset']);
  });

  for (const [name, options] of [
    [
      'offset',
      { pageSize: 50, load: async ({ offset, limit }) => ({ items: things(limit, offset - 10), total: 1e7 }) },
    ],
    ['cursor', { load: async ({ cursor = -10 }) => ({ items: things(100, cursor), next: cursor + 100 }) }],
  ] as any) {
    it(`waits for its row in a list that is paged by ${name}`, async () => {
      const list = await mount(markup('layout="linear"'), {
        items: new PagedList(options),
        scrollState: JSON.parse(STORED),
      });
      await until(() => rowOf(list, 500) && Math.abs(topOf(list, 500) + 7) < 1);
      expect(list.scrollState.index).to.equal(510);
    });
  }

  it('stops waiting once the user has scrolled', async () => {
    const items = new ObservableList(things(100));
    const list = await mount(markup('layout="linear"'), { items, scrollState: JSON.parse(STORED) });
    await scroll(list, 0);
    items.push(...things(900, 100));
    await frames();
    expect(visibleRows(list)[0].id).to.equal(0);
  });

  for (const attributes of ['layout="linear"', '']) {
    it(`gives way in a list that is too short and loads nothing, and reads the row in view: ${attributes}`, async () => {
      const items = new ObservableList(things(3));
      const list = await mount(markup(attributes), { items, scrollState: JSON.parse(STORED) });
      for (const count of [40, 1, 600]) {
        items.push(...things(count, 1000 + items.length));
        await frames();
        expect([visibleRows(list)[0].id, list.scrollState.key], `after ${count}`).to.eql([0, 'id0']);
      }
    });

    it(`still goes to its row if that follows a few cached ones: ${attributes}`, async () => {
      const list = await mount(markup(attributes), { items: things(3), scrollState: JSON.parse(STORED) });
      await frames();
      list.items = things(1000);
      await frames();
      expect(topOf(list, 500)).to.be.closeTo(-7, 1);
    });
  }

  it('gives way when a list by cursor ends before its row', async () => {
    const load = async ({ cursor = 0 }: any) => ({ items: things(50, cursor), next: cursor ? null : 50 });
    const list = await mount(markup('layout="linear"'), {
      items: new PagedList({ load }),
      scrollState: JSON.parse(STORED),
    });
    await until(() => rowOf(list, 99));
    await frames();
    expect(list.scrollState.index).to.equal(visibleRows(list)[0].id);
  });

  for (const value of [
    STORED,
    7,
    [],
    { version: 2, index: 1, offset: 0 },
    { version: 1, index: -1, offset: 0 },
    { version: 1, index: 1, offset: null },
  ]) {
    it(`ignores ${JSON.stringify(value)} with one warning`, async () => {
      const warnings = captureWarnings();
      const { list } = await virtual(1000);
      await list.scrollToIndex(50);
      await Object.assign(list, { scrollState: value }).updateComplete;
      expect([warnings.length, visibleRows(list)[0].id]).to.eql([1, 50]);
      expect(warnings[0]).to.contain('scrollState');
    });
  }
});

describe('printing', () => {
  const print = async (check) => {
    dispatchEvent(new Event('beforeprint'));
    try {
      check();
    } finally {
      dispatchEvent(new Event('afterprint'));
    }
    await frames();
  };
  const note = (list) => list.shadowRoot.querySelector('[part=print-note]')?.textContent;

  for (const layout of ['linear', 'grid', 'staggered']) {
    it(`shows every row of a ${layout} layout, and then returns to its place`, async () => {
      const { list } = await virtual(300, `layout="${layout}"`);
      await list.scrollToIndex(200);
      await print(() => {
        expect([texts(list), note(list)]).to.eql([range(300, String), undefined]);
        expect(list.scrollHeight).to.equal(list.clientHeight);
        expect(topOf(list, 0)).to.equal(0);
        expect(rowOf(list, 299).getBoundingClientRect().bottom).to.be.closeTo(list.getBoundingClientRect().bottom, 60);
      });
      expect([Math.round(topOf(list, 200)) + 0, texts(list).length < 60]).to.eql([0, true]);
    });
  }

  it('says which rows of a long list are on the paper', async () => {
    const { list } = await virtual(1_000_000);
    await print(() =>
      expect([texts(list).length, note(list)]).to.eql([2000, 'Only rows 1 to 2000 of 1000000 are printed.']),
    );
    list.strings = { printed: (...numbers) => numbers.join('/') };
    await list.scrollToIndex(5000);
    await print(() => expect([texts(list)[0], note(list)]).to.eql(['5000', '5001/7000/1000000']));
    expect(note(list)).to.equal(undefined);
  });
});
