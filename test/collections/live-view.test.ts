import { expect } from '@open-wc/testing';
import { batch, computed, MergeObservableList, observable, ObservableField, ObservableList } from '../../src/core.js';
import { captureErrors } from '../support/errors.js';
import { mirror } from './pipelines.js';
import { range } from '../support/range.js';

describe('a live view', () => {
  const views = {
    filtered: (list, spy) => list.filtered((x) => spy(x >= 0)),
    sorted: (list, spy) => list.sorted((a, b) => spy(a - b)),
    mapped: (list, spy) => list.mapped((x) => spy(x)),
  };
  for (const [kind, make] of Object.entries(views)) {
    it(`${kind} turns one insert into one, with few calls of its callback`, () => {
      const list = new ObservableList(range(5000));
      let count = 0;
      const { calls } = mirror(make(list, (result) => (count++, result)));
      count = 0;
      list.insertAll(11, [10.5]);
      list.removeAt(20);
      expect(calls).to.eql([
        [{ type: 'insert', index: 11, items: [10.5] }],
        [{ type: 'remove', index: 20, items: [19] }],
      ]);
      expect(count).to.be.below(30);
    });

    it(`${kind} does nothing while nobody watches it`, () => {
      const list = new ObservableList([1]);
      let count = 0;
      const view = make(list, (result) => (count++, result));
      mirror(view).stop();
      count = 0;
      list.push(2);
      expect(count).to.equal(0);
      expect(view.toArray()).to.eql([1, 2]);
    });

    it(`${kind} passes on the refresh of an item`, () => {
      const list = new ObservableList([1, 2, 3]);
      const { calls } = mirror(make(list, (result) => result));
      list.set(1, 2);
      expect(calls).to.eql([[{ type: 'change', index: 1, items: [2] }]]);
    });

    it(`${kind} reports a throwing callback once, and recovers`, () => {
      const errors = captureErrors();
      const list = new ObservableList<any>([3, 1]);
      const view = make(list, (result) => result);
      const { copy } = mirror(view);
      list.insertAll(1, [{ valueOf: () => expect.fail('bad item') }]);
      list.removeAt(1);
      expect(copy).to.eql(kind === 'sorted' ? [1, 3] : [3, 1]);
      if (kind !== 'mapped') expect(errors.map(String).join()).to.match(new RegExp(`^[^,]*${kind}.*bad item$`));
    });
  }

  it('leaves undefined where a mapping throws', () => {
    const errors = captureErrors();
    expect(new ObservableList<any>(['a', null]).mapped((x) => x.length).toArray()).to.eql([1, undefined]);
    expect(errors[0].cause).to.be.instanceOf(TypeError);
  });

  it('moves, drops and restores an item whose field changes', () => {
    const [a, b, c] = [1, 2, 3].map((rank) => observable({ rank }));
    const view = new ObservableList([a, b, c]).filtered((x) => x.rank > 0).sorted((x, y) => x.rank - y.rank);
    const { calls } = mirror(view);
    a.rank = 9;
    b.rank = 0;
    b.rank = 5;
    expect(calls.flat().map((change) => change.type)).to.eql(['move', 'remove', 'insert']);
    expect(view.map((x) => x.rank)).to.eql([3, 5, 9]);
  });

  it('follows a field that only some comparisons read', () => {
    const [a, b] = [1, 2].map((n) => observable({ group: n, rank: n }));
    const view = new ObservableList([a, b]).sorted((x, y) => (x.group === y.group ? 0 : x.rank - y.rank));
    const { copy } = mirror(view);
    a.rank = 3;
    expect(copy[0]).to.equal(b);
  });

  it('reorders the neighbours of an item that goes while they change', () => {
    const [a, b, c] = [1, 2, 3].map((rank) => observable({ rank }));
    const list = new ObservableList([a, b, c]);
    const { copy } = mirror(list.sorted((x, y) => x.rank - y.rank));
    batch(() => [list.remove(b), (c.rank = 0)]);
    expect(copy).to.have.ordered.members([c, a]);
  });

  it('keeps its mapped objects when the source is reordered', () => {
    for (const length of [5, 800, 3000]) {
      const list = new ObservableList(range(length));
      const view = list.mapped((n) => ({ n }));
      const first = view.at(0);
      list.reverse();
      expect(view.at(-1)).to.equal(first);
    }
  });

  it('keeps its mapped objects while unwatched, as long as it is read now and then', async () => {
    const list = new ObservableList(range(1100));
    const view = list.mapped((n) => ({ n }));
    const results = view.toArray();
    for (let round = 0; round < 8; round++) {
      list.reverse();
      await Promise.resolve();
      expect(view.at(0)).to.equal(results[list.at(0)!]);
    }
  });

  it('gives its listeners every record of a batch that is longer than its history', () => {
    const list = new ObservableList(range(300));
    const followers = [list, new MergeObservableList().insertList(list), list.filtered(() => true)].map(mirror);
    batch(() => range(30, (round) => list.replaceAll(range(300, (n) => n + round))));
    for (const { copy } of followers) expect(copy).to.eql(list.toArray());
  });

  it('never shows a computed value a half-updated state', () => {
    const limit = new ObservableField(1);
    const view = new ObservableList(range(9)).filtered((n) => n < limit.get());
    const seen: string[] = [];
    computed(() => `${limit.get()}=${view.length}`).subscribe((text) => seen.push(text));
    limit.set(4);
    expect(seen).to.eql(['1=1', '4=4']);
  });
});

it('a sorted view puts last an item for which the comparison throws, whatever is thrown', () => {
  const errors = captureErrors();
  const list = new ObservableList(['d', null, 'a', 'e', 'b']);
  const view = list.sorted((a, b) => {
    if (!a || !b) throw Object.create(null);
    return a.localeCompare(b);
  });
  expect(view.toArray()).to.eql(['a', 'b', 'd', 'e', null]);
  list.push('aa', 'z');
  expect(view.toArray()).to.eql(['a', 'aa', 'b', 'd', 'e', 'z', null]);
  expect(errors[0].message).to.include('sorted() threw');
});
