// A PagedList against a server that others edit, that answers late, out of order or not at all, and pushes its changes.
import { expect } from '@open-wc/testing';
import { ObservableField, PagedList } from '../../src/core.js';
import { range } from '../support/range.js';
import { seeded, SEEDS } from '../support/seeded.js';
import { mirror } from './pipelines.js';

const byRank = (a, b) => a.rank - b.rank || a.id - b.id;

/** Lets promises run, without the wait for a timer. */
async function settle() {
  for (let turn = 0; turn < 12; turn++) await undefined;
}

async function play(seed, pageSize) {
  const random = seeded(seed);
  const pick = (choices) => choices[random(choices.length)];
  const take = (queue) => queue.splice(random(queue.length), 1)[0];
  let lastId = 0;
  const make = (id = ++lastId) => ({ id, rank: random(1000), folder: id % 2, version: random(1e6) });
  const stored = new Map(range(40 + random(200), () => make()).map((item) => [item.id, item]));
  const folder = new ObservableField(0);
  const rowsOf = (name) => [...stored.values()].filter((item) => item.folder === name).sort(byRank);

  /** Requests that the server has yet to read, replies that are on their way, and the same for edits and pushes. */
  const [requests, replies, writes, pushes] = [[], [], [], []];
  let asked = 0;
  const list = new PagedList<any>({
    key: 'id',
    compare: byRank,
    pageSize,
    query: () => ({ folder }),
    load: (request) => new Promise((resolve, reject) => (asked++, requests.push({ request, resolve, reject }))),
  } as any);
  const { copy } = mirror(list);

  function read({ request: { query, offset, limit, cursor }, resolve, reject }) {
    const rows = rowsOf(query.folder);
    const rest = cursor ? rows.filter((item) => byRank(item, cursor) > 0) : rows.slice(offset);
    const items = rest.slice(0, limit ?? 12);
    const reply = { items, total: rows.length, next: rest.length > items.length ? items.at(-1) : null };
    replies.push({ deliver: () => resolve(reply), fail: () => reject(new Error('down')) });
  }
  function write(id, item) {
    if (item) stored.set(id, item);
    else stored.delete(id);
    pushes.push(() => (item?.folder === folder.get() ? list.upsert(item) : list.removeKeys([id])));
  }
  /** Our own edits are shown at once. The server makes them later, or refuses. */
  const busy = new Set();
  function editFirst(id, item) {
    if (busy.has(id) || pushes.length > 0) return;
    const undo = item ? list.upsert(item) : list.removeKeys([id]);
    busy.add(id);
    writes.push(() => (busy.delete(id), random(4) ? write(id, item) : undo()));
  }
  const othersPick = () => pick([...stored.keys()].filter((id) => !busy.has(id)));
  const loaded = () => pick(list.filter(Boolean));
  let release = list.demand(0, 10);
  const show = (first, last) => {
    release();
    release = list.demand(first, last);
  };
  const actions = [
    ...range(4, () => () => requests.length && read(take(requests))),
    ...range(4, () => () => replies.length && take(replies).deliver()),
    ...range(4, () => () => pushes.shift()?.()),
    ...range(
      3,
      () =>
        (first = random(list.length + 1)) =>
          show(first, first + random(20)),
    ),
    () => writes.shift()?.(),
    () => random(3) || (replies.length && take(replies).fail()),
    () => list.retry(),
    (item = make()) => write(item.id, item),
    (id = othersPick()) => write(id, undefined),
    (id = othersPick()) => write(id, random(2) ? make(id) : { ...stored.get(id), version: random(1e6) }),
    (item = loaded()) => item?.folder === folder.get() && editFirst(item.id, random(2) ? undefined : make(item.id)),
    (item = make()) => item.folder === folder.get() && editFirst(item.id, item),
    (item = pick(rowsOf(folder.get()))) => item && editFirst(item.id, random(2) ? undefined : make(item.id)),
    () => random(12) || folder.set(1 - folder.get()),
    () => random(12) || list.refresh(),
  ];
  const expectSound = (when) => {
    const ids = list.filter(Boolean).map(({ id }) => id);
    expect(new Set(ids).size, `no row twice ${when}`).to.equal(ids.length);
    const isReplayed = copy.length === list.length && range(copy.length).every((i) => copy[i] === list.at(i));
    expect(isReplayed, `the records replayed ${when}`).to.equal(true);
  };
  for (let step = 0; step < 250; step++) {
    pick(actions)();
    await settle();
    expectSound(`after step ${step}`);
  }

  // Things go quiet, and the user looks through the list.
  while (writes.length + pushes.length > 0) (writes.shift() ?? pushes.shift())();
  asked = 0;
  for (let first = 0; first <= list.length; first += 10) {
    show(first, first + 12);
    list.retry();
    for (await settle(); list.state.get() === 'loading'; await settle()) {
      while (requests.length) read(requests.shift());
      if (replies.length) take(replies).deliver();
      else await new Promise((resolve) => setTimeout(resolve, 10));
    }
  }
  show(0, Infinity);
  for (await settle(); requests.length + replies.length > 0; await settle()) {
    while (requests.length) read(requests.shift());
    take(replies).deliver();
  }
  expectSound('at the end');
  expect([...list].map((item) => JSON.stringify(item))).to.eql(
    rowsOf(folder.get()).map((item) => JSON.stringify(item)),
  );
  expect([list.total.get(), list.state.get()]).to.eql([list.length, 'idle']);
  expect(asked).to.be.below(10 + (6 * list.length) / (pageSize ?? 12));
  release();
}

describe('a PagedList and a busy server', () => {
  for (const pageSize of [undefined, 10, 25]) {
    it(`agree once things are quiet, ${pageSize ? `in pages of ${pageSize}` : 'by cursor'}`, async function () {
      this.timeout(20_000 * SEEDS);
      const failures = [];
      for (const seed of range(60 * SEEDS))
        await play(seed, pageSize).catch((error) => failures.push(`seed ${seed}: ${error.message}`));
      expect(failures).to.eql([]);
    });
  }
});
