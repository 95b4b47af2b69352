// Each live view beside the array method that it stands for, with the callbacks that people write.
import { expect } from '@open-wc/testing';
import { batch, observable, ObservableField, ObservableList } from '../../src/core.js';
import { captureErrors } from '../support/errors.js';
import { range } from '../support/range.js';
import { seeded } from '../support/seeded.js';
import { mirror } from './pipelines.js';

const direction = new ObservableField(1);
const ids = (items) => items.map((item) => item?.id).join();

/** `n`, `group` and `name` have many ties. `gappy` and `nickname` are often missing. */
function randomFields(random, spread) {
  const name = () => 'amnoz'[random(5)] + random(spread);
  return {
    n: random(spread),
    group: random(3),
    done: random(2) === 0,
    name: name(),
    gappy: random(4) ? random(spread) : [undefined, NaN][random(2)],
    nickname: random(4) ? name() : [undefined, null][random(2)],
  };
}

/** Calls `check` with the view's contents and the list's after each of many edits: short and long, watched and not. */
function underEdits(makeView, check) {
  for (const [seed, length] of [3, 3, 12, 12, 40, 40, 300, 300].entries()) {
    const random = seeded(seed);
    const spread = [3, length][(seed + (seed >> 1)) % 2];
    let id = 0;
    const fresh = () => observable({ id: id++, ...randomFields(random, spread) });
    const list = new ObservableList(range(length, fresh));
    const view = makeView(list);
    const shown = seed % 2 ? view : mirror(view).copy;
    const anyIndex = () => random(list.length);
    const editFields = () => Object.assign(list.at(anyIndex())!, randomFields(random, spread));
    const edits = [
      editFields,
      editFields,
      () => list.at(anyIndex())!.n++,
      () => list.insertAll(anyIndex(), range(1 + random(2), fresh)),
      () => list.length > 2 && list.removeAt(anyIndex()),
      () => list.set(anyIndex(), fresh()),
      () => list.move(anyIndex(), anyIndex()),
      () => (random(2) ? direction.set(-direction.get()) : list.reverse()),
    ];
    for (let step = 0; step < 25; step++) {
      check([...shown], list.toArray(), `seed ${seed}, step ${step}`);
      batch(() => range(random(3) ? 1 : 4, () => edits[random(edits.length)]()));
    }
  }
}

const text = (a, b) => a.localeCompare(b);
const minus = (a, b) => a - b;
const up = (a, b) => a.n - b.n;
const down = (a, b) => b.n - a.n;
const isMissing = (value) => value == null || Number.isNaN(value);
const missingLast = (field, compare) => (a, b) =>
  isMissing(a[field]) || isMissing(b[field])
    ? +isMissing(a[field]) - +isMissing(b[field])
    : compare(a[field], b[field]);

describe('sorted', () => {
  /** As it is written, and what it means if that breaks the rules of `Array.prototype.sort`. */
  const comparators: [written: (a, b) => any, meant?: (a, b) => number][] = [
    [(a, b) => a.n - b.n],
    [(a, b) => (a.n < b.n ? -1 : a.n > b.n ? 1 : 0)],
    [(a, b) => a.done - b.done || b.group - a.group || a.name.localeCompare(b.name)],
    [(a, b) => (a.group === b.group ? 0 : a.group - b.group)],
    [(a, b) => direction.get() * (a.n - b.n)],
    [(a, b) => (direction.get() > 0 ? a.group - b.group : text(a.name, b.name))],
    [(a, b) => (a.n < b.n ? -1 : a.n > b.n ? 1 : undefined)],
    [(a, b) => (a.n || Infinity) - (b.n || Infinity)],

    [(a, b) => (a.n > b.n ? -1 : 1), down],
    [(a, b) => (a.n < b.n ? -1 : 1), up],
    [(a, b) => (a.n >= b.n ? 1 : -1), up],
    [(a, b) => (a.n > b.n ? 1 : -1), up],
    [(a, b) => (a.n < b.n ? 1 : -1), down],
    [(a, b) => (a.n > b.n ? 1 : -1) * direction.get(), (a, b) => up(a, b) * direction.get()],
    [(a, b) => a.group - b.group || (a.n > b.n ? 1 : -1), (a, b) => a.group - b.group || up(a, b)],
    [(a) => (a.done ? 1 : -1), (a, b) => a.done - b.done],
    [(a, b) => (a.done ? -1 : b.done ? 1 : a.n - b.n), (a, b) => b.done - a.done || (a.done ? 0 : up(a, b))],
    [(a, b) => (!a.nickname ? 1 : !b.nickname ? -1 : text(a.nickname, b.nickname)), missingLast('nickname', text)],

    [(a, b) => a.n > b.n, up],
    [(a, b) => a.n <= b.n, down],
    [(a, b) => (a.n < b.n ? -1 : 0), up],
    [(a, b) => (a.n > b.n ? 1 : undefined), up],

    [(a, b) => a.gappy - b.gappy, missingLast('gappy', minus)],
    [(a, b) => b.gappy - a.gappy, missingLast('gappy', (a, b) => b - a)],
    [
      (a, b) => a.group - b.group || a.gappy - b.gappy,
      (a, b) => a.group - b.group || missingLast('gappy', minus)(a, b),
    ],
    [(a, b) => a.nickname?.localeCompare(b.nickname), missingLast('nickname', text)],
  ];
  const throwing: typeof comparators = [
    [(a, b) => a.nickname.localeCompare(b.nickname), missingLast('nickname', text)],
    [(a, b) => b.nickname.localeCompare(a.nickname), missingLast('nickname', (a, b) => text(b, a))],
    [(a, b) => (a.nickname.toLowerCase() > b.nickname.toLowerCase() ? 1 : -1), missingLast('nickname', text)],
    [
      (a, b) => a.n - b.n || a.nickname.localeCompare(b.nickname),
      (a, b) => up(a, b) || missingLast('nickname', text)(a, b),
    ],
  ];
  for (const pair of [...comparators, ...throwing]) {
    const [written, meant = written] = pair;
    it(`orders by ${String(written).replace(/\s+/g, ' ')}`, () => {
      const errors = captureErrors();
      underEdits(
        (list) => list.sorted(written),
        (shown, items, where) => expect(ids(shown), where).to.equal(ids(items.sort(meant))),
      );
      expect(errors.length > 0).to.equal(throwing.includes(pair));
    });
  }

  it('sees an item rise out of a tie', () => {
    const list = new ObservableList(range(3, () => observable({ votes: 0 })));
    const { copy } = mirror(list.sorted((a, b) => (a.votes > b.votes ? -1 : 1)));
    list.at(2)!.votes++;
    expect(copy.map(({ votes }) => votes)).to.eql([1, 0, 0]);
  });

  it('puts null names last though only one side of localeCompare throws', () => {
    const errors = captureErrors();
    const list = new ObservableList<any>(['y', null, 'r', null].map((name) => ({ name })));
    const view = list.sorted((a, b) => a.name.localeCompare(b.name));
    expect(view.map(({ name }) => name)).to.eql(['r', 'y', null, null]);
    expect(errors).to.have.length(1);
  });

  it('puts a missing second key last among its equals, and a missing first key last of all', () => {
    captureErrors();
    const names: any[] = [
      [null, 'a'],
      ['z', null],
      ['zz', 'a'],
      ['z', 'b'],
      ['a', null],
    ];
    const view = new ObservableList(names).sorted((a, b) => a[0].localeCompare(b[0]) || a[1].localeCompare(b[1]));
    expect(view.map(String)).to.eql(['a,', 'z,b', 'z,', 'zz,a', ',a']);
  });

  it('puts undefined items last without asking about them, as an array does', () => {
    const list = new ObservableList<any>([undefined, { n: 2 }, {}, undefined, { n: 1 }]);
    const { copy } = mirror(list.sorted(up));
    list.unshift(undefined, { n: 3 });
    expect(copy).to.eql([{ n: 1 }, { n: 2 }, { n: 3 }, {}, undefined, undefined, undefined]);
  });

  it('reports no error for a key that no two items need', () => {
    const list = new ObservableList<any>([{ n: 2 }, { n: 1 }, { n: 3 }]);
    const { copy } = mirror(list.sorted((a, b) => a.n - b.n || a.name.localeCompare(b.name)));
    list.push({ n: 0 });
    expect(copy.map(({ n }) => n)).to.eql([0, 1, 2, 3]);
  });

  it('keeps a shuffle as it is when an item is added', () => {
    const random = seeded(1);
    const list = new ObservableList(range(50));
    const { calls } = mirror(list.sorted(() => random(2) - 0.5));
    for (let n = 50; n < 60; n++) list.push(n);
    expect(calls.flat().map(({ type }) => type)).to.eql(Array(10).fill('insert'));
  });

  it('is in order again once the values that tie with everything are filled in', () => {
    for (let seed = 0; seed < 4; seed++) {
      const random = seeded(seed);
      const items = range(400, (id) => observable({ id, n: random(40) ? random(1000) : undefined }));
      const { copy } = mirror(new ObservableList(items).sorted((a, b) => (a.n < b.n ? -1 : a.n > b.n ? 1 : 0)));
      for (const item of items) item.n ??= random(1000);
      expect(ids(copy), `seed ${seed}`).to.equal(ids(items.sort(up)));
    }
  });

  for (const compare of [up, (a, b) => (a.n > b.n ? 1 : -1), (a, b) => (a.n > b.n ? -1 : 1)]) {
    it(`takes one sort at first, and a search for an edit, among the ties of ${compare}`, () => {
      const random = seeded(1);
      const items = range(2000, () => observable({ n: random(50) }));
      let count = 0;
      const countedBy = (by) => (a, b) => (count++, by(a, b));
      items.toSorted(countedBy(up));
      const oneSort = count;
      count = 0;
      const { calls } = mirror(new ObservableList(items).sorted(countedBy(compare)));
      expect(count).to.be.below(oneSort * 1.2 + 2 * items.length);
      count = 0;
      items[1000].n += 7;
      expect(count).to.be.below(80);
      expect(calls.flat().map(({ type }) => type)).to.eql(['move']);
    });
  }
});

/** A callback that throws counts as one that gives undefined. */
const orUndefined = (callback) => (item) => {
  try {
    return callback(item);
  } catch {
    return undefined;
  }
};

describe('the views with a callback for one item', () => {
  const owners = range(3, (id) => ({ id }));
  const days = range(3, (day) => new Date(2020, 0, day));
  const callbacks = {
    'a number, NaN or undefined': (item) => item.gappy,
    'a string or null': (item) => item.nickname,
    'zero of either sign': (item) => Math.round((item.group - 1) / 4),
    'an object': (item) => item.done && owners[item.group],
    'a Date': (item) => days[item.group],
    'one field or another': (item) => (direction.get() > 0 ? item.done : item.n),
    'an error': (item) => item.nickname.length % 3,
  };
  const same = (actual, expected) =>
    actual.length === expected.length && actual.every((value, i) => Object.is(value, expected[i]));
  const groupBy = (items, keyOf) =>
    [...new Set(items.map(keyOf))].map((key) => ({
      key,
      items: items.filter((item) => [key].includes(keyOf(item))),
    }));
  const keysAndItems = (groups) => groups.flatMap(({ key, items }) => [key, ...items]);

  for (const [result, callback] of Object.entries(callbacks)) {
    it(`equal filter, map and Map.groupBy where it gives ${result}`, () => {
      const errors = captureErrors();
      const safe = orUndefined(callback);
      underEdits(
        (list) => list.filtered(callback),
        (shown, items, where) => expect(same(shown, items.filter(safe)), where).to.equal(true),
      );
      underEdits(
        (list) => list.mapped(callback),
        (shown, items, where) => expect(same(shown, items.map(safe)), where).to.equal(true),
      );
      underEdits(
        (list) => list.grouped(callback),
        (shown, items, where) =>
          expect(same(keysAndItems(shown), keysAndItems(groupBy(items, safe))), where).to.equal(true),
      );
      expect(errors.length > 0).to.equal(result === 'an error');
    });
  }

  it('give each item a group of its own for a new Date, as Map.groupBy does', () => {
    underEdits(
      (list) => list.grouped((item) => new Date(item.group)),
      (shown, items, where) =>
        expect(shown.map((group) => `${+group.key}:${ids(group.items)}`).join(), where).to.equal(
          items.map((item) => `${item.group}:${item.id}`).join(),
        ),
    );
  });

  it('equal flatMap for children that are an array, a Set, falsy or an error', () => {
    captureErrors();
    const childrenOf = (row) => {
      if (typeof row !== 'object') return undefined;
      return row.done ? row.group && [row.n, row.gappy, row.n] : new Set(row.nickname.slice(1));
    };
    const withChildren = (item) => [item, ...(orUndefined(childrenOf)(item) || [])];
    underEdits(
      (list) => list.flattened(childrenOf),
      (shown, items, where) => expect(same(shown, items.flatMap(withChildren)), where).to.equal(true),
    );
  });

  it('pass the item alone, so that an optional second parameter keeps its default', () => {
    expect(new ObservableList(['10', '10', '10']).mapped(parseInt).toArray()).to.eql([10, 10, 10]);
  });
});
