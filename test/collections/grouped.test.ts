import { expect } from '@open-wc/testing';
import { batch, computed, MergeObservableList, observable, ObservableList } from '../../src/core.js';
import { captureErrors } from '../support/errors.js';
import { seeded } from '../support/seeded.js';
import { mirror, randomPipeline } from './pipelines.js';

const initial = (word) => word[0];
const text = (groups) => groups.map(({ key, items }) => `${key}:${items.join()}`).join(' ');

describe('grouped', () => {
  it('orders the groups by first appearance, and keeps each group and its list', () => {
    const list = new ObservableList(['b1', 'a1', 'b2']);
    const groups = list.grouped(initial);
    const [b, a] = groups;
    const { calls } = mirror(groups);
    const inner = mirror(b.items);
    list.push('b3');
    expect([calls, inner.calls]).to.eql([[], [[{ type: 'insert', index: 2, items: ['b3'] }]]]);
    list.shift();
    expect(text(groups)).to.equal('a:a1 b:b2,b3');
    expect(groups.toArray()).to.have.ordered.members([a, b]);
    expect(calls.flat().map(({ type }) => type)).to.eql(['move']);
  });

  it('moves an item whose key changes, and drops a group that is left empty', () => {
    const items = ['x', 'y', 'x'].map((key) => observable({ key }));
    const groups = new ObservableList(items).grouped((item) => item.key);
    const { copy } = mirror(groups);
    const [x, y] = groups;
    const left = mirror(y.items);
    items[1].key = 'x';
    expect(copy).to.have.members([x]);
    expect(x.items.toArray()).to.have.ordered.members(items);
    expect(left.copy).to.eql([]);
  });

  it('keeps a group whose items are all replaced at once', () => {
    const list = new ObservableList(['a1']);
    const groups = list.grouped(initial);
    const { calls } = mirror(groups);
    list.replaceAll(['a2', 'a3']);
    expect([calls, text(groups)]).to.eql([[], 'a:a2,a3']);
  });

  it('has current items in a group though nobody reads the groups, also inside a batch', () => {
    const list = new ObservableList(['a1']);
    const { items } = list.grouped(initial).at(0)!;
    const count = computed(() => items.length);
    expect(count.get()).to.equal(1);
    batch(() => {
      list.push('a2');
      expect(count.get()).to.equal(2);
    });
    expect(() => (items as any).push('a3')).to.throw(TypeError, /read-only/);
  });

  it('compares keys as a Map does, and gives undefined to an item whose callback throws', () => {
    const errors = captureErrors();
    const list = new ObservableList<any>([[NaN], [1], [NaN], ['1'], null]);
    expect(list.grouped(initial).map(({ key, items }) => [key, items.length])).to.eql([
      [NaN, 2],
      [1, 1],
      ['1', 1],
      [undefined, 1],
    ]);
    expect(errors[0].message).to.include('grouped() threw');
    expect(() => list.grouped('name' as any)).to.throw(TypeError, /function/);
  });

  it('cannot be merged into its own source', () => {
    const merge = new MergeObservableList<string>().insertItem('a');
    expect(() => merge.insertList(merge.grouped(initial).at(0)!.items)).to.throw(/into itself/);
  });

  it('follows a random pipeline, in every group and in a merge of them', () => {
    for (let seed = 0; seed < 150; seed++) {
      const random = seeded(seed);
      const { list, expected, step } = randomPipeline(seed);
      const keyOf = (item) => item.rank.get() % 4;
      const groups = list.grouped(keyOf);
      const outer = mirror(groups);
      const copies = new Map();
      const merge = new MergeObservableList();
      const merged = mirror(merge);
      for (let n = 0; n < 25; n++) {
        step();
        const ofKey = (key) => expected().filter((item) => keyOf(item) === key);
        expect(outer.copy.map(({ key }) => key)).to.eql([...new Set(expected().map(keyOf))]);
        for (const group of outer.copy) {
          if (!copies.has(group) && random(2)) {
            copies.set(group, mirror(group.items).copy);
            merge.insertList(group.items);
          }
          expect(copies.get(group) ?? group.items.toArray()).to.have.ordered.members(ofKey(group.key));
        }
        expect(merged.copy).to.have.ordered.members([...copies.values()].flat());
      }
    }
  });
});
