import { expect } from '@open-wc/testing';
import {
  inflate,
  observable,
  ObservableField,
  registerAdapter,
  registerConversion,
  registerInverseAdapter,
} from 'bind-elements';
import { captureErrors } from '../support/index.js';
import { afterTest, show, template, tick } from '../support/mount.js';

describe('adapters', () => {
  const spy = (attributes, options = {}) => {
    const calls = [];
    afterTest(
      registerAdapter({ attributes, apply: (_, values, previous) => void calls.push([values, previous]), ...options }),
    );
    return calls;
  };

  it('are called once for a batch, with the previous values', async () => {
    const calls = spy(['url', 'hint']);
    const model = observable({ a: 1, b: 2 });
    const { $ } = show('<img url="@{m.a}" hint="@{m.b}">', { m: model });
    Object.assign(model, { a: 3, b: 4 });
    await tick();
    expect(calls).to.eql([
      [
        [1, 2],
        [undefined, undefined],
      ],
      [
        [3, 4],
        [1, 2],
      ],
    ]);
    expect($('img').attributes).to.have.length(0);
  });

  it('need all their attributes, unless requireAll is false, and take literals', () => {
    const [strict, loose] = [spy(['a', 'b']), spy(['c', 'd'], { requireAll: false })];
    const { $ } = show('<p a="@{1}" d="@{2}"></p><i a="@{1}" b="text"></i>');
    expect([strict.map(([values]) => values), loose[0][0], $('p').getAttribute('a')]).to.eql([
      [[1, 'text']],
      [undefined, 2],
      '1',
    ]);
  });

  it('are chosen by selector, then by most attributes, then by age', () => {
    const [two, old, recent, other] = [spy(['a', 'b']), spy(['a']), spy(['a']), spy(['a'], { selector: 'img' })];
    show('<p a="@{1}" b="@{2}"></p><p a="@{3}"></p>');
    expect([two, old, recent, other].map((calls) => calls.length)).to.eql([1, 0, 1, 0]);
  });

  it('clean up before the next call and on disposal', async () => {
    const log = [];
    afterTest(registerAdapter({ attributes: ['x'], apply: (_, [x]) => (log.push(`+${x}`), () => log.push(`-${x}`)) }));
    const { binding } = show('<p x="@{x}"></p>', { x: 1 });
    binding.setVariable('x', 2);
    await tick();
    binding.dispose();
    expect(log).to.eql(['+1', '-1', '+2', '-2']);
  });

  it('override a built-in until undone, also for a template that was used before', () => {
    const input = template('<input value="@{1}">');
    const value = () => inflate(input).nodes[0].value;
    const before = value();
    const undo = registerAdapter({
      attributes: ['value'],
      selector: 'input',
      apply: (element: any) => void (element.value = 'mine'),
    });
    const during = value();
    undo();
    expect([before, during, value()]).to.eql(['1', 'mine', '1']);
  });

  it('cost only their own binding when they throw', () => {
    const errors = captureErrors();
    spy(['x'], {
      apply() {
        throw new Error('no');
      },
    });
    expect(show('<p x="@{1}">@{2}</p>').root.textContent).to.equal('2');
    expect(errors.map(({ message }) => message)).to.eql(['no in @{1} (<p>).']);
  });

  it('refuse a wrong registration', () => {
    expect(() => registerAdapter({ attributes: 'x', apply() {} })).to.throw(/attributes/);
    expect(() => registerAdapter({ attributes: ['x'], selector: '>>', apply() {} })).to.throw();
    expect(() => registerInverseAdapter({ attribute: 'x' })).to.throw(/event/);
    expect(() => registerConversion({})).to.throw(/matches/);
  });

  it('bind a custom control both ways through an inverse adapter', async () => {
    customElements.define(
      'x-stars',
      class extends HTMLElement {
        rating = 0;
      },
    );
    afterTest(
      registerInverseAdapter({
        attribute: 'rating',
        selector: 'x-stars',
        event: 'rate',
        read: (element: any) => element.rating,
      }),
    );
    const rating = new ObservableField(2);
    const stars = show('<x-stars rating="@={rating}"></x-stars>', { rating }).$('x-stars');
    stars.rating += 2;
    stars.dispatchEvent(new Event('rate'));
    expect(rating.get()).to.equal(4);
  });
});

describe('conversions', () => {
  it('turn values into text, and the later one wins', () => {
    const matches = (value) => value instanceof Date;
    afterTest(registerConversion({ matches, convert: () => 'old' }));
    afterTest(registerConversion({ matches, convert: (date: Date) => date.getUTCFullYear() }));
    const { $ } = show('<p title="@{date}">in @{date}</p>', { date: new Date(0) });
    expect([$('p').title, $('p').textContent]).to.eql(['1970', 'in 1970']);
  });
});
