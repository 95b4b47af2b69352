import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { core } from './model-core.mjs';

const { computed, observe, ObservableField, ObservableMap } = core;
const { DiffObservableList, MergeObservableList, ObservableList, PagedList } = core;

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc');

async function heap() {
  await setImmediate();
  gc();
  return process.memoryUsage().heapUsed;
}

async function assertCollected(references) {
  await heap();
  assert.deepEqual(
    references.map((reference) => !reference.deref()),
    references.map(() => true),
  );
}

test('what nobody watches is collected while its sources live', async () => {
  const field = new ObservableField(1);
  const list = new ObservableList([1, 2]);
  const watchOnce = (derived) => {
    (derived.onChange ?? derived.subscribe).call(derived, () => {})();
    return new WeakRef(derived);
  };
  await assertCollected([
    watchOnce(computed(() => field.get())),
    watchOnce(list.filtered((n) => n > field.get())),
    watchOnce(list.sorted((a, b) => (a - b) * field.get())),
    watchOnce(list.mapped((n) => n * field.get())),
    watchOnce(list.grouped((n) => n * field.get())),
    watchOnce(list.flattened((n) => n === field.get() && list.filtered((other) => other > n))),
    watchOnce(new MergeObservableList().insertList(list)),
    new WeakRef(observe(() => {}, field).stop()),
  ]);
  assert.equal(list.push(field.get()), 3);
});

test('a removed item is collected while the list and its views are watched', async () => {
  const list = new ObservableList([{}, {}, {}]);
  const views = [list.filtered(Boolean), list.sorted(() => 0), list.mapped((item) => ({ item }))];
  const merge = views.reduce((all, view) => all.insertList(view), new MergeObservableList());
  merge.onChange(() => {});
  await assertCollected([new WeakRef(list.removeAt(1))]);
  assert.equal(merge.length, 6);
});

test('a removed item of a long list is collected while its groups and tree are watched', async () => {
  const list = new ObservableList(Array.from({ length: 9000 }, (_, n) => ({ n })));
  const rows = list
    .filtered(Boolean)
    .sorted((a, b) => b.n - a.n)
    .grouped(({ n }) => n % 7)
    .flattened((group) => group.items);
  rows.onChange(() => {});
  await assertCollected([new WeakRef(list.removeAt(4000)), new WeakRef(list.pop())]);
  assert.equal(rows.length, 9005);
});

test('a view that is no longer read does not pile up history', async () => {
  const list = new ObservableList([0]);
  const view = list.mapped(String);
  view.at(0);
  const before = await heap();
  for (let n = 1; n <= 200_000; n++) list.set(0, n);
  assert.ok((await heap()) - before < 2e6);
  assert.equal(view.at(0), '200000');
});

const newRows = (length = 2000) => Array.from({ length }, (_, n) => ({ n, team: Math.floor(n / 10) }));

/** Each makes a list that is read once and then left alone. It may watch the lists in between. */
const idleReaders = {
  'a view': (list) => list.sorted((a, b) => a.n - b.n),
  'a merge': (list) => new MergeObservableList().insertList(list),
  'a view of a watched view': (list) => watched(list.filtered(Boolean)).mapped((row) => row),
  'a view of a watched merge': (list) => watched(new MergeObservableList().insertList(list)).filtered(Boolean),
  'a view of a watched tree': (list) => watched(list.flattened(() => null)).filtered(Boolean),
  'a tree of watched groups': (list) => watched(list.grouped(({ team }) => team)).flattened(({ items }) => items),
  'a tree of groups that come and go': (list) => watched(list.grouped((row) => row)).flattened(({ items }) => items),
};

function watched(list) {
  list.onChange(() => {});
  return list;
}

for (const [name, makeReader] of Object.entries(idleReaders)) {
  test(`${name} that is left unread holds only a few of many replacements of its source`, async () => {
    const list = new ObservableList(newRows(300));
    const reader = makeReader(list);
    const { length } = reader;
    const samples = [];
    for (let n = 0; n < 40; n++) {
      list.replaceAll(newRows(300));
      samples.push(new WeakRef(list.at(0)));
    }
    await heap();
    assert.ok(samples.filter((sample) => sample.deref()).length <= 15);
    assert.equal(reader.length, length);
    assert.ok(reader.includes(list.at(0)));
  });
}

test('an unread view holds little of any kind of large mutation', async () => {
  const list = new ObservableList(newRows());
  const diffed = new DiffObservableList({ key: ({ n }) => n });
  const merge = new MergeObservableList();
  const mutations = [
    [list, () => list.reverse()],
    [list, () => list.insertAll(0, list.splice(0, 1500))],
    [list, () => list.push(...list.removeWhere((_, index) => index % 2))],
    [diffed, () => diffed.update(newRows())],
    [watched(merge), () => merge.insertList(new ObservableList(newRows())).removeAll()],
  ];
  for (const [source, mutate] of mutations) {
    const view = source.filtered(Boolean);
    view.at(0);
    const before = await heap();
    for (let n = 0; n < 100; n++) mutate();
    assert.ok((await heap()) - before < 1.5e6, String(mutate));
    assert.deepEqual(view.toArray(), source.toArray());
  }
});

test('a watched list keeps no history, even before the running script ends', () => {
  const list = watched(new ObservableList(newRows()));
  gc();
  const before = process.memoryUsage().heapUsed;
  for (let n = 0; n < 200; n++) list.replaceAll(newRows());
  gc();
  assert.ok(process.memoryUsage().heapUsed - before < 2e6);
});

test('a map does not grow by being asked for absent keys', async () => {
  const map = new ObservableMap();
  const before = await heap();
  for (let key = 0; key < 200_000; key++) map.get(key);
  assert.ok((await heap()) - before < 2e6);
  assert.equal(map.size, 0);
});

test('ten million paged rows in a merge take no memory, however many were seen', async () => {
  const before = await heap();
  const load = async ({ offset }) => ({ items: Array.from({ length: 100 }, (_, i) => [offset + i]), total: 1e7 });
  const list = new PagedList({ pageSize: 100, load });
  const inner = new MergeObservableList().insertItem('head').insertList(list);
  const outer = new MergeObservableList();
  const large = [];
  outer.insertList(inner).onChange((changes) => large.push(...changes.filter(({ items }) => items.length >= 1e7)));
  for (let first = 0; first < 1e7; first += 10_000) {
    const release = list.demand(first, first + 20);
    await setImmediate();
    assert.deepEqual(outer.at(first + 1), [first]);
    release();
  }
  outer.insertList(inner);
  assert.ok((await heap()) - before < 3e6);
  assert.deepEqual([large.length, outer.length], [2, 2e7 + 2]);
});
