import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { Worker } from 'node:worker_threads';
import * as rx from 'rxjs';
import { core, coreUrl } from './model-core.mjs';

const { computed, DiffObservableList, from, ObservableEvent, ObservableField, ObservableList, observe } = core;

test('from() subscribes to RxJS only while something watches', () => {
  const subject = new rx.BehaviorSubject(1);
  const field = from(subject, 0);
  assert.deepEqual([field.get(), subject.observed], [0, false]);
  const double = computed(() => field.get() * 2);
  double.get();
  const seen = [];
  const stop = double.subscribe((value) => seen.push(value));
  subject.next(2);
  stop();
  assert.deepEqual([seen, subject.observed], [[2, 4], false]);
  subject.next(3);
  field.subscribe((value) => seen.push(value));
  assert.deepEqual(seen, [2, 4, 3]);
});

test('a value that a source gives on subscription does not trigger observe', () => {
  const subject = new rx.BehaviorSubject(1);
  let runs = 0;
  observe(() => runs++, from(subject, 0));
  assert.equal(runs, 0);
  subject.next(2);
  assert.equal(runs, 1);
});

test('from() follows a Svelte store', () => {
  let listeners = 0;
  const store = { subscribe: (listener) => (listeners++, listener('now'), () => listeners--) };
  const seen = [];
  from(store).subscribe((value) => seen.push(value))();
  assert.deepEqual([seen, listeners], [['now'], 0]);
});

test('from() takes the value of a promise, reports failures and refuses other things', async (t) => {
  const { mock } = t.mock.method(console, 'error', () => {});
  const fields = [
    from(Promise.resolve(1), 0),
    from(Promise.reject('no'), 0),
    from(
      rx.throwError(() => 'never'),
      0,
    ),
  ];
  fields[2].subscribe(() => {});
  await null;
  assert.deepEqual(
    fields.map((field) => field.get()),
    [1, 0, 0],
  );
  assert.deepEqual(
    mock.calls.map((call) => call.arguments[0]),
    ['never', 'no'],
  );
  assert.throws(() => from(42), /a store or a promise, but got 42/);
});

test('RxJS follows a field and a list', () => {
  const field = new ObservableField('a');
  const list = new ObservableList([1]);
  const seen = [];
  const subscription = rx.combineLatest([rx.from(field), rx.from(list)]).subscribe((pair) => seen.push(pair));
  list.push(2);
  field.set('b');
  subscription.unsubscribe();
  field.set('c');
  assert.deepEqual(seen, [
    ['a', [1]],
    ['a', [1, 2]],
    ['b', [1, 2]],
  ]);
});

test('onFrame works without frames', async () => {
  const event = new ObservableEvent();
  let runs = 0;
  await new Promise((resolve) => {
    observe(() => resolve(runs++), event).onFrame();
    event.fire();
    event.fire();
  });
  assert.equal(runs, 1);
});

test('a diff from a worker thread applies', async () => {
  const code = `const { parentPort, workerData: [url, a, b] } = require('node:worker_threads');
    import(url).then(({ diffKeys }) => parentPort.postMessage(diffKeys(a, b)));`;
  const list = new DiffObservableList({ key: (x) => x });
  list.update('abc');
  const [diff] = await once(new Worker(code, { eval: true, workerData: [coreUrl, [...list], [...'cab']] }), 'message');
  const changes = [];
  list.onChange((records) => changes.push(records));
  list.update('cab', diff);
  assert.deepEqual(changes, [[{ type: 'move', from: 2, to: 0, count: 1 }]]);
});
