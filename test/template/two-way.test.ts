import { expect } from '@open-wc/testing';
import { observable, ObservableField, ObservableList, registerInverse } from 'bind-elements';
import { click, commitComposition, compose, press, skipUnless, type, until } from '../support/index.js';
import { afterTest, frames, show, texts, tick } from '../support/mount.js';

describe('two-way bindings', () => {
  const bind = (markup, initial, extra = {}) => {
    const x = new ObservableField(initial);
    return { x, ...show(markup, { x, ...extra }) };
  };

  for (const markup of ['<input value="@={x}">', '<textarea value="@={x}"></textarea>']) {
    it(`keep the caret when typing in the middle of ${markup}`, async () => {
      const { x, root } = bind(markup, 'ad');
      root.firstChild.focus();
      root.firstChild.setSelectionRange(1, 1);
      await type('bc');
      expect([x.get(), root.firstChild.selectionStart]).to.eql(['abcd', 3]);
    });
  }

  it('show what a model made of the text, and keep the caret', async () => {
    const text = new ObservableField('AD');
    const model = {
      get text() {
        return text.get();
      },
      set text(value) {
        text.set(value.toUpperCase().replace(/\d/, ''));
      },
    };
    const input = show('<input value="@={model.text}">', { model }).$('input');
    input.focus();
    input.setSelectionRange(1, 1);
    await type('bc');
    expect([input.value, input.selectionStart]).to.eql(['ABCD', 3]);
    await type('1');
    expect(input.value).to.equal('ABCD');
  });

  it('write nothing to an input while an IME composes', async function () {
    skipUnless(this, 'ime');
    const { x, $ } = bind('<input value="@={x}">', '');
    $('input').focus();
    await compose('に');
    x.set('other');
    await tick();
    expect($('input').value).to.equal('に');
    await commitComposition('日');
    expect([$('input').value, x.get()]).to.eql(['日', '日']);
  });

  it('give numbers from a number input, and null when it is empty', async () => {
    const { x, $ } = bind('<input type="number" value="@={x}">', null);
    $('input').focus();
    await type('1.05');
    expect(x.get()).to.equal(1.05);
    await press('Control+a', 'Backspace');
    expect(x.get()).to.equal(null);
  });

  it('set a range after its bounds', () => {
    expect(bind('<input type="range" value="@={x}" max="@{Math.abs(500)}">', 300).$('input').value).to.equal('300');
  });

  it('write through an inverse function without reformatting under the caret', async () => {
    const toText = (cents) => (cents / 100).toFixed(2);
    afterTest(registerInverse(toText, (text) => Math.round(Number(text) * 100)));
    const { x, $ } = bind('<input value="@={toText(x)}">', 100, { toText });
    $('input').select();
    $('input').focus();
    await type('2.5');
    expect([x.get(), $('input').value]).to.eql([250, '2.5']);
    x.set(300);
    await tick();
    expect($('input').value).to.equal('3.00');
  });

  it('write plain properties and variables, before listeners run', async () => {
    const [user, seen] = [{ name: '' }, []];
    const { root } = show(
      '<input on-input="@{() => seen.push(user.name)}" value="@={user.name}"><input value="@={query}"><p>@{user.name}@{query}</p>',
      { user, seen, query: '' },
    );
    root.firstChild.focus();
    await press('a', 'Tab', 'b');
    expect([seen, texts(root)]).to.eql([['a'], ['ab']]);
  });

  it('bind a checkbox to a boolean, or to membership of an array', async () => {
    const { x, root } = bind('<input type="checkbox" checked="@={x}">', false);
    await click(root.firstChild);
    expect(x.get()).to.equal(true);
    const group = bind(
      '<input type="checkbox" value="@{1}" checked="@={x}"><input type="checkbox" value="@{2}" checked="@={x}">',
      [1],
    );
    await click(group.root.lastChild);
    await click(group.root.firstChild);
    expect(group.x.get()).to.eql([2]);
  });

  it('bind radios to one value', async () => {
    const { x, root } = bind(
      '<input type="radio" name="r" value="a" checked="@={x}"><input type="radio" name="r" value="@{2}" checked="@={x}">',
      'a',
    );
    expect(root.firstChild.checked).to.equal(true);
    await click(root.lastChild);
    expect(x.get()).to.equal(2);
    x.set('a');
    await tick();
    expect([root.firstChild.checked, root.lastChild.checked]).to.eql([true, false]);
  });

  it('clear the boolean of a radio that loses its check', async () => {
    const model = observable({ a: true, b: false });
    const { root } = show(
      '<input type="radio" name="r" checked="@={m.a}"><input type="radio" name="r" checked="@={m.b}">',
      { m: model },
    );
    await click(root.lastChild);
    expect([model.a, model.b]).to.eql([false, true]);
  });

  const SELECT =
    '<select items="@{items}" value="@={x}"><template slot="item"><option value="@{item}">n@{item}</option></template></select>';

  it("hold a select's value whichever arrives first, and give back the bound type", async () => {
    expect(bind(SELECT, 2, { items: [1, 2, 3] }).$('select').value).to.equal('2');
    const items = new ObservableList();
    const { x, $ } = bind(SELECT, 2, { items });
    items.push(1, 2, 3);
    await frames(1);
    expect([$('select').value, x.get()]).to.eql(['2', 2]);
    $('select').focus();
    await press('ArrowDown');
    expect(x.get()).to.equal(3);
  });

  it('bind a multiple select to an array', async () => {
    const { x, $ } = bind(SELECT.replace('<select', '<select multiple'), [1, 3], { items: [1, 2, 3] });
    expect([...$('select').selectedOptions].map(({ value }) => value)).to.eql(['1', '3']);
    $('select').focus();
    await press('Home');
    expect(x.get()).to.eql([1]);
  });

  it('bind details and dialogs', async () => {
    const { x, $ } = bind('<details open="@={x}"><summary>s</summary></details>', false);
    await click($('summary'));
    await until(() => x.get());
    const dialog = bind('<dialog open="@={x}"></dialog>', true);
    expect(dialog.$('dialog').open).to.equal(true);
    dialog.$('dialog').close();
    await until(() => dialog.x.get() === false);
  });

  it('bind dates as their text', () => {
    expect(bind('<input type="date" value="@={x}">', '2020-02-03').$('input').valueAsDate.getUTCDate()).to.equal(3);
  });

  it('follow a reset of the form', async () => {
    const { x, $ } = bind('<form><input value="@={x}"></form>', 'typed');
    $('form').reset();
    await until(() => x.get() === '');
    expect($('input').value).to.equal('');
  });
});
