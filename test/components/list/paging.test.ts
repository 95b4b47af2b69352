import { expect } from '@open-wc/testing';
import { MergeObservableList, PagedList } from 'bind-elements';
import { atRest, click, until } from '../../support/index.js';
import { frames, mount, range, texts } from '../../support/mount.js';
import { scroll, topOf, visibleRows } from './geometry.js';

const feed = (attributes) => `<bind-list ${attributes} style="height: 200px">
  <template slot="item"><p data-id="@{item}" style="margin: 0; height: 20px">@{item}</p></template>
  <template slot="placeholder"><i style="display: block; height: 20px">…</i></template>
  <template slot="loading"><b>Loading</b></template><template slot="empty"><b>Empty</b></template>
  <template slot="error"><button on-click="@{retry}">@{error.message}</button></template></bind-list>`;

/** A loader whose requests the test answers. */
function manual() {
  const requests = [];
  return {
    requests,
    load: (request) => new Promise((resolve, reject) => requests.push({ ...request, resolve, reject })),
  };
}

describe('a paged list in <bind-list>', () => {
  for (const layout of ['', 'layout="linear"']) {
    it(`loads as the end comes near, once for each page, and retries after a failure: ${layout}`, async () => {
      const { requests, load } = manual();
      const list = await mount(feed(layout), { items: new PagedList({ load }) });
      await until(() => requests.length);
      await list.updateComplete;
      expect(texts(list, 'b')).to.eql(['Loading']);
      requests[0].resolve({ items: range(100), next: 'b' });
      await frames(4);
      expect([requests.length, texts(list, 'b')]).to.eql([1, []]);
      await scroll(list, list.scrollHeight);
      (await until(() => requests[1])).reject(new Error('Down'));
      const retry = await until(() => list.querySelector('button'));
      await scroll(list, list.scrollHeight);
      expect([requests.length, retry.textContent]).to.eql([2, 'Down']);
      await click(retry);
      (await until(() => requests[2])).resolve({ items: [100], next: null });
      await until(() => texts(list).includes('100'));
      expect(requests.map(({ cursor }) => cursor).slice(1)).to.eql(['b', 'b']);
    });
  }

  for (const layout of ['', 'layout="linear"']) {
    it(`does not load without end while the page shows what follows the list: ${layout}`, async () => {
      const items = new PagedList({ load: async ({ cursor = 0 }: any) => ({ items: range(100), next: cursor + 1 }) });
      const list = await mount(`${feed(layout).replace('height: 200px', '')}<div style="height: 3000px">Text</div>`, {
        items,
      });
      await until(() => items.length);
      await frames();
      scrollTo(0, document.documentElement.scrollHeight);
      expect(await atRest(() => items.length)).to.be.at.most(200);
      const { length } = items;
      await list.scrollToIndex(length - 1, { align: 'end' });
      await until(() => items.length > length);
    });
  }

  it('goes on past an empty page, and ends on the empty template', async () => {
    const items = new PagedList({ load: async ({ cursor }) => ({ items: [], next: cursor ? null : 'more' }) });
    const list = await mount(feed('layout="linear"'), { items });
    await until(() => texts(list, 'b')[0] === 'Empty');
    expect(items.state.get()).to.equal('idle');
  });

  it('shows placeholders among 10,000,000 rows behind a merge, cancels pages left behind, and refreshes in place', async () => {
    const { requests, load } = manual();
    const answer = (shift = 0) =>
      requests
        .splice(0)
        .forEach(({ resolve, offset, limit }) =>
          resolve({ items: range(limit, (i) => offset + i + shift), total: 10_000_000 }),
        );
    const paged = new PagedList({ pageSize: 50, load });
    const list = await mount(feed('layout="linear"'), {
      items: new MergeObservableList().insertItem(-1).insertList(paged),
    });
    await until(() => requests.length);
    answer();
    await until(() => visibleRows(list).length > 5);
    await list.scrollToIndex(5_000_001);
    const left = await until(() => requests[0]);
    expect(texts(list, 'i').length).to.be.above(9);
    await list.scrollToIndex(9_000_001);
    await until(() => left.signal.aborted);
    await until(() => (answer(), visibleRows(list).length === 10));
    expect(topOf(list, 9_000_000)).to.be.closeTo(0, 1);
    paged.refresh();
    await until(() => (answer(1000), visibleRows(list)[0]?.id === 9_001_000));
    expect(topOf(list, 9_001_000)).to.be.closeTo(0, 1);
  });

  for (const tag of ['bind-pager', 'bind-spinner open']) {
    it(`is driven by <${tag}> too`, async () => {
      const items = new PagedList({ load: async ({ cursor = 0 }: any) => ({ items: [cursor], next: cursor + 1 }) });
      await mount(`<${tag}>`, { items });
      await until(() => items.length > 1);
      expect(await atRest(() => items.length)).to.be.below(60);
      expect(items.state.get()).to.equal('idle');
    });
  }
});
