import { expect } from '@open-wc/testing';
import { isObservableList, isWritableList, watchChanges } from '../../src/collections/protocol.js';
import { batch, computed, MergeObservableList, ObservableList } from '../../src/core.js';
import { mirror } from './pipelines.js';

describe('ObservableList', () => {
  const records = {
    push: [(list) => list.push('x'), { type: 'insert', index: 4, items: ['x'] }],
    unshift: [(list) => list.unshift('x', 'y'), { type: 'insert', index: 0, items: ['x', 'y'] }],
    pop: [(list) => list.pop(), { type: 'remove', index: 3, items: ['d'] }],
    remove: [(list) => list.remove('b'), { type: 'remove', index: 1, items: ['b'] }],
    removeWhere: [(list) => list.removeWhere((x) => x > 'b'), { type: 'remove', index: 2, items: ['c', 'd'] }],
    'set of the same item': [(list) => list.set(1, 'b'), { type: 'change', index: 1, items: ['b'] }],
    move: [(list) => list.move(0, 2, 2), { type: 'move', from: 0, to: 2, count: 2 }],
    clear: [(list) => list.clear(), { type: 'remove', index: 0, items: [...'abcd'] }],
  };
  for (const [name, [mutate, record]] of Object.entries<any>(records)) {
    it(`reports ${name} as one record`, () => {
      const list = new ObservableList('abcd');
      const { calls } = mirror(list);
      mutate(list);
      expect(calls).to.eql([[record]]);
    });
  }

  it('splices as an array does', () => {
    for (const args of [[], [1], [-1], [-9, 2], [9, 1, 'x'], [1, -1, 'x'], [1, 99], [1, 1.5], [1, undefined, 'x']]) {
      const array: any = [...'abcd'];
      const list: any = new ObservableList(array);
      expect([list.splice(...args), list.toArray()], `${args}`).to.eql([array.splice(...args), array]);
    }
  });

  it('reads as an array does, and tracks each read', () => {
    const big = (x) => x > 1;
    const reads = {
      at: [-1],
      indexOf: [3],
      lastIndexOf: [1],
      includes: [3],
      slice: [1],
      join: ['-'],
      map: [big],
      filter: [big],
      flatMap: [(x) => [x, x]],
      find: [big],
      findIndex: [big],
      findLast: [big],
      findLastIndex: [big],
      some: [big],
      every: [big],
      reduce: [(a, b) => a + b],
    };
    for (const [name, args] of Object.entries(reads)) {
      const list = new ObservableList([1]);
      const result = computed(() => list[name](...args));
      expect(result.get(), name).to.eql([1][name](...args));
      list.push(3, 1);
      expect(result.get(), name).to.eql([1, 3, 1][name](...args));
    }
    expect(JSON.stringify(new ObservableList([1]))).to.equal('[1]');
    expect([...new ObservableList('a').entries()]).to.eql([[0, 'a']]);
  });

  it('is silent when nothing changes', () => {
    const list = new ObservableList([1, 2]);
    const { calls } = mirror(list);
    list.push();
    list.remove(3);
    list.move(1, 1);
    list.sort();
    expect(calls).to.eql([]);
  });

  it('reports a sort as moves, and a batch in one call', () => {
    const list = new ObservableList([2, 3, 1]);
    const { calls } = mirror(list);
    batch(() => list.sort().push(4));
    expect(calls).to.eql([
      [
        { type: 'move', from: 2, to: 0, count: 1 },
        { type: 'insert', index: 3, items: [4] },
      ],
    ]);
  });

  it('tells a listener only of what follows its subscription', () => {
    const list = new ObservableList<number>();
    const follower = batch(() => {
      list.push(1);
      const follower = mirror(list);
      list.push(2);
      return follower;
    });
    follower.stop();
    list.push(3);
    expect(follower.copy).to.eql([1, 2]);
  });

  it('refuses a bad index or a throwing callback, and stays as it was', () => {
    const list = new ObservableList([3, 2, 1]);
    const { calls } = mirror(list);
    expect(() => list.set(3, 0)).to.throw(RangeError, /0 to 2, but got 3/);
    expect(() => list.removeAt(-1)).to.throw(RangeError);
    expect(() => list.insertAll(0.5, [1])).to.throw(RangeError);
    expect(() => list.move(0, 2, 2)).to.throw(RangeError);
    expect(() => list.sort(() => expect.fail('no order'))).to.throw('no order');
    expect(() => list.removeWhere((x) => x > 1 || expect.fail('no test'))).to.throw('no test');
    expect(() => list.onChange(null as any)).to.throw(TypeError, /function/);
    expect([list.toArray(), calls]).to.eql([[3, 2, 1], []]);
  });

  it('refuses the result of a callback that changed the list', () => {
    for (const method of ['removeWhere', 'sort']) {
      const list = new ObservableList([2, 1]);
      const { copy } = mirror(list);
      expect(() => list[method](() => list.push(0))).to.throw(/changed by its own callback/);
      expect(copy).to.eql(list.toArray());
    }
  });

  it('takes a million items at once', () => {
    const many = Array.from({ length: 1e6 }, (_, i) => i);
    const list = new ObservableList([-1, -2]);
    list.insertAll(1, many);
    list.move(0, 2, 1e6);
    expect([list.length, list.at(0), list.at(3)]).to.eql([1e6 + 2, 1e6 - 1, 0]);
    list.replaceAll(many);
    expect(list.reverse().removeWhere((x) => x % 2).length).to.equal(5e5);
  });

  it('ends a listener that feeds itself with an error, and stays consistent', () => {
    const list = new ObservableList<number>();
    const { copy } = mirror(list);
    const stop = list.onChange(() => list.push(0));
    expect(() => list.push(0)).to.throw(/Update loop/);
    stop();
    list.push(1);
    expect(copy).to.eql(list.toArray());
  });

  it('is told apart from a read-only list, which refuses mutation by name', () => {
    const list = new ObservableList([1]);
    expect([isObservableList(list), isWritableList(list), isObservableList([])]).to.eql([true, true, false]);
    for (const other of [new MergeObservableList(), list.mapped(String)] as any[]) {
      expect(isWritableList(other)).to.equal(false);
      expect(() => other.push(1)).to.throw(TypeError, /read-only/);
    }
  });

  it('tells a feed when there is something to take, until it stops', () => {
    const list = new ObservableList<number>();
    let dirty = 0;
    const feed = watchChanges(list, () => dirty++);
    list.push(1);
    expect([dirty, feed.take()]).to.eql([1, [{ type: 'insert', index: 0, items: [1] }]]);
    feed.dispose();
    list.push(2);
    expect([dirty, feed.take()]).to.eql([1, []]);
  });
});
