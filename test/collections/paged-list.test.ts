import { expect } from '@open-wc/testing';
import { isPlaceholder, loadStatus, setDemand, watchChanges } from '../../src/collections/protocol.js';
import { MergeObservableList, ObservableList, PagedList } from '../../src/core.js';
import { mirror } from './pipelines.js';

const rows = (start, length) => Array.from({ length }, (_, i) => start + i);
const settled = () => new Promise((resolve) => setTimeout(resolve));

/** A list whose requests the test answers by hand. */
function paged(pageSize?: number) {
  const requests: any[] = [];
  const load = (request) => new Promise<any>((resolve, reject) => requests.push({ ...request, resolve, reject }));
  const list = new PagedList<number>({ pageSize, load } as any);
  const viewer = {};
  const show = (first, last, shown: any = list) => (setDemand(shown, viewer, { first, last }), settled());
  const answer = (reply) => (requests.shift().resolve(reply), settled());
  const answerAll = async (total, shift = 0) => {
    while (requests.length) {
      const { offset, limit } = requests[0];
      await answer({ items: rows(offset + shift, Math.min(limit, total - offset)), total });
    }
  };
  return { list, requests, viewer, show, answer, answerAll };
}

describe('PagedList by cursor', () => {
  it('loads nothing until it is shown, then a page whenever the view nears its end', async () => {
    const { list, requests, show, answer } = paged();
    const { copy } = mirror(list);
    list.at(0);
    await settled();
    expect(requests).to.eql([]);
    await show(0, -1);
    expect(list.state.get()).to.equal('loading');
    await answer({ items: rows(0, 30), next: 'b' });
    await show(0, 5);
    expect([requests.length, list.state.get()]).to.eql([0, 'idle']);
    await show(20, 25);
    await show(22, 29);
    expect(requests.map((request) => request.cursor)).to.eql(['b']);
    await answer({ items: rows(30, 2) });
    expect([copy, requests]).to.eql([rows(0, 32), []]);
  });

  it('waits for retry after a failure or a malformed reply', async () => {
    const { list, requests, show, answer } = paged();
    await show(0, -1);
    await answer([1, 2]);
    await show(0, -1);
    expect([loadStatus(list)!.state, requests.length]).to.eql(['error', 0]);
    expect(list.error.get()).to.match(/array of items/);
    loadStatus(list)!.retry();
    await settled();
    await answer({ items: [1] });
    expect([list.toArray(), list.state.get(), list.error.get()]).to.eql([[1], 'idle', undefined]);
  });

  it('refreshes as many rows as it had in one step, and drops the request that was overtaken', async () => {
    const { list, requests, show, answer } = paged();
    const { copy, calls } = mirror(list);
    await show(0, -1);
    await answer({ items: [1, 2], next: 1 });
    await answer({ items: [3, 4], next: 2 });
    list.refresh();
    expect(requests[0].signal.aborted).to.equal(true);
    await answer({ items: [5, 6] });
    await answer({ items: [7, 8], next: 1 });
    expect(copy).to.eql([1, 2, 3, 4]);
    await answer({ items: [9] });
    expect([copy, calls.length]).to.eql([[7, 8, 9], 3]);
  });

  it('ends at a page that leads to itself', async () => {
    const { list, requests, show, answer } = paged();
    await show(0, -1);
    await answer({ items: [1], next: 'same' });
    await answer({ items: [], next: 'same' });
    expect([requests.length, list.state.get()]).to.eql([0, 'idle']);
  });

  it('loads on through a filter that hides most rows', async () => {
    const { list, requests, show, answer } = paged();
    const view = list.filtered((n) => n % 50 === 0);
    await show(0, 0, view);
    await answer({ items: rows(0, 50), next: 1 });
    expect([view.length, requests.length, loadStatus(view)!.state]).to.eql([1, 1, 'loading']);
  });

  it('cancels its request when the view leaves', async () => {
    const { list, requests, viewer, show } = paged();
    await show(0, -1);
    setDemand(list, viewer, null);
    await settled();
    expect([requests[0].signal.aborted, list.state.get()]).to.eql([true, 'idle']);
  });
});

describe('PagedList by offset', () => {
  it('has its full length after one page, and loads the pages in view through a merge', async () => {
    const { list, requests, show, answerAll } = paged(50);
    const merge = new MergeObservableList<number>().insertList(new ObservableList(rows(-100, 100))).insertList(list);
    const feed = watchChanges(merge, () => {});
    await show(0, 10, merge);
    expect(requests).to.eql([]);
    await show(95, 105, merge);
    await answerAll(1e7);
    const records = feed.take().map(({ type, index, items }: any) => [type, index, items.length]);
    expect(records).to.eql([['insert', 100, 1e7]]);
    expect([0, 100, 150, 1e8].map((index) => isPlaceholder(merge, index))).to.eql([false, false, true, false]);
    await show(5_000_120, 5_000_130, merge);
    expect(requests.map((request) => request.offset)).to.eql([5e6]);
    await answerAll(1e7);
    expect(merge.at(5_000_120)).to.equal(5_000_020);
  });

  it('drops far pages, and obeys the replay law', async () => {
    const { list, show, answerAll } = paged(20);
    const { copy } = mirror(list);
    for (let first = 0; first < 2000; first += 50) {
      await show(first, first + 9);
      await answerAll(1995);
    }
    expect(Array.from(copy)).to.eql([...list]);
    expect([list.at(0), list.at(1950)]).to.eql([undefined, 1950]);
    expect(list.filter((row) => row !== undefined).length).to.be.below(400);
  });

  it('keeps its rows during a refresh, and follows a new total', async () => {
    const { list, show, answerAll } = paged(50);
    await show(120, 130);
    await answerAll(200);
    await show(120, 130);
    await answerAll(200);
    const { copy } = mirror(list);
    list.refresh();
    await settled();
    expect(list.at(120)).to.equal(120);
    await answerAll(140, 1000);
    expect([list.length, list.at(120), list.at(0)]).to.eql([140, 1120, undefined]);
    expect(Array.from(copy)).to.eql([...list]);
  });

  it('loads the last page again when the total grows', async () => {
    const { list, show, answerAll } = paged(50);
    await show(0, 5);
    await answerAll(120);
    await show(115, 119);
    await answerAll(120);
    await show(70, 119);
    await answerAll(130);
    expect(list.at(129)).to.equal(129);
  });

  it('limits its requests, also when they all fail', async () => {
    const { list, requests, show, answer } = paged(10);
    await show(0, 9999);
    await answer({ items: rows(0, 10), total: 10_000 });
    for (const request of requests) request.reject(new Error('down'));
    await settled();
    expect([requests.length, list.state.get()]).to.eql([6, 'error']);
  });

  it('refuses live views, bad options and a missing total', async () => {
    const { list, show, answer } = paged(10);
    expect(() => new MergeObservableList().insertList(list).mapped(String)).to.throw(/mapped.*pageSize/);
    expect(() => paged(0)).to.throw(/pageSize/);
    await show(0, -1);
    await answer({ items: [1] });
    expect(list.error.get()).to.match(/total/);
    expect(loadStatus(new ObservableList())).to.equal(undefined);
  });
});
