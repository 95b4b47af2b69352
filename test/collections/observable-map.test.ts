import { expect } from '@open-wc/testing';
import { batch, computed, ObservableMap } from '../../src/core.js';

describe('ObservableMap', () => {
  it('tracks by key, also one that is absent', () => {
    const map = new ObservableMap([['a', 1]]);
    const seen: unknown[] = [];
    computed(() => seen.push(map.get('b'))).subscribe(() => {});
    map.set('a', 2).set('c', 1).set('b', 3).set('b', 3);
    map.clear();
    expect(seen).to.eql([undefined, 3, undefined]);
  });

  it('tracks its size and every way to iterate', () => {
    const map = new ObservableMap<string, number>();
    const reads = [
      () => map.size,
      () => [...map].length,
      () => [...map.keys()].length,
      () => [...map.values()].length,
      (count = 0) => (map.forEach(() => count++), count),
    ].map((read) => computed<number>(read));
    expect(reads.map((read) => read.get())).to.eql([0, 0, 0, 0, 0]);
    map.set('a', 1);
    expect(reads.map((read) => read.get())).to.eql([1, 1, 1, 1, 1]);
  });

  it('gives a listener the keys of a batch in one call', () => {
    const map = new ObservableMap([['a', 1]]);
    const calls: unknown[] = [];
    map.onChange((keys) => calls.push(keys));
    batch(() => map.set('b', 1).set('b', 2).delete('a'));
    expect(map.delete('a')).to.equal(false);
    expect(calls).to.eql([['b', 'a']]);
  });

  it('tells of an entry that getOrInsert or getOrInsertComputed adds, and tracks the key', () => {
    const map = new ObservableMap<string, number>();
    const calls: unknown[] = [];
    const seen: unknown[] = [];
    map.onChange((keys) => calls.push(keys));
    expect([map.getOrInsert('a', 1), map.getOrInsert('a', 2)]).to.eql([1, 1]);
    expect(map.getOrInsertComputed('a', () => expect.fail('not needed'))).to.equal(1);
    computed(() => map.getOrInsertComputed('bb', (key) => key.length)).subscribe((value) => seen.push(value));
    map.set('bb', 5);
    expect(calls).to.eql([['a'], ['bb'], ['bb']]);
    expect(seen).to.eql([2, 5]);
    expect(() => map.getOrInsertComputed('a', 1 as any)).to.throw(TypeError, /function/);
  });

  it('has its own version of every method of this browser’s Map', () => {
    expect(Object.getOwnPropertyNames(ObservableMap.prototype)).to.include.members(
      Object.getOwnPropertyNames(Map.prototype),
    );
  });

  it('still follows an absent key after very many were looked up', () => {
    const map = new ObservableMap<number, string>();
    for (let key = 0; key < 5000; key++) map.get(key);
    const value = computed(() => map.get(-1));
    expect(value.get()).to.equal(undefined);
    map.set(-1, 'here');
    expect(value.get()).to.equal('here');
  });
});
