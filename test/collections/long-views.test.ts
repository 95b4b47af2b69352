// A view of a long list looks only at the items that were touched, and one of a short list at all of them.
import { expect } from '@open-wc/testing';
import { batch, from, MergeObservableList, ObservableField, ObservableList } from '../../src/core.js';
import { seeded } from '../support/seeded.js';
import { mirror } from './pipelines.js';
import { range } from '../support/range.js';

const ranked = (id, rank = id) => ({ id, rank: new ObservableField(rank) });
const byRank = (a, b) => a.rank.get() - b.rank.get();
const ids = (items) => items.map((item) => item.id ?? `#${item.key}`).join();

function groupsOf(items, keyOf) {
  const keys = [...new Set(items.map(keyOf))];
  return keys.flatMap((key) => [{ key }, ...items.filter((item) => keyOf(item) === key)]);
}

describe('views of a long list', () => {
  it('equal their models and obey the replay law under small edits', () => {
    for (let seed = 0; seed < 16; seed++) {
      const random = seeded(seed);
      const ranks = [4, 60, 5000][seed % 3];
      let id = 0;
      const fresh = () => ranked(id++, random(ranks));
      const list = new ObservableList(range(700, fresh));
      const test = (item) => item.rank.get() % 3;
      const keyOf = (item) => item.rank.get() % 300;
      const convert = (item) => ({ id: item.id + item.rank.get() / 1e4 });
      const sorted = list.filtered(test).sorted(byRank);
      const models: [any, (items) => unknown[]][] = [
        [list.filtered(test), (items) => items.filter(test)],
        [list.sorted(byRank), (items) => items.sort(byRank)],
        [sorted.mapped(convert), (items) => items.filter(test).sort(byRank).map(convert)],
        [list.grouped(keyOf).flattened((group) => group.items), (items) => groupsOf(items, keyOf)],
      ];
      const copies = models.map(([view], i) => ((seed + i) % 4 ? mirror(view).copy : view));
      const near = (index) => Math.min(index + random(4), list.length - 4);
      const edits = [
        (index) => list.set(index, random(2) ? fresh() : list.at(index)),
        (index) => list.splice(index, random(3), ...range(random(3), fresh)),
        (index) => list.move(index, random(2) ? near(index) : random(list.length - 4), 1 + random(3)),
        (index) => list.at(index).rank.set(random(ranks)),
        (index) => sorted.at(index >> 2).rank.set(random(ranks)),
        (index) => list.at(index).rank.set(list.at(index).rank.get() + 1),
      ];
      for (let step = 0; step < 50; step++) {
        const start = random(3) ? random(list.length - 4) : 0;
        const crowded = random(2);
        batch(() => {
          for (let n = random(2) ? 1 : random(9); n > 0; n--) {
            edits[random(edits.length)](crowded ? near(start) : random(list.length - 4));
          }
        });
        models.forEach(([, model], i) => expect(ids(copies[i]), `seed ${seed}`).to.equal(ids(model(list.toArray()))));
      }
    }
  });

  it('report an item that changes its rank as one move', () => {
    const items = range(5000, ranked);
    const { calls } = mirror(new ObservableList(items).sorted(byRank));
    items[10].rank.set(4000.5);
    items[3000].rank.set(-1);
    items[20].rank.set(20.5);
    expect(calls).to.eql([
      [{ type: 'move', from: 10, to: 4000, count: 1 }],
      [{ type: 'move', from: 2999, to: 0, count: 1 }],
    ]);
  });

  it('report removals, then moves, then insertions and changes, with runs joined', () => {
    const list = new ObservableList(range(5000));
    const { calls } = mirror(list.filtered(() => true));
    batch(() => {
      list.insertAll(4000, ['a', 'b']);
      list.set(3000, 'c');
      list.move(100, 2000, 3);
      list.splice(10, 2);
    });
    expect(calls).to.eql([
      [
        { type: 'remove', index: 10, items: [10, 11] },
        { type: 'move', from: 98, to: 1998, count: 3 },
        { type: 'change', index: 2998, items: ['c'] },
        { type: 'insert', index: 3998, items: ['a', 'b'] },
      ],
    ]);
  });

  const views = {
    filtered: (list, spy) => list.filtered((item) => spy(item.rank.get() % 2)),
    sorted: (list, spy) => list.sorted((a, b) => spy(byRank(a, b))),
    mapped: (list, spy) => list.mapped((item) => spy(item.rank.get())),
    grouped: (list, spy) => list.grouped((item) => spy(item.rank.get() % 1000)),
    flattened: (list, spy) => list.flattened((item) => spy(item.rank?.get() < 0 && [{}])),
  };
  for (const [kind, make] of Object.entries(views)) {
    it(`${kind} calls its callback for few of 20,000 items, whatever the edit`, () => {
      const list = new ObservableList(range(20_000, ranked));
      let count = 0;
      mirror(make(list, (result) => (count++, result)));
      const edits = [
        () => list.set(5000, ranked(1)),
        () => list.unshift(ranked(9000)),
        () => list.removeAt(7000),
        () => list.move(3, 19_000),
        () => list.at(11_000).rank.set(-5),
      ];
      for (const edit of edits) {
        count = 0;
        edit();
        expect(count, String(edit)).to.be.below(150);
      }
    });
  }

  it('map an item again only when its own inputs change', () => {
    const list = new ObservableList(range(20_000, ranked));
    const { calls } = mirror(list.mapped((item) => ({ rank: item.rank.get() })));
    list.at(77).rank.set(0);
    expect(calls).to.eql([[{ type: 'change', index: 77, items: [{ rank: 0 }] }]]);
  });

  it('keep the mapped results of one segment of a merge when it is reordered', () => {
    const part = new ObservableList(range(1100));
    const merge = new MergeObservableList().insertList(part).insertList(new ObservableList(range(9000)));
    const view = merge.mapped((n) => ({ n }));
    const first = view.at(0);
    part.reverse();
    expect(view.at(1099)).to.equal(first);
  });

  it('follow a search over items that came one by one, and stay subscribed to its store', () => {
    let subscriptions = 0;
    let send;
    const limit = from<number>({ subscribe: (next) => (subscriptions++, (send = next), () => {}) }, 0);
    const list = new ObservableList<number>();
    const { copy } = mirror(list.filtered((n) => n < limit.get()));
    for (let n = 0; n < 9000; n++) list.push(n);
    for (const value of [5, 8000, 2]) {
      send(value);
      expect(copy.join()).to.equal(range(value).join());
    }
    expect(subscriptions).to.equal(1);
  });

  it('keep every item under a comparison that contradicts itself', () => {
    const random = seeded(1);
    const list = new ObservableList(range(2000));
    const view = list.sorted(() => random(3) - 1);
    const { copy } = mirror(view);
    for (let n = 0; n < 100; n++) batch(() => range(5, () => list.set(random(2000), n)));
    expect(copy.join()).to.equal(view.join());
    expect(copy.sort().join()).to.equal(list.toArray().sort().join());
  });
});
