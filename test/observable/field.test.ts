import { expect } from '@open-wc/testing';
import { batch, computed, ObservableField } from '../../src/core.js';
import { isField, unwrap } from '../../src/observable/brands.js';

function record(field) {
  const seen: unknown[] = [];
  field.subscribe((value) => seen.push(value));
  return seen;
}

describe('ObservableField', () => {
  it('calls a subscriber at once, and for each value that differs by Object.is', () => {
    const field = new ObservableField(NaN);
    const seen: number[] = [];
    const stop = field.subscribe((value) => seen.push(value));
    for (const value of [NaN, 0, 0, -0]) field.set(value);
    stop();
    field.set(1);
    expect(seen).to.eql([NaN, 0, -0]);
  });

  it('notifies once for a batch, and not if it ends where it began', () => {
    const field = new ObservableField(0);
    const seen = record(field);
    batch(() => [1, 2].forEach((value) => field.set(value)));
    batch(() => [3, 2].forEach((value) => field.set(value)));
    expect(seen).to.eql([0, 2]);
  });

  it('runs every subscriber before it throws the first error', () => {
    const field = new ObservableField(0);
    field.subscribe((value) => value && expect.fail('from a subscriber'));
    const seen = record(field);
    expect(() => field.set(1)).to.throw('from a subscriber');
    expect(seen).to.eql([0, 1]);
  });

  it('ends an update loop with an error', () => {
    const field = new ObservableField(0);
    field.subscribe((value) => value && field.set(value + 1));
    expect(() => field.set(1)).to.throw(/Update loop/);
  });

  it('unwraps, and other values do not', () => {
    expect([new ObservableField(1), computed(() => 2), null, 'a', {}].map(unwrap)).to.eql([1, 2, null, 'a', {}]);
    expect(isField({ get: () => 1 })).to.equal(false);
  });
});

describe('computed', () => {
  it('is lazy, cached and read-only', () => {
    const field = new ObservableField(1);
    let runs = 0;
    const double = computed(() => (runs++, field.get() * 2));
    field.set(2);
    expect([runs, double.get(), double.get(), runs, 'set' in double]).to.eql([0, 4, 4, 1, false]);
  });

  it('never shows a half-updated state', () => {
    const a = new ObservableField(1);
    const b = computed(() => a.get() * 10);
    const seen = record(computed(() => a.get() + b.get()));
    a.set(2);
    expect(seen).to.eql([11, 22]);
  });

  it('throws what its function throws, until that is mended', () => {
    const field = new ObservableField<any>(null);
    const length = computed(() => field.get().length);
    expect(() => length.get()).to.throw(TypeError);
    field.set('ab');
    expect(length.get()).to.equal(2);
  });

  it('says when it reads itself', () => {
    const loop = computed(() => loop.get());
    expect(() => loop.get()).to.throw(/reads itself/);
  });
});
