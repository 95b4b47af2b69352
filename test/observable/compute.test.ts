import { expect } from '@open-wc/testing';
import {
  batch,
  compute,
  computed,
  computeList,
  computeMap,
  fieldsOf,
  from,
  observable,
  ObservableEvent,
  ObservableField,
  ObservableList,
  ObservableMap,
  observe,
} from '../../src/core.js';

const frame = () => new Promise(requestAnimationFrame);
const delay = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** The values of a source counting from 1 to 6, for which the chain lets a trigger through. */
function passed(chain) {
  const source = new ObservableField(0);
  const seen: number[] = [];
  const observation = observe(() => seen.push(source.get()), source);
  expect(chain(observation, () => source.get())).to.equal(observation);
  for (let n = 1; n <= 6; n++) source.set(n);
  return seen;
}

describe('compute', () => {
  it('runs when a named source fires, and not at creation or for others that it reads', () => {
    const [named, other] = [new ObservableField(1), new ObservableField(10)];
    const sum = compute(() => named.get() + other.get(), named);
    other.set(20);
    expect(sum.get()).to.equal(undefined);
    named.set(2);
    expect(sum.get()).to.equal(22);
  });

  it('has its default only until it has run', () => {
    const event = new ObservableEvent();
    const value = compute(() => 'ran', event).withDefault('waiting');
    expect(value.get()).to.equal('waiting');
    event.fire();
    expect(value.withDefault('late').get()).to.equal('ran');
  });

  it('takes every kind of source, and runs once for a batch', () => {
    const [list, map, state] = [new ObservableList(), new ObservableMap(), observable({ a: 1 })];
    let runs = 0;
    observe(() => runs++, list.mapped(String), map, state);
    const edits = [() => list.push(1), () => map.set(runs, 1), () => state.a++];
    edits.forEach((edit) => edit());
    batch(() => edits.forEach((edit) => edit()));
    expect(runs).to.equal(4);
    expect(() => observe(() => {}, [] as any)).to.throw(TypeError, /source, but got Array/);
  });

  it('goes on after its function throws', () => {
    const source = new ObservableField<any>('a');
    const length = compute(() => source.get().length, source);
    expect(() => source.set(null)).to.throw(TypeError);
    source.set('abc');
    expect(length.get()).to.equal(3);
  });

  it('hands the same list or map to each run, which notifies once', () => {
    const event = new ObservableEvent();
    const list = computeList<number>((self) => [self.push(1), self.push(2)], event)
      .withDefault([0])
      .filter(() => true);
    const map = computeMap((self) => self.set(self.size, self), event).withDefault([['a', 0]]);
    let calls = 0;
    list.onChange(() => calls++);
    event.fire();
    expect([list.toArray(), calls, list.filter((n) => n > 1)]).to.eql([[0, 1, 2], 1, [2]]);
    expect(map.get(1)).to.equal(map);
  });
});

describe('operators', () => {
  const cases = {
    filter: [(o, n) => o.filter(() => n() % 2).filter(() => n() > 1), [3, 5]],
    skipWhile: [(o, n) => o.skipWhile(() => n() !== 4), [4, 5, 6]],
    takeWhile: [(o, n) => o.takeWhile(() => n() !== 3), [1, 2]],
    'take, then skip': [(o) => o.take(2).skip(1), [2, 3]],
    'take, then filter': [(o, n) => o.take(2).filter(() => n() % 2 === 0), [2, 4]],
    'skip, then skipWhile': [(o, n) => o.skip(1).skipWhile(() => n() < 4), [5, 6]],
    once: [(o) => o.once(), [1]],
    'take(0)': [(o) => o.take(0), []],
    'immediate, then take': [(o) => o.immediate().take(2), [0, 1]],
    'immediate, then once': [(o) => o.immediate().once(), [0]],
    'immediate, then skip': [(o) => o.immediate().skip(2), [0, 2, 3, 4, 5, 6]],
    'skip, then immediate': [(o) => o.skip(2).immediate(), [2, 3, 4, 5, 6]],
    stop: [(o) => o.stop().immediate(), []],
  };
  for (const [name, [chain, expected]] of Object.entries(cases)) {
    it(`${name} lets through [${expected}]`, () => expect(passed(chain)).to.eql(expected));
  }

  it('debounce runs once after the last trigger, also when take has ended, but not after stop', async () => {
    const taken = passed((o) => o.debounce(1).take(2));
    const stopped = passed((o, n) => o.debounce(1).filter(() => n() < 6 || !o.stop()));
    expect(taken).to.eql([]);
    await delay(2); // Timers fire in order, so theirs are due first.
    expect([taken, stopped]).to.eql([[6], []]);
  });

  it('onFrame runs once in the next frame, but not after stop', async () => {
    const seen = passed((o) => o.onFrame());
    const stopped = passed((o, n) => o.onFrame().filter(() => n() < 6 || !o.stop()));
    expect(seen).to.eql([]);
    await frame();
    expect([seen, stopped]).to.eql([[6], []]);
  });

  it('refuse bad arguments', () => {
    const observation: any = observe(() => {});
    expect(() => observation.take(-1)).to.throw(RangeError);
    expect(() => observation.debounce()).to.throw(RangeError);
    expect(() => observation.filter(true)).to.throw(TypeError);
  });
});

describe('fieldsOf', () => {
  it('follows the named fields of just the present elements', () => {
    const [a, b, c] = [1, 2, 3].map((price) => observable({ price, note: '' }));
    const list = new ObservableList([a]);
    let runs = 0;
    observe(() => runs++, fieldsOf(list, 'price'));
    const fires = (edit) => ((runs = 0), edit(), runs);
    const heard = () => [a, b, c].map((item) => fires(() => item.price++));
    expect([fires(() => list.unshift(b)), fires(() => (a.note = 'x')), heard()]).to.eql([1, 0, [1, 1, 0]]);
    list.set(1, c);
    list.move(0, 1);
    expect(heard()).to.eql([0, 1, 1]);
    list.clear();
    expect(heard()).to.eql([0, 0, 0]);
  });

  it('follows a field object in the values of a map', () => {
    const line = { count: new ObservableField(1) };
    const map = new ObservableMap([
      ['a', line],
      ['b', null],
    ]);
    const count = compute(() => line.count.get(), fieldsOf(map, 'count'));
    line.count.set(2);
    expect(count.get()).to.equal(2);
  });
});

describe('what is tracked and let go', () => {
  it('lets go of a source as soon as it has taken enough', async () => {
    const store = {
      listeners: new Set<any>(),
      subscribe: (listener) => (store.listeners.add(listener), () => store.listeners.delete(listener)),
    };
    observe(() => {}, from(store, 0)).once();
    for (const listener of store.listeners) listener(1);
    expect(store.listeners.size).to.equal(0);
    observe(() => {}, from(store, 0))
      .immediate()
      .once();
    await Promise.resolve();
    expect(store.listeners.size).to.equal(0);
  });

  it('follows the keys of elements that are maps', () => {
    const line = new ObservableMap([['price', 1]]);
    const price = compute(() => line.get('price'), fieldsOf(new ObservableList([line]), 'price'));
    line.set('price', 2);
    expect(price.get()).to.equal(2);
  });

  it('follows the "in" operator', () => {
    const object = observable<any>({});
    const has = computed(() => 'a' in object);
    expect(has.get()).to.equal(false);
    object.a = 1;
    expect(has.get()).to.equal(true);
  });
});
