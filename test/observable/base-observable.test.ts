import { expect } from '@open-wc/testing';
import * as core from '../../src/core.js';

const { BaseObservable, batch, bindable, computed, observable } = core;

class Person extends BaseObservable {
  @bindable accessor name = 'Ada';
  #age = 36;

  get age() {
    return this.#age;
  }

  grow(announce = () => this.notifyPropertyChanged('age')) {
    this.#age++;
    announce();
  }
}

function record(read) {
  const seen: unknown[] = [];
  computed(() => seen.push(read())).subscribe(() => {});
  return seen;
}

describe('BaseObservable', () => {
  it('tracks a bindable property and a hand-written one, each by itself', () => {
    const person = new Person();
    const names = record(() => person.name);
    const ages = record(() => person.age);
    person.name = 'Grace';
    person.name = 'Grace';
    person.grow();
    expect([names, ages]).to.eql([
      ['Ada', 'Grace'],
      [36, 37],
    ]);
  });

  it('wakes every reader on notifyChange', () => {
    const person = new Person();
    const ages = record(() => person.age);
    person.grow(() => person.notifyChange());
    expect(ages).to.eql([36, 37]);
  });

  it('names each changed property once for a batch', () => {
    const person = new Person();
    const names: unknown[] = [];
    const stop = person.onPropertyChanged((name) => names.push(name));
    batch(() => [person.grow(), (person.name = 'Grace'), person.grow()]);
    person.notifyChange();
    stop();
    person.grow();
    expect(names).to.eql(['age', 'name', undefined]);
  });

  it('is not needed for @bindable, which refuses anything but an accessor', () => {
    class Plain {
      @bindable accessor count = 0;
    }
    const plain = new Plain();
    const counts = record(() => plain.count);
    plain.count++;
    expect(counts).to.eql([0, 1]);
    expect(() => (bindable as any)(undefined, { kind: 'field' })).to.throw(/@bindable accessor/);
  });
});

describe('observable()', () => {
  it('tracks properties that are changed, added and deleted, but not their insides', () => {
    const state = observable<any>({ inner: { n: 1 } });
    const seen = record(() => [state.inner.n, state.extra]);
    state.inner.n = 2;
    state.extra = 'x';
    delete state.extra;
    expect(seen).to.eql([
      [1, undefined],
      [2, 'x'],
      [2, undefined],
    ]);
  });

  it('tracks its set of keys', () => {
    const state = observable<any>({ a: 1 });
    const keys = record(() => Object.keys(state).join());
    state.b = 2;
    expect([keys, JSON.stringify(state)]).to.eql([['a', 'a,b'], '{"a":1,"b":2}']);
  });

  it('runs getters, setters and methods on the observable', () => {
    const state = observable({
      cents: 100,
      get euros() {
        return this.cents / 100;
      },
      set euros(value) {
        this.cents = value * 100;
      },
    });
    const cents = record(() => state.cents);
    const euros = record(() => state.euros);
    state.euros = 2;
    state.cents = 300;
    expect([cents, euros]).to.eql([
      [100, 200, 300],
      [1, 2, 3],
    ]);
  });

  it('copies a "__proto__" key as data', () => {
    const state = observable(JSON.parse('{ "__proto__": { "admin": true } }'));
    expect([state.admin, state instanceof BaseObservable]).to.eql([undefined, true]);
  });

  it('returns an observable as it is, and refuses what is not a plain object', () => {
    const state = observable({});
    expect(observable(state)).to.equal(state);
    for (const value of [[], new Map(), null, 1]) expect(() => observable(value as any)).to.throw(/plain object/);
  });
});

describe('every observable', () => {
  it('has a tag that keeps Vue from wrapping it', () => {
    const list = new core.ObservableList();
    const all = [
      new Person(),
      observable({}),
      new core.ObservableField(1),
      computed(() => 1),
      core.compute(() => 1),
      list,
      list.mapped(String),
      new core.ObservableMap(),
      new core.ObservableEvent(),
      new core.MergeObservableList(),
      new core.DiffObservableList({ key: String }),
      new core.PagedList({ load: async () => ({ items: [] }) }),
    ];
    for (const value of all) expect({}.toString.call(value)).not.to.match(/ (Object|Array|Map|Set)]/);
  });
});

it('Object.hasOwn follows a property of an observable object that is added later', () => {
  const object: any = observable({});
  const has = computed(() => Object.hasOwn(object, 'late'));
  const before = has.get();
  object.late = 1;
  expect([before, has.get()]).to.eql([false, true]);
});

describe('bindable properties without a standard decorator', () => {
  function heard(object) {
    const names = [];
    object.onPropertyChanged((name) => names.push(name));
    return names;
  }

  it('are those that a class and its base classes list', () => {
    class Player extends BaseObservable {
      static bindable = ['name', 'score'];
      name = 'a';
      other = 0;
      #score = 0;
      get score() {
        return this.#score;
      }
      set score(score) {
        this.#score = score;
      }
    }
    class Captain extends Player {
      static bindable = ['team'];
      declare team;
    }
    const [captain, player] = [new Captain(), new Player()];
    const line = computed(() => `${captain.name} ${captain.score} ${captain.team}`);
    expect(line.get()).to.equal('a 0 undefined');
    const names = [heard(captain), heard(player)];
    for (const each of [captain, captain, player]) Object.assign(each, { name: 'b', score: 1, team: 'red', other: 1 });
    expect(line.get()).to.equal('b 1 red');
    expect(names).to.eql([
      ['name', 'score', 'team'],
      ['name', 'score'],
    ]);
  });

  it('must be listed in an array', () => {
    class Wrong extends BaseObservable {
      static bindable = 'name' as any;
    }
    expect(() => new Wrong()).to.throw('an array of property names');
  });

  it('can be decorated as experimentalDecorators does it, which needs a BaseObservable for a field', () => {
    class Player extends BaseObservable {
      name = 'a';
    }
    bindable(Player.prototype, 'name');
    const player = new Player();
    const names = heard(player);
    player.name = 'b';
    expect([names, BaseObservable.bindable]).to.eql([['name'], undefined]);
    expect(() => bindable(class {}.prototype, 'name')).to.throw('@bindable accessor name');
  });
});
