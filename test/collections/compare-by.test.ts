import { expect } from '@open-wc/testing';
import { compareBy, ObservableField, ObservableList } from 'bind-elements/core';

const ORDERED = [false, true, -Infinity, 2, 3n, 10, new Date(1), new Date(2), 'a2', 'a10', 'b', {}];
const MISSING = [null, undefined, NaN, new Date(NaN)];

describe('compareBy', () => {
  for (const descending of [false, true]) {
    it(`orders every pair of mixed values, with missing ones last, when descending is ${descending}`, () => {
      const compare = compareBy({ by: 'value', descending });
      const values = [...(descending ? ORDERED.toReversed() : ORDERED), ...MISSING];
      const rank = (index) => Math.min(index, ORDERED.length);
      for (const [i, a] of values.entries()) {
        const signs = values.map((b) => Math.sign(compare({ value: a }, { value: b })));
        expect(signs).to.eql(values.map((_, j) => Math.sign(rank(i) - rank(j))));
      }
    });
  }

  it('follows its field and the fields on the path, and keeps the order for null', () => {
    const sort = new ObservableField<any>(null);
    const items = [3, 1, 2].map((id) => ({ id, mayor: { age: new ObservableField(id) } }));
    const sorted = new ObservableList<any>([{ id: 0 }, ...items]).sorted(compareBy(sort));
    const ids = () => sorted.toArray().map(({ id }) => id);
    expect(ids()).to.eql([0, 3, 1, 2]);
    sort.set({ by: 'mayor.age' });
    expect(ids()).to.eql([1, 2, 3, 0]);
    items[1].mayor.age.set(9);
    expect(ids()).to.eql([2, 3, 1, 0]);
    sort.set(null);
    expect(ids()).to.eql([0, 3, 1, 2]);
  });

  it("orders text by the user's locale", () => {
    const names = ['b', 'Äb', 'Z', 'a'];
    const sorted = names.map((name) => ({ name })).sort(compareBy({ by: 'name' }));
    expect(sorted.map(({ name }) => name)).to.eql(names.toSorted(new Intl.Collator().compare));
  });

  it('refuses a bare path', () => {
    expect(() => compareBy('name' as any)).to.throw(TypeError, 'by, descending');
  });
});
