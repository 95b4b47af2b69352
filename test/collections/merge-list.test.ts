import { expect } from '@open-wc/testing';
import { MergeObservableList, ObservableList } from '../../src/core.js';
import { mirror } from './pipelines.js';

describe('MergeObservableList', () => {
  it('shifts the changes of a list that it has twice', () => {
    const list = new ObservableList('a');
    const merge = new MergeObservableList().insertList(list).insertList(list).insertItem('-', 1);
    const { calls } = mirror(merge);
    list.push('b');
    expect(merge.join('')).to.equal('ab-ab');
    expect(calls).to.eql([
      [
        { type: 'insert', index: 1, items: ['b'] },
        { type: 'insert', index: 4, items: ['b'] },
      ],
    ]);
  });

  it('maps indices both ways, past empty segments', () => {
    const list = new ObservableList('ab');
    const merge = new MergeObservableList().insertItem('head').insertList(new ObservableList()).insertList(list);
    expect(merge.toMergedIndex(list, 1)).to.equal(2);
    expect([0, 1, 2].map((index) => merge.toSourceIndex(list, index))).to.eql([-1, 0, 1]);
    expect([-4, -1, 1.5, 3].map((index) => merge.at(index))).to.eql([undefined, 'b', 'a', undefined]);
    expect(() => merge.toMergedIndex(list, 2)).to.throw(RangeError);
    expect(() => merge.toSourceIndex(new ObservableList(), 0)).to.throw(/in the merge/);
  });

  it('removes segments, and no longer follows them', () => {
    const list = new ObservableList('ab');
    const merge = new MergeObservableList().insertList(list).insertItem('a').insertItem('z');
    const { copy } = mirror(merge);
    expect([merge.removeItem('a'), merge.removeItem('b')]).to.eql([true, false]);
    expect(copy).to.eql([...'abz']);
    merge.removeAll();
    list.push('c');
    expect([copy, merge.removeList(list)]).to.eql([[], false]);
  });

  it('refuses itself, however indirectly, and what is no list', () => {
    const merge = new MergeObservableList().insertItem(1);
    for (const list of [merge, new MergeObservableList().insertList(merge), merge.filtered(Boolean)]) {
      expect(() => merge.insertList(list)).to.throw(/into itself/);
    }
    expect(() => merge.insertList([1] as any)).to.throw(TypeError, /observable list, but got Array/);
    expect(() => merge.insertItem(2, 5)).to.throw(RangeError);
    expect(merge.toArray()).to.eql([1]);
  });

  it('follows each of thousands of segments while it is watched, and asks no others', () => {
    const lists = Array.from({ length: 3000 }, (_, i) => new ObservableList([i]));
    const merge = new MergeObservableList<number>();
    const { copy, calls } = mirror(merge);
    for (const list of lists) merge.insertList(list, 0).insertItem(-1, 0);
    Object.defineProperty(lists[5], 'length', { get: () => expect.fail('asked') });
    lists[1000].push(0.5);
    merge.removeList(lists[2999]);
    merge.removeItem(-1);
    expect(calls.slice(-3).flat()).to.eql([
      { type: 'insert', index: 4000, items: [0.5] },
      { type: 'remove', index: 1, items: [2999] },
      { type: 'remove', index: 0, items: [-1] },
    ]);
    expect([merge.toMergedIndex(lists[1000], 1), merge.join()]).to.eql([3998, copy.join()]);
  });

  it('holds very many segments, and keeps an array as one item', () => {
    const merge = new MergeObservableList<number[]>();
    for (let i = 0; i < 20_000; i++) merge.insertItem([i]);
    expect([merge.toArray().length, merge.at(12_345), merge.toArray()[7]]).to.eql([20_000, [12_345], [7]]);
  });
});
