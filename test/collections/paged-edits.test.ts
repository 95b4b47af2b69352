import { expect } from '@open-wc/testing';
import { observable, ObservableField, PagedList } from '../../src/core.js';
import { range } from '../support/range.js';
import { mirror } from './pipelines.js';

const settled = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));
const row = (id, rank = id) => ({ id, rank });
const byRank = (a, b) => a.rank - b.rank;
const ids = (list, start = 0, end = undefined) => Array.from(list.slice(start, end), (item: any) => item?.id);

/** A list of 100 rows in pages of 20. The server reads a request at once, and while `holding` its reply waits. */
async function served(options, last = 5) {
  const server = { rows: range(100, (id) => row(id)), requests: [], held: [], holding: false };
  const list = new PagedList<any>({
    key: 'id',
    async load(request: any) {
      const { offset, limit = 20, cursor } = request;
      const rest = cursor ? server.rows.filter(({ rank }) => rank > cursor.rank) : server.rows.slice(offset);
      const reply = {
        items: rest.slice(0, limit),
        next: rest.length > limit ? rest[limit - 1] : null,
        total: server.rows.length,
      };
      server.requests.push(request);
      if (server.holding) await new Promise((resolve) => server.held.push(resolve));
      return reply;
    },
    ...options,
  });
  const { copy, calls } = mirror(list);
  let release = () => {};
  const show = async (first, end) => {
    release();
    release = list.demand(first, end);
    await settled();
  };
  const deliver = async () => {
    server.holding = false;
    for (const resolve of server.held.splice(0)) resolve();
    await settled();
    expect(Array.from(copy)).to.eql([...list]);
  };
  await show(0, last);
  calls.length = 0;
  return { list, server, show, deliver, calls, leave: () => release() };
}

for (const pageSize of [undefined, 20]) {
  describe(`edits of a PagedList ${pageSize ? 'with a pageSize' : 'by cursor'}`, () => {
    it('make no request, are ordinary records, and adjust the total', async () => {
      const { list, server, calls } = await served({ pageSize, compare: byRank });
      const [added, moved, changed] = [row('new', 2.5), row(1, 7.5), row(0)];
      for (const item of [added, moved, changed]) list.upsert(item);
      expect(list.total.get()).to.equal(101);
      list.removeKeys([2, 2, 'unknown']);
      await settled();
      expect(calls).to.eql([
        [{ type: 'insert', index: 3, items: [added] }],
        [
          { type: 'change', index: 1, items: [moved] },
          { type: 'move', from: 1, to: 8, count: 1 },
        ],
        [{ type: 'change', index: 0, items: [changed] }],
        [{ type: 'remove', index: 1, items: [row(2)] }],
      ]);
      expect([server.requests.length, list.total.get()]).to.eql([1, 100]);
    });

    for (const compare of [byRank, undefined]) {
      it(`are undone once, in any order, ${compare ? 'with' : 'without'} compare`, async () => {
        for (const order of [
          [0, 1, 2, 3, 4, 5],
          [5, 4, 3, 2, 1, 0],
          [1, 0, 4, 2, 5, 3],
        ]) {
          const { list } = await served({ pageSize, compare });
          const before = list.slice(0, 20);
          const undos = [
            list.removeKeys([3]),
            list.removeKeys([2, 19, 0]),
            list.removeKeys([4]),
            list.upsert(row(7, 9.5)),
            list.upsert(row('new', 5.5)),
            list.upsert(row(11, 70)),
          ];
          for (const n of [...order, ...order]) undos[n]();
          expect([list.slice(0, 20), list.total.get(), list.length]).to.eql([before, 100, pageSize ? 100 : 20]);
        }
      });
    }

    it('are not undone over a later edit of the same key', async () => {
      const { list } = await served({ pageSize });
      const [first, second] = [list.upsert({ id: 1, text: 'a' }), list.upsert({ id: 1, text: 'b' })];
      first();
      expect(list.at(1).text).to.equal('b');
      second();
      first();
      expect(list.at(1)).to.eql(row(1));
    });

    it('put a new item at the start without compare, until a page says better', async () => {
      const { list, server, show } = await served({ pageSize });
      server.rows.splice(30, 0, row('new', 29.5));
      list.upsert(server.rows[30]);
      expect(ids(list, 0, 2)).to.eql(['new', 0]);
      await show(0, 200);
      expect(ids(list)).to.eql(ids(server.rows));
    });

    it('keep an item for its page, although the reply lacks it', async () => {
      const { list, server, show, deliver } = await served({ pageSize, compare: byRank });
      server.holding = true;
      await show(0, 25);
      list.upsert(row('late', 19.5));
      list.upsert(row(3, 25.5));
      list.upsert({ ...row(22), text: 'ours' });
      list.removeKeys([21]);
      expect(ids(list).includes('late') || ids(list).includes(3)).to.equal(false);
      await deliver();
      expect([ids(list, 18, 27), list.at(21).text]).to.eql([[19, 'late', 20, 22, 23, 24, 25, 3, 26], 'ours']);
    });

    it('give back a removed item that only a later page had', async () => {
      const { list, show } = await served({ pageSize });
      const undo = list.removeKeys([25, 26]);
      await show(0, 30);
      expect(ids(list, 24, 26)).to.eql([24, 27]);
      undo();
      expect(ids(list, 0, 35)).to.eql(range(35));
    });

    for (const count of [3, 45]) {
      for (const when of ['before', 'between', 'after']) {
        it(`skip and repeat nothing if the server removes ${count} rows ${when} the later pages`, async () => {
          const { list, server, show } = await served({ pageSize }, 45);
          const apply = (now) => now === when && server.rows.splice(1, count);
          list.removeKeys(range(count, (n) => n + 1));
          apply('before');
          await show(0, 55 - count + 10);
          apply('between');
          for (let first = 0; first < 100; first += 10) await show(first, first + 10);
          apply('after');
          expect([ids(list), list.total.get(), list.state.get()]).to.eql([ids(server.rows), 100 - count, 'idle']);
        });
      }
    }

    it('show a row that two pages have once', async () => {
      const pages = [range(20), range(20, (n) => n + 19)].map((page) => page.map((id) => row(id)));
      const load = async ({ offset = 0, cursor = offset }) => ({
        items: pages[cursor ? 1 : 0],
        total: 40,
        next: cursor ? null : 20,
      });
      const { list } = await served({ pageSize, load }, 25);
      expect(ids(list).filter((id) => id !== undefined)).to.eql(range(39));
    });

    it('load again for a new query, keep the old rows meanwhile, and drop what is stale', async () => {
      const [text, filter] = [new ObservableField('a'), observable({ unread: false })];
      const { list, server, deliver, calls } = await served({
        pageSize,
        query: () => ({ text, filter }),
        debounce: 30,
      });
      const undo = list.removeKeys([0]);
      server.holding = true;
      text.set('ab');
      text.set('abc');
      await settled();
      expect([server.requests.length, list.state.get()]).to.eql([1, 'loading']);
      await settled(60);
      server.rows = [row('x')];
      filter.unread = true;
      await settled(60);
      expect(server.requests.map(({ query, signal }) => [query.text, query.filter.unread, signal.aborted])).to.eql([
        ['a', false, false],
        ['abc', false, true],
        ['abc', true, false],
      ]);
      expect([list.at(0).id, list.total.get()]).to.eql([1, 99]);
      await deliver();
      undo();
      expect([ids(list), list.total.get(), calls.length]).to.eql([['x'], 1, 2]);
    });

    it('do not load for a query that is equal, or while nobody shows the list', async () => {
      const text = new ObservableField('a');
      const { list, server, show, leave } = await served({ pageSize, query: () => [text.get().trim()] });
      text.set('a ');
      leave();
      await settled();
      text.set('b');
      await settled();
      expect([server.requests.length, list.state.get()]).to.eql([1, 'idle']);
      await show(0, 5);
      expect(server.requests.at(-1).query).to.eql(['b']);
    });

    it('name what is wrong', async () => {
      const { list } = await served({ pageSize, key: undefined });
      expect(() => list.upsert(row(1))).to.throw(TypeError, 'has no key');
      expect(() => list.removeKeys([1])).to.throw(TypeError, 'has no key');
      const keyed = (await served({ pageSize })).list;
      expect(() => keyed.upsert({})).to.throw(TypeError, 'an item that has a key');
      expect(() => keyed.removeKeys('ab')).to.throw(TypeError, 'an array of keys');
      expect((await served({ pageSize, key: 'uid' })).list.error.get()).to.match(/an item that has a key/);
      expect((await served({ pageSize, query: () => JSON.parse('{') })).list.error.get()).to.be.instanceOf(SyntaxError);
      for (const option of ['key', 'query', 'compare', 'debounce']) {
        expect(() => new PagedList({ load: async () => ({ items: [] }), [option]: -1 })).to.throw(TypeError, option);
      }
    });
  });
}

for (const key of [undefined, 'id']) {
  describe(`a PagedList ${key ? 'with' : 'without'} a key, and a server that misbehaves`, () => {
    const page = (offset, count) => range(Math.max(count, 0), (n) => row(offset + n));
    async function load(pageSize, reply, last = 200) {
      let count = 0;
      const { list } = await served(
        { key, pageSize, load: async (request) => (++count > 500 ? new Promise(() => {}) : reply(request, count)) },
        last,
      );
      await settled(20);
      return { list, count };
    }

    it('settles when cached pages say another total than the last one', async () => {
      const { list, count } = await load(50, ({ offset, limit }) => {
        const total = offset < 100 ? 105 : 98;
        return { items: page(offset, Math.min(limit, total - offset)), total };
      });
      expect([count < 15, ids(list, 0, 98), list.state.get() === 'loading']).to.eql([true, range(98), false]);
    });

    it('stops asking a server that never says the same twice', async () => {
      const { count, list } = await load(50, ({ limit }, n) => ({
        items: page(n * 1000, limit),
        total: 120 + (n % 3) * 40,
      }));
      expect([count < 60, list.state.get() === 'loading']).to.eql([true, false]);
    });

    it('fetches the rest of a page that the server cuts short', async () => {
      const { list, count } = await load(100, ({ offset, limit }) => ({
        items: page(offset, Math.min(limit, 50, 180 - offset)),
        total: 180,
      }));
      expect([ids(list), count]).to.eql([range(180), 4]);
    });

    it('names a page that is empty before the total', async () => {
      const { list } = await load(50, ({ offset }) => ({ items: page(0, offset ? 0 : 50), total: 60 }));
      expect(list.error.get()).to.match(/no items at offset 50, but a total of 60/);
    });

    it('ends at an empty cursor, and ignores a total that is no number', async () => {
      const { list, count } = await load(undefined, () => ({ items: page(0, 3), next: '', total: 'many' }));
      expect([count, list.length, list.total.get()]).to.eql([1, 3, undefined]);
    });

    it('ends at cursors that go round in a circle', async () => {
      const { list } = await load(undefined, ({ cursor }) => ({
        items: page(0, cursor && !key ? 0 : 3),
        next: cursor === 'a' ? 'b' : 'a',
      }));
      await settled(100);
      expect([list.length, list.state.get()]).to.eql([3, 'idle']);
    });
  });
}
