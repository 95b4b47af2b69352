// Views of the items of each group, which a tree or a merge follows without waking them all.
import { expect } from '@open-wc/testing';
import { batch, MergeObservableList, observable, ObservableField, ObservableList } from '../../src/core.js';
import { range } from '../support/range.js';
import { seeded } from '../support/seeded.js';
import { mirror } from './pipelines.js';

const limit = new ObservableField(8);
const byRank = (a, b) => a.rank - b.rank;
const isLow = (item) => item.rank < limit.get();
const label = (item) => `${item.id}@${item.rank}`;
const parity = (item) => (item.rank % 2 ? 'odd' : 'even');
const extras = (row) => row.rank > 6 && [`extra ${row.rank}`];
const nameOf = (row) => row.key ?? row.id ?? row;
const names = (rows) => rows.map(nameOf).join();

function groupBy(items, keyOf) {
  return [...new Set(items.map(keyOf))].map((key) => ({ key, items: items.filter((item) => keyOf(item) === key) }));
}

/** A live view of the items of a group, and the same for an array. */
const shapes = {
  sorted: [(items) => items.sorted(byRank), (items) => items.sort(byRank)],
  'filtered, sorted and mapped': [
    (items) => items.filtered(isLow).sorted(byRank).mapped(label),
    (items) => items.filter(isLow).sort(byRank).map(label),
  ],
  flattened: [
    (items) => items.flattened(extras).mapped(nameOf),
    (items) => items.flatMap((x) => [x, ...(extras(x) || [])]),
  ],
  'grouped again': [
    (items) =>
      items
        .grouped(parity)
        .flattened((group) => group.items?.sorted(byRank))
        .mapped(nameOf),
    (items) => groupBy(items, parity).flatMap((group) => [group, ...group.items.sort(byRank)]),
  ],
};

describe('views of the items of each group', () => {
  for (const [shape, [viewOf, arrayOf]] of Object.entries(shapes)) {
    it(`${shape}: a tree and a merge of them equal their models, whoever reads them in between`, () => {
      for (let seed = 0; seed < 30; seed++) {
        const random = seeded(seed);
        let id = 0;
        const fresh = () => observable({ id: id++, team: random(4), rank: random(10) });
        const list = new ObservableList(range(seed % 5 ? 10 : 150, fresh));
        const groups = list.grouped((item) => item.team);
        const views = new Map();
        const viewFor = (group) => views.get(group) ?? views.set(group, viewOf(group.items)).get(group);
        const tree = groups.flattened((row: any) => row.items && viewFor(row));
        const firstGroups = groups.toArray();
        const merge = firstGroups.reduce((all, group) => all.insertList(viewFor(group)), new MergeObservableList());
        const [treeRows, mergeRows] = [tree, merge].map((rows, i) => ((seed + i) % 3 ? mirror(rows).copy : rows));
        const anyIndex = () => random(list.length);
        const steps = [
          () => (list.at(anyIndex())!.rank = random(10)),
          () => (list.at(anyIndex())!.team = random(4)),
          () => list.insertAll(anyIndex(), [fresh()]),
          () => list.length > 1 && list.removeAt(anyIndex()),
          () => list.move(anyIndex(), anyIndex()),
          () => limit.set(random(11)),
          () => [tree, merge, ...views.values()][random(views.size + 2)].length,
        ];
        for (let n = 0; n < 30; n++) {
          batch(() => range(1 + random(2) * random(8), () => steps[random(steps.length)]()));
          const expected = groupBy(list.toArray(), (item) => item.team);
          expect(names(treeRows), `seed ${seed}`).to.equal(
            names(expected.flatMap((group) => [group, ...arrayOf(group.items)])),
          );
          expect(names(mergeRows), `seed ${seed}`).to.equal(
            names(firstGroups.flatMap((group) => arrayOf(group.items.toArray()))),
          );
        }
      }
    });
  }

  const childrenOf = {
    sorted: ({ items }) => items?.sorted(byRank),
    'in a chain of views': ({ items }) => items?.filtered(isLow).sorted(byRank).mapped(label),
    'as trees': ({ items }) => items?.flattened(extras),
    'grouped again': ({ key, items }) => (typeof key === 'number' ? items.grouped(parity) : items?.sorted(byRank)),
  };
  for (const [shape, viewOf] of Object.entries(childrenOf)) {
    it(`${shape}: an edit brings only its own group up to date`, () => {
      const list = new ObservableList(range(600, (id) => observable({ id, team: id % 200, rank: id % 7 })));
      const groups = list.grouped((item) => item.team);
      const woken = new Set();
      for (const { key, items } of groups) {
        const { pull } = items;
        items.pull = () => (woken.add(key), pull!());
      }
      const { copy } = mirror(groups.flattened(viewOf));
      mirror(groups.reduce((all, group) => all.insertList(viewOf(group)), new MergeObservableList()));
      woken.clear();
      list.push(observable({ id: 600, team: 77, rank: 0 }));
      list.at(277)!.rank = 7;
      list.removeAt(477);
      expect([...woken]).to.eql([77]);
      expect(names(copy)).to.equal(names(groups.flattened(viewOf)));
    });
  }

  it('do not run their callback for an item that has left the group', () => {
    const list = new ObservableList<any>(range(3, () => observable({ owner: { name: 'Ada' } })));
    const groups = list.grouped((item) => !!item.owner);
    const { copy } = mirror(groups.flattened((row: any) => row.key && row.items.mapped((item) => item.owner.name)));
    list.at(2).owner = null;
    expect(names(copy)).to.equal('true,Ada,Ada,false');
  });
});
