import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { arrayChanges } from '../../src/items/array-changes.js';
import { range } from '../support/mount.js';

const sourceOf = (getKey): any => ({ getKey, keyOf: getKey });

function replay(items, changes) {
  const result = [...items];
  for (const change of changes) {
    if (change.type === 'move') result.splice(change.to, 0, ...result.splice(change.from, change.count));
    else if (change.type === 'remove') result.splice(change.index, change.items.length);
    else result.splice(change.index, change.type === 'change' ? change.items.length : 0, ...change.items);
  }
  return result;
}

describe('the changes between two arrays', () => {
  it('turn the one into the other, whatever ends they share and whatever the key reads', () => {
    const part = fc.array(fc.nat(12), { maxLength: 6 });
    const key = fc.constantFrom(
      undefined,
      (item) => item % 5,
      (_, index) => index,
    );
    const property = fc.property(part, part, part, part, key, (head, a, b, tail, getKey) => {
      const [old, next] = [a, b].map((middle) => [...head, ...middle, ...tail]);
      expect(replay(old, arrayChanges(old, next, sourceOf(getKey)))).to.eql(next);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('need the keys of the edited items only', () => {
    const old = range(1000, (id) => ({ id }));
    const asked = [];
    const changes = arrayChanges(
      old,
      old.with(400, { id: 400 }),
      sourceOf((item) => (asked.push(item.id), item.id)),
    );
    expect([changes.map(({ type, index }: any) => [type, index]), asked]).to.eql([[['change', 400]], [400, 400]]);
  });

  it('are changes in place when the key is the index', () => {
    const changes = arrayChanges(
      ['a', 'b'],
      ['c', 'a', 'b'],
      sourceOf((_, index) => index),
    );
    expect(changes.filter(({ type }) => type === 'insert')).to.eql([{ type: 'insert', index: 2, items: ['b'] }]);
  });
});
