// A frame has its own classes, its own document and, for the modules that it loads, its own copy of the package.
import { expect } from '@open-wc/testing';
import { signal } from '@preact/signals-core';
import { ItemBinding, observable, ObservableList } from 'bind-elements';
import { captureErrors, click, type, until } from '../support/index.js';
import { mount, range, show, stage, texts, tick } from '../support/mount.js';

async function openFrame(parent: Element): Promise<any> {
  const frame = Object.assign(document.createElement('iframe'), { srcdoc: '<!doctype html><body>' });
  await new Promise((resolve) => (parent.appendChild(frame).onload = resolve));
  return frame.contentWindow;
}

const ROW = '<template slot="item"><p>@{item}</p></template>';

describe('an element in the document of a frame', () => {
  const MARKUP = `<bind-view><template><form>
    <input value="@={name}"><dialog open="@={open}"></dialog>
    <template when="@{name}"><ul items="@{items}"></ul></template>
    <bind-list items="@{items}">${ROW}</bind-list>
  </form></template></bind-view>`;

  for (const when of ['moved there', 'first connected there']) {
    it(`has its styles, templates and controls when it is ${when}`, async () => {
      const { document: inner, getComputedStyle } = await openFrame(stage());
      const model = observable({ name: '', open: false, items: new ObservableList([1]) });
      const holder = Object.assign(when === 'moved there' ? stage() : document.createElement('div'), {
        innerHTML: MARKUP,
      });
      customElements.upgrade(holder);
      const view: any = Object.assign(holder.firstChild, { variables: model });
      if (view.isConnected) await view.updateComplete;
      await inner.body.appendChild(view).updateComplete;
      model.name = 'Ada';
      model.items.push(2);
      await view.updateComplete;
      expect(texts(view, 'li, p')).to.eql(['1', '2', '1', '2']);
      const displays = [view, view.querySelector('bind-list')].map((element) => getComputedStyle(element).display);
      expect(displays).to.eql(['block', 'block']);

      view.querySelector('dialog').showModal();
      model.open = true;
      await tick();
      model.open = false;
      await tick();
      expect(inner.querySelector(':modal')).to.equal(null);
      view.querySelector('form').reset();
      await until(() => model.name === '');

      await stage().appendChild(view).updateComplete;
      expect(window.getComputedStyle(view).display).to.equal('block');
    });
  }

  it("uses that document's templates, objects and errors", async () => {
    const errors = captureErrors();
    const frame = await openFrame(stage());
    frame.document.body.innerHTML = '<template id="row"><p>@{item.name}@{item.fail()}</p></template><div></div>';
    const item = observable(frame.eval('({ name: "a", fail() { throw new Error("Broken") } })'));
    const view = Object.assign(document.createElement('bind-view'), {
      innerHTML: '<template><div items="@{[item]}" item-binding="@{binding}"></div></template>',
      variables: { item, binding: ItemBinding.of('item', '#row') },
    });
    await frame.document.querySelector('div').attachShadow({ mode: 'open' }).appendChild(view).updateComplete;
    expect(texts(view)).to.eql(['a']);
    expect(errors[0].message).to.match(/^Broken in/);
  });
});

describe('an element that is moved with moveBefore', () => {
  it('keeps its nodes, the focus and typed text, and follows its model', async function () {
    if (!('moveBefore' in Element.prototype)) {
      this.test.title += ' (this engine has no moveBefore)';
      this.skip();
    }
    const items = new ObservableList([1]);
    const view = await mount(
      '<bind-view><template><bind-list items="@{items}"><template><p>@{item}<input value="@{item}"></p></template></bind-list></template></bind-view>',
      { variables: { items } },
    );
    const input = view.querySelector('input');
    input.select();
    input.focus();
    await type('x');
    (stage() as any).moveBefore(view, null);
    items.push(2);
    await view.updateComplete;
    expect([document.activeElement === input, input.value, texts(view)]).to.eql([true, 'x', ['1', '2']]);
  });
});

describe('observables of other copies', () => {
  const holder = document.createElement('div');
  let other, preact;

  before(async () => {
    const frame = await openFrame(document.body.appendChild(Object.assign(holder, { hidden: true })));
    other = await frame.eval(`import('${location.origin}/src/core.ts')`);
    preact = await frame.eval(`import('${location.origin}/node_modules/@preact/signals-core/dist/signals-core.mjs')`);
  });
  after(() => holder.remove());

  it('are followed by a template: fields, maps, lists, objects and the model itself', async () => {
    const model = other.observable({
      word: 'a',
      field: new other.ObservableField(1),
      map: new other.ObservableMap([['k', 1]]),
      list: new other.ObservableList([1]),
      user: other.observable({ age: 1 }),
    });
    const { root } = show('<p>@{word}</p><p>@{field}</p><p>@{map.k}</p><p>@{list.length}</p><p>@{user.age}</p>', model);
    for (const n of [2, 3]) {
      const changes = [
        () => (model.word = n),
        () => model.field.set(n),
        () => model.map.set('k', n),
        () => model.list.push(n),
        () => (model.user.age = n),
      ];
      for (const [i, change] of changes.entries()) {
        change();
        await tick();
        expect(texts(root)[i]).to.equal(String(n));
      }
    }
  });

  it('are written by a two-way binding, and let go with the view', async () => {
    const field = new other.ObservableField('');
    const { subscribe } = field;
    let subscribed = 0;
    field.subscribe = (listener) => {
      const stop = subscribe.call(field, listener);
      subscribed++;
      return () => (subscribed--, stop());
    };
    const { $, binding } = show('<input value="@={field}"><p>@{field}</p>', { field });
    $('input').focus();
    await type('ab');
    expect([field.get(), $('p').textContent, subscribed]).to.eql(['ab', 'ab', 1]);
    binding.dispose();
    expect(subscribed).to.equal(0);
  });

  it('keep their rows as the items of a list, also when it renders inside their batch', async () => {
    const items = new other.ObservableList([1, 2, 3]);
    const view = await mount(`<bind-view><template><bind-list items="@{items}">${ROW}`, { variables: { items } });
    const first = view.querySelector('p');
    items.move(0, 2);
    items.unshift(4);
    await view.updateComplete;
    expect([texts(view), view.querySelector('p:last-of-type') === first]).to.eql([['4', '2', '3', '1'], true]);
    items.push(5);
    other.batch(() => {
      items.splice(0, 2);
      view.executePendingBindings();
    });
    items.push(6);
    await view.updateComplete;
    expect(texts(view)).to.eql(['3', '1', '5', '6']);
  });

  it('load their pages, and show their state', async () => {
    let fail = true;
    const load = async ({ offset, limit }) => {
      if (fail) throw new Error('Offline');
      return { items: range(limit, (i) => offset + i), total: 1000 };
    };
    const list = await mount(
      `<bind-list layout="linear" style="height: 100px">${ROW}<template slot="error"><button on-click="@{retry}">Again</button></template></bind-list>`,
      { items: new other.PagedList({ pageSize: 50, load }) },
    );
    const button = await until(() => list.querySelector('button'));
    fail = false;
    await click(button);
    await until(() => texts(list).includes('0') && !list.querySelector('button'));
    await list.scrollToIndex(500);
    await until(() => texts(list).includes('500'));
  });

  for (const [name, make] of Object.entries({
    "a signal of the package's own Preact": (value) => signal(value),
    'a signal of another Preact': (value) => preact.signal(value),
  })) {
    it(`include ${name}, as items`, async () => {
      const items = make([1]);
      const list = await mount(`<bind-list>${ROW}</bind-list>`, { items });
      for (const next of [[1, 2], [3]]) {
        items.value = next;
        await list.updateComplete;
        expect(texts(list)).to.eql(next.map(String));
      }
    });

    it(`include ${name}, which is a field in a template but still has its own members`, async () => {
      const word = make('');
      const { root, $ } = show(
        `<input value="@={word}"><template when="@{word}"><p>@{word.length}</p></template>
        <p>@{word.value}</p><p>@{word.toUpperCase()}</p><p>@{word.peek()}</p><p>@{valueIn(word)}</p>`,
        { word, valueIn: (given) => given.value },
      );
      expect(texts(root)).to.eql(['', '', '', '']);
      $('input').focus();
      await type('ab');
      expect([word.value, ...texts(root)]).to.eql(['ab', '2', 'ab', 'AB', 'ab', 'ab']);
      word.value = 'c';
      await tick();
      expect([$('input').value, ...texts(root)]).to.eql(['c', '1', 'c', 'C', 'c', 'c']);
    });
  }
});
