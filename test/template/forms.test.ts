import { expect } from '@open-wc/testing';
import { inflate, ItemBinding, observable, ObservableField, ObservableList, registerAdapter } from 'bind-elements';
import { click, collectGarbage, skipUnless, type, until } from '../support/index.js';
import { afterTest, frames, mount, show, stage, template, texts, tick } from '../support/mount.js';

const viewOf = (markup, variables) =>
  Object.assign(stage(`<bind-view><template>${markup}</template></bind-view>`).firstChild, { variables }) as any;

function shadow(markup = '') {
  return Object.assign(stage().attachShadow({ mode: 'closed' }), { innerHTML: markup });
}

describe('a reset of the form', () => {
  const INPUT = '<input value="@={name}">';
  const places = {
    async 'inflated with its form into a shadow root'(model) {
      const root = shadow();
      root.append(...inflate(template(`<form>${INPUT}</form>`), model).nodes);
      return root;
    },
    async 'inflated, and put into a form later'(model) {
      const root = shadow('<form></form>');
      const { nodes } = inflate(template(INPUT), model);
      await frames();
      root.firstElementChild.append(...nodes);
      await frames();
      return root;
    },
    async 'tied to it by the form attribute'(model) {
      const root = shadow('<form id="f" onreset="event.stopPropagation()"></form>');
      await root.appendChild(viewOf('<input form="f" value="@={name}">', model)).updateComplete;
      return root;
    },
    async 'moved there with its view'(model) {
      const view = viewOf(INPUT, model);
      await view.updateComplete;
      const root = shadow('<form></form>');
      await root.firstElementChild.appendChild(view).updateComplete;
      return root;
    },
  };
  for (const [name, place] of Object.entries(places)) {
    it(`reaches the model of a control that is ${name}`, async () => {
      const model = observable({ name: 'Ada' });
      const root = await place(model);
      root.querySelector('form').reset();
      await until(() => model.name === '');
      expect(root.querySelector('input').value).to.equal('');
    });
  }

  it('leaves one-way controls showing their model', async () => {
    const view = viewOf(
      `<form>
        <input name="a" readonly value="@{id}"><input name="b" prop-value="@{id}"><textarea name="c" value="@{id}"></textarea>
        <input name="d" type="checkbox" checked="@{true}"><input name="e" type="radio" value="7" checked="@{id}">
        <select name="f" value="@{id}"><option>1</option><option>7</option></select>
        <bind-spinner name="g" items="[1, 7]" value="@{id}"></bind-spinner>
        <input name="h" value="@={note}"><button type="reset">Reset</button>
      </form>`,
      observable({ id: 7, note: 'x' }),
    );
    await view.updateComplete;
    const posted = () => String(new URLSearchParams(new FormData(view.querySelector('form')) as any));
    expect(posted()).to.equal('a=7&b=7&c=7&d=on&e=7&f=7&g=7&h=x');
    await click(view.querySelector('button'));
    await until(() => view.variables.note === '');
    await view.updateComplete;
    expect(posted()).to.equal('a=7&b=7&c=7&d=on&e=7&f=7&g=7&h=');
  });

  it('is waited for in a way that keeps no unused control alive', async function () {
    skipUnless(this, 'gc');
    const control = new WeakRef(inflate(template(INPUT), { name: 'a' }).nodes[0]);
    await collectGarbage();
    expect(control.deref()).to.equal(undefined);
  });

  it('changes nothing when it is cancelled', async () => {
    const { $ } = show('<form on-reset="@{(event) => event.preventDefault()}"><input value="@{1}"></form>');
    $('input').value = 'typed';
    $('form').reset();
    await frames();
    expect($('input').value).to.equal('typed');
  });

  it('leaves an <output> following its model', async () => {
    const sum = new ObservableField(1);
    const { $ } = show('<form><output>@{sum}</output></form>', { sum });
    $('form').reset();
    sum.set(2);
    await tick();
    expect($('output').value).to.equal('2');
  });
});

describe('radios in a closed shadow root', () => {
  it('clear the boolean of the one that loses its check', async () => {
    const model = observable({ a: true, b: false });
    const radios = '<input type="radio" name="r" checked="@={a}"><input type="radio" name="r" checked="@={b}">';
    const view = shadow().appendChild(viewOf(radios, model));
    await view.updateComplete;
    await click(view.lastElementChild);
    expect([model.a, model.b]).to.eql([false, true]);
  });
});

describe('a form with a control for the name of every member', () => {
  const names = [];
  for (const name in HTMLFormElement.prototype) if (!/^on|^[A-Z]/.test(name)) names.push(name);
  const CONTROLS = names.map((name) => `<input type="hidden" name="${name}">`).join('');
  const real = (form, name) => Reflect.get(HTMLFormElement.prototype, name, form);

  it('has its bindings, listeners, ref and adapters', async () => {
    const seen = [];
    afterTest(registerAdapter({ attributes: ['noted'], apply: (element) => void seen.push(element) }));
    const model = observable({ on: true, word: 'a', heard: () => seen.push('heard') });
    const { root, binding } = show(
      `<form ref="form" noted="@{1}" title="@{on && word}" class-on="@{on}" style-order="@{on ? 1 : 2}" prop-lang="@{word}" on-ping="@{heard}">@{word}${CONTROLS}<template when="@{on}"><b>!</b></template><input id="v" value="@={word}"></form><p>@{word}</p>`,
      model,
    );
    const form = root.firstChild;
    const state = () => [
      ...['title', 'className', 'lang', 'textContent'].map((name) => real(form, name)),
      real(form, 'style').order,
    ];
    expect(state()).to.eql(['a', 'on', 'a', 'a!', '1']);
    Object.assign(model, { on: false, word: 'b' });
    await tick();
    expect([state(), texts(root), binding.nodes.length]).to.eql([['', '', 'b', 'b', '2'], ['b'], 2]);
    real(form, 'dispatchEvent').call(form, new Event('ping'));
    expect([seen[0] === form, seen[1], binding.refs.form === form]).to.eql([true, 'heard', true]);
    real(form, 'reset').call(form);
    await until(() => model.word === '');
  });

  it('works with each of them alone, too', async () => {
    const forms = names.map((name) => `<form><button name="${name}"></button></form>`);
    const items = new ObservableList([1, 2]);
    const lists = forms.map((form) => `<div items="@{items}"><template>${form}</template></div>`);
    const { root } = show(lists.join(''), { items });
    items.move(0, 1);
    items.pop();
    await tick();
    expect(root.querySelectorAll('form')).to.have.length(names.length);
  });

  const FORM = `<form>${CONTROLS}<p>@{item}</p></form>`;
  for (const [name, markup] of Object.entries({
    'is a row': `<div items="@{items}"><template>${FORM}</template></div>`,
    'is the content of a condition': `<div items="@{items}"><template><template when="@{item}">${FORM}</template></template></div>`,
    'is a row of a list': `<bind-list items="@{items}"><template>${FORM}</template></bind-list>`,
    'is a row of a virtual list': `<bind-list layout="linear" items="@{items}"><template>${FORM}</template></bind-list>`,
    'holds the rows': `<form items="@{items}"><template><p>@{item}${CONTROLS}</p></template></form>`,
    'is around a list': `<form>${CONTROLS}<bind-list layout="linear" items="@{items}"><template><p>@{item}</p></template></bind-list></form>`,
  })) {
    it(`${name}, as items come, move and go`, async () => {
      const items = new ObservableList([1, 2, 3]);
      const view = viewOf(markup, { items });
      for (const change of [() => {}, () => items.move(0, 2), () => items.splice(1, 1, 4, 5), () => items.clear()]) {
        change();
        await view.updateComplete;
        expect(texts(view)).to.eql(items.map(String));
        view.querySelector('p')?.click();
      }
    });
  }
});

describe('an attribute that is only a default', () => {
  it('also mutes and unmutes', async () => {
    const quiet = new ObservableField(true);
    const { root } = show('<video muted="@{quiet}"></video><audio muted="@{quiet}"></audio>', { quiet });
    const state = () => [...root.children].flatMap((media) => [media.muted, media.defaultMuted]);
    expect(state()).to.eql([true, true, true, true]);
    quiet.set(false);
    await tick();
    expect(state()).to.eql([false, false, false, false]);
  });

  it('mutes without a binding, as it does outside a template', () => {
    expect(show('<video muted></video>').$('video').muted).to.equal(true);
  });

  it('also selects an option that the user has touched', async () => {
    const n = new ObservableField(1);
    const options = [1, 2, 3].map((i) => `<option selected="@{n === ${i}}">${i}</option>`).join('');
    const select = show(`<select>${options}</select>`, { n }).$('select');
    select.value = '2';
    select.value = '3';
    n.set(2);
    await tick();
    expect(select.value).to.equal('2');
  });

  it('has a twin in the text of a <textarea>', async () => {
    const text = new ObservableField('a');
    const textarea = show('<textarea>@{text}</textarea>', { text }).$('textarea');
    textarea.focus();
    await type('typed');
    text.set('b');
    await tick();
    expect(textarea.value).to.equal('b');
  });
});

describe('a two-way write to a plain object', () => {
  const count = (items) => items.filter(({ done }) => done).length;
  const ROW = '<template slot="item"><p><input type="checkbox" checked="@={item.done}"></p></template>';
  const make = () => [{ done: false }, { done: false }];

  for (const [name, list] of Object.entries({
    'the items attribute': `<div items="@{items}">${ROW}</div>`,
    'a list': `<bind-list items="@{items}">${ROW}</bind-list>`,
    'a list in a condition': `<template when="@{true}"><bind-list layout="linear" items="@{items}">${ROW}</bind-list></template>`,
  })) {
    it(`in a row of ${name} is seen by the view around it, and by the lists beside it`, async () => {
      const other = '<bind-list items="@{items}"><template><b>@{item.done}</b></template></bind-list>';
      const view = viewOf(`${list}${other}<output>@{count(items)}</output>`, {
        items: new ObservableList(make()),
        count,
      });
      await view.updateComplete;
      await click(view.querySelector('input'));
      expect(texts(view, 'b, output')).to.eql(['true', 'false', '1']);
    });
  }

  it("is seen by a lone list's footer and choice of template", async () => {
    const items = make();
    const list = await mount(
      `<bind-list><template slot="item" when="@{item.done}"><b>done</b></template>${ROW}<template slot="footer"><output>@{left()}</output></template></bind-list>`,
      { items, itemBinding: ItemBinding.of('item', 'item').bindExtra('left', () => 2 - count(items)) },
    );
    await click(list.querySelector('input'));
    expect(texts(list, 'b, output')).to.eql(['done', '1']);
  });

  it("is seen by the methods of a plain model when it is one of the view's variables", async () => {
    const view = viewOf('<div items="@{[1]}"><template><input value="@={word}"></template></div><p>@{loud()}</p>', {
      word: '',
      loud() {
        return this.word.toUpperCase();
      },
    });
    await view.updateComplete;
    view.querySelector('input').focus();
    await type('ab');
    expect(texts(view)).to.eql(['AB']);
  });

  for (const tag of ['div', 'bind-list', 'bind-list layout="linear"']) {
    it(`keeps the focus in a row of <${tag}> whose items are made anew by each read`, async () => {
      const settings = { a: '', b: '' };
      const row = '<template><p><input value="@={settings[item[0]]}"></p></template>';
      const view = viewOf(`<${tag} items="@{entries(settings)}">${row}`, { settings, entries: Object.entries });
      await view.updateComplete;
      view.querySelectorAll('input')[1].focus();
      await type('xyz');
      expect(settings).to.eql({ a: '', b: 'xyz' });
    });
  }

  it('keeps the focus in a row whose item is the string that it edits', async () => {
    const tags = ['', '', 'x'];
    const row = '<template><input value="@={tags[index]}"><p>@{item}</p></template>';
    const view = viewOf(`<div items="@{tags}">${row}</div>`, { tags });
    await view.updateComplete;
    view.querySelector('input').focus();
    await type('xyz');
    expect(texts(view)).to.eql(['xyz', '', 'x']);
  });

  it('drops the row of an item that a filter no longer passes', async () => {
    const view = viewOf(`<div items="@{items.filter((each) => !each.done)}">${ROW}</div>`, { items: make() });
    await view.updateComplete;
    const [first, second] = view.querySelectorAll('input');
    await click(first);
    expect([first.isConnected, second.isConnected]).to.eql([false, true]);
  });

  it('is not needed for an observable item, whose write reads no other row', async () => {
    let reads = 0;
    const view = viewOf(`<div items="@{items}">${ROW.replace('<p>', '<p>@{index ? read() : 0}')}</div>`, {
      items: make().map(observable),
      read: () => reads++,
    });
    await view.updateComplete;
    await click(view.querySelector('input'));
    expect(reads).to.equal(1);
  });
});
