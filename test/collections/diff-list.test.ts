import { expect } from '@open-wc/testing';
import { changesBetween } from '../../src/collections/diff-keys.js';
import { watchChanges } from '../../src/collections/protocol.js';
import { diffKeys, DiffObservableList } from '../../src/core.js';
import { seeded } from '../support/seeded.js';
import { mirror, replayOn } from './pipelines.js';

const between = (from, to) => changesBetween([...from], [...from], [...to], [...to]);
const byValue = () => new DiffObservableList<any>({ key: (x) => x });
const count = (changes, type) => changes.reduce((n, c) => n + (c.type === type ? (c.count ?? c.items.length) : 0), 0);

function commonLength(a, b) {
  let row = new Array(b.length + 1).fill(0);
  for (const x of a) {
    const next = [0];
    b.forEach((y, j) => next.push(x === y ? row[j] + 1 : Math.max(next[j], row[j + 1])));
    row = next;
  }
  return row[b.length];
}

describe('the diff by key', () => {
  it('makes the fewest moves', () => {
    const random = seeded(1);
    const sample = () => [...new Set(Array.from({ length: random(20) }, () => random(16)))];
    for (let n = 0; n < 3000; n++) {
      const [a, b] = [sample(), sample()];
      const changes = between(a, b);
      expect(replayOn([...a], changes)).to.eql(b);
      expect(count(changes, 'move')).to.equal(a.filter((x) => b.includes(x)).length - commonLength(a, b));
    }
  });

  it('joins runs into one record', () => {
    expect(between('abcdefg', 'cdefgab')).to.eql([{ type: 'move', from: 0, to: 5, count: 2 }]);
    expect(between('abcdefg', 'fgabcde')).to.eql([{ type: 'move', from: 5, to: 0, count: 2 }]);
    expect(between('abcd', 'axyd').map((change) => change.type)).to.eql(['remove', 'insert']);
  });

  it('pairs duplicates in order, and compares as a Map does', () => {
    expect(diffKeys(['x', 'a', 'a', NaN, 0, 'y'], [-0, NaN, 'a', 'a', 'a']).origins).to.eql([4, 3, 1, 2, -1]);
    expect(() => diffKeys(null as any, [])).to.throw(TypeError, /array of keys/);
  });

  it('pairs keys across a long list', () => {
    const keys = Array.from({ length: 300_000 }, (_, i) => i % 200_000);
    const { origins } = diffKeys(['first', ...keys, 'last'], keys);
    expect(origins.every((origin, i) => origin === i + 1)).to.equal(true);
  });
});

describe('DiffObservableList', () => {
  it('keeps a longest common subsequence when it has only areItemsTheSame', () => {
    const random = seeded(2);
    const list = new DiffObservableList<number>({ areItemsTheSame: (a, b) => a === b, detectMoves: false });
    const { copy, calls } = mirror(list);
    for (let n = 0; n < 5000; n++) {
      const old = list.toArray();
      const kinds = 1 + random(12);
      const next = Array.from({ length: random(random(2) ? 30 : 5) }, () => random(kinds));
      list.update(next);
      expect(copy).to.eql(next);
      expect(count(calls.splice(0).flat(), 'remove')).to.equal(old.length - commonLength(old, next));
    }
  });

  for (const options of [{ key: (x) => x }, { areItemsTheSame: (a, b) => a === b }]) {
    it(`finds moves by ${Object.keys(options)}, unless told not to`, () => {
      for (const [detectMoves, types] of [
        [undefined, ['move']],
        [false, ['remove', 'insert']],
      ] as any) {
        const list = new DiffObservableList({ ...options, detectMoves });
        list.update('abc');
        const { calls } = mirror(list);
        list.update('cab');
        expect(calls.flat().map((change) => change.type)).to.eql(types);
      }
    });
  }

  it('keeps its own copy of the array and of the keys', () => {
    const list = new DiffObservableList<{ id: number }>({ key: (x) => x.id });
    const items = [{ id: 1 }];
    list.update(items);
    const { calls } = mirror(list);
    items.push({ id: 2 });
    expect(list.length).to.equal(1);
    list.update(items);
    expect(calls).to.eql([[{ type: 'insert', index: 1, items: [{ id: 2 }] }]]);
  });

  it('spares listeners an instance with the same contents, but not rows or views', () => {
    const list = new DiffObservableList<any>({ key: (x) => x.id, areContentsTheSame: (a, b) => a.text === b.text });
    list.update([
      { id: 1, text: 'a' },
      { id: 2, text: 'b' },
    ]);
    const { calls } = mirror(list);
    const view = mirror(list.filtered(Boolean));
    const rows = list.toArray();
    const feed = watchChanges(list, () => {});
    const next = [
      { id: 1, text: 'a' },
      { id: 2, text: 'B' },
    ];
    list.update(next);
    expect(calls).to.eql([[{ type: 'change', index: 1, items: [next[1]] }]]);
    for (const items of [list.toArray(), view.copy, replayOn(rows, feed.take())]) {
      expect(items).to.have.ordered.members(next);
    }
  });

  it('applies a cloned diff, and refuses one that is stale or for other items', () => {
    const list = byValue();
    list.update('abc');
    const diff = structuredClone(list.calculateDiff('cab'));
    expect(diff).to.eql(diffKeys([...'abc'], [...'cab']));
    expect(() => list.update('bca', diff)).to.throw(/stale/);
    list.update('cab', diff);
    expect(() => list.update('cab', diff)).to.throw(/stale/);
    expect(list.join('')).to.equal('cab');
  });

  it('lets the newest update win', async () => {
    const list = byValue();
    const { copy, calls } = mirror(list);
    expect(await Promise.all([list.updateAsync('ab'), list.updateAsync('cd')])).to.eql([false, true]);
    const overtaken = list.updateAsync('ef');
    list.update('cd');
    expect([await overtaken, copy, calls.length]).to.eql([false, ['c', 'd'], 1]);
  });

  it('stays as it was when a callback throws', async () => {
    const list = new DiffObservableList<any>({ key: (x) => x.id });
    list.update([{ id: 1 }]);
    expect(() => list.update([null])).to.throw(TypeError);
    expect(await list.updateAsync([null]).catch((error) => error)).to.be.instanceOf(TypeError);
    expect(list.toArray()).to.eql([{ id: 1 }]);
    expect(() => new DiffObservableList({} as any)).to.throw(TypeError, /key or areItemsTheSame/);
  });

  it('applies a diff from a Worker', async () => {
    const list = byValue();
    list.update('abcdef');
    const { copy } = mirror(list);
    const worker = new Worker(new URL('./diff-worker.ts', import.meta.url), { type: 'module' });
    const { data } = await new Promise<any>((resolve, reject) => {
      worker.onmessage = resolve;
      worker.onerror = reject;
      worker.postMessage([list.toArray(), [...'faxcb']]);
    }).finally(() => worker.terminate());
    list.update('faxcb', data);
    expect(copy.join('')).to.equal('faxcb');
  });
});
