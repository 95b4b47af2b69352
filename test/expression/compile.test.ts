import { expect } from '@open-wc/testing';
import { ObservableList } from '../../src/collections/observable-list.js';
import { ObservableMap } from '../../src/collections/observable-map.js';
import { ExpressionError } from '../../src/expression/error.js';
import { registerInverse } from '../../src/expression/inverses.js';
import { computed, ObservableField } from '../../src/observable/field.js';
import { compiled, run, scopeOf, write } from './harness.js';

const field = (value) => new ObservableField(value);

describe('reading', () => {
  it('unwraps fields at every step', () => {
    const vm = field({ a: field(1), make: () => field(2), kind: (x) => typeof x });
    expect(run('[vm.a + vm.make(), vm.kind(vm.a)]', { vm })).to.deep.equal([3, 'number']);
  });

  it('tells the methods of a field from those of a map inside it', () => {
    const m = field(new Map());
    run("m.set('k', 1)", { m });
    expect(run("[m.get('k'), m.get().size]", { m })).to.deep.equal([1, 1]);
    run('m.set(5)', { m });
    expect(m.get()).to.equal(5);
  });

  it('reads the keys of a map, and still calls its methods', () => {
    const m = new ObservableMap([
      ['title', 'T'],
      ['get', 'G'],
    ]);
    expect(run("[m.title, m['title'], m.get, m.get('title')]", { m })).to.deep.equal(['T', 'T', 'G', 'T']);
    expect(run("[m.size, m['size'], m.keys]", { m })).to.deep.equal([2, undefined, undefined]);
    expect(run('m.size', { m: m.set('size', 'XL') })).to.equal('XL');
  });

  it('indexes an observable list as an array', () => {
    const l = new ObservableList(['a']);
    expect(run("[l[0], l['0'], l[-1], l[0.5], l.length]", { l })).to.deep.equal(['a', 'a', undefined, undefined, 1]);
  });

  it('is null-safe, but names a missing method', () => {
    for (const text of ['n.a.b', 'n[0]', 'n.f()', 'n()', 'n::f', 'o.f?.()']) {
      expect(run(text, { n: null, o: {} })).to.equal(undefined);
    }
    expect(() => run('o.svae()', { o: {} })).to.throw(ExpressionError, '"svae" is not a function');
  });

  it('names an unknown variable and those in scope', () => {
    expect(() => run('itme', { item: 1, index: 0 })).to.throw('Unknown variable "itme". In scope: item, index.');
    for (const name of ['toString', 'window', 'valueOf']) expect(() => run(name)).to.throw('Unknown variable');
  });

  it("lets the error of a user's function through", () => {
    const error = new Error('mine');
    const f = () => {
      throw error;
    };
    expect(() => run('f()', { f })).to.throw(error);
  });

  it('keeps `this` in every form of listener', () => {
    const vm = {
      seen: [],
      save(event) {
        this.seen.push(event);
      },
    };
    const forms = ['vm.save', 'vm::save', 'e -> vm.save(e)', '(e, x) -> vm.save(e)', '() -> vm.save(4)', 'vm.save(5)'];
    forms.forEach((text, i) => compiled(`@{${text}}`).handle(scopeOf({ vm }), i));
    expect(vm.seen).to.deep.equal([0, 1, 2, 3, 4, 5]);
  });

  it('does not take an arrow inside a string for a function', () => {
    expect(run("(') => ')")).to.equal(') => ');
  });

  it('says whether an expression is simple', () => {
    expect(compiled('@{a.b[c] ? (1) : `${d}`}').simple).to.equal(true);
    for (const text of ['f()', '[]', '{}', 'x => 1', 'a::b']) expect(compiled(`@{${text}}`).simple).to.equal(false);
  });
});

describe('writing', () => {
  it('reaches every kind of target', () => {
    const [m, l] = [new ObservableMap(), new ObservableList([0])];
    const variables = { f: field(0), m, l, o: { f: field(0), p: 0 }, v: 0 };
    for (const text of ['f', 'm.k', 'm[1]', 'l[0]', 'o.f', 'o.p', 'v'])
      expect(write(text, variables, 7)).to.equal(true);
    const { f, o, v } = variables;
    expect([f.get(), m.get('k'), m.get(1), l.at(0), o.f.get(), o.p, v]).to.deep.equal(Array(7).fill(7));
  });

  it('says when the model does not hold the value', () => {
    const o = Object.defineProperty({}, 'p', { get: () => 1, set() {} });
    expect(write('o.p', { o }, 2)).to.equal(false);
    expect(write('o.p', { o: null }, 2)).to.equal(false);
  });

  it('refuses what cannot be written', () => {
    for (const text of ['a + 1', 'f()', 'f(1)', 'a::b']) expect(() => compiled(`@={${text}}`)).to.throw('Nothing to');
    const variables = { c: computed(() => 1), o: Object.freeze({ p: 1 }), s: 'x' };
    for (const text of ['c', 'o.p', 's.p', 'o.toString.call']) {
      expect(() => write(text, variables, 2)).to.throw(ExpressionError, 'read-only');
    }
  });

  it('goes through the inverse that is registered at the time', () => {
    const vm = { base: 1, p: 0, scale() {} };
    expect(() => write('vm.scale(10, vm.p)', { vm }, 50)).to.throw('No inverse of "scale"');
    const undo = registerInverse(vm.scale, function (by, value) {
      return value / by + this.base;
    });
    const held = write('vm.scale(10, vm.p)', { vm }, 50);
    undo();
    expect([held, vm.p]).to.deep.equal([true, 6]);
  });
});

describe('inaccessible names', () => {
  for (const k of ['constructor', '__proto__', 'prototype', '__lookupGetter__', '__defineSetter__']) {
    it(`include ${k}`, () => {
      for (const text of [`o.${k}`, `o::${k}`, 'o[k]', 'o[[k]]', 'o[k]()', `{${k}: 1}`, `{'${k}': 1}`, '{[[k]]: 1}']) {
        expect(() => run(text, { o: {}, k })).to.throw(ExpressionError, 'not accessible');
      }
      expect(() => write('o[[k]]', { o: {}, k }, 1)).to.throw(ExpressionError, 'not accessible');
    });
  }

  it('cannot be reached by a key that changes after the check', () => {
    const changing = (calls = 0) => ({ toString: () => (calls++ ? '__proto__' : 'p') });
    const o = { p: 1 };
    expect(run('o[k]', { o, k: changing() })).to.equal(1);
    expect(() => write('o[k]', { o, k: changing() }, null)).to.throw('not accessible');
    expect(Object.getPrototypeOf(o)).to.equal(Object.prototype);
  });
});
