import { expect } from '@open-wc/testing';
import { ItemBinding, observable, ObservableList } from 'bind-elements';
import { click, type } from '../support/index.js';
import { mount, show, texts, tick } from '../support/mount.js';

describe('plain objects that were changed in place', () => {
  const TEMPLATES =
    '<template slot="item" when="@{item.done}"><p>done</p></template><template slot="item"><p>@{item.name}</p></template>';

  for (const layout of ['', 'layout="linear"']) {
    it(`get their template and enabled state anew when the array is assigned again: ${layout}`, async () => {
      const items = [{ name: 'a', done: false }];
      const list = await mount(`<bind-list ${layout}>${TEMPLATES}</bind-list>`, {
        items,
        itemEnabled: ({ done }) => !done,
      });
      items[0].done = true;
      await Object.assign(list, { items }).updateComplete;
      expect([texts(list), list.querySelector('p').ariaDisabled]).to.eql([['done'], 'true']);
    });
  }

  for (const tag of ['div', 'bind-list', 'bind-pager']) {
    it(`show in a <${tag}> when the view around it is given its variables again`, async () => {
      const variables = { todos: [{ name: 'a' }, { name: 'b', done: false }] };
      const markup = `<bind-view><template><${tag} items="@{todos}">${TEMPLATES}</${tag}></template></bind-view>`;
      const view = await mount(markup, { variables });
      variables.todos[0].name = 'new';
      variables.todos[1].done = true;
      await Object.assign(view, { variables }).updateComplete;
      expect(texts(view)).to.eql(['new', 'done']);
    });

    it(`show in a <${tag}> when the row around it is set again`, async () => {
      const group = { todos: [{ name: 'a' }] };
      const items = new ObservableList([group]);
      const inner = `<${tag} items="@{item.todos}">${TEMPLATES}</${tag}>`;
      const list = await mount(`<bind-list><template slot="item">${inner}</template></bind-list>`, { items });
      group.todos[0].name = 'new';
      items.set(0, group);
      await list.updateComplete;
      expect(texts(list)).to.eql(['new']);
    });
  }

  it('show in the whole row after a two-way write from inside a condition', async () => {
    const list = await mount(
      `<bind-list><template slot="item"><p>@{item.name}</p>
        <template when="@{true}"><input value="@={item.name}"></template>
        <template when="@{true}"><p>@{item.name}</p></template>
      </template></bind-list>`,
      { items: [{ name: '' }] },
    );
    await click(list.querySelector('input'));
    await type('B');
    expect(texts(list)).to.eql(['B', 'B']);
  });

  it('are followed by a comparison whose path they now lead elsewhere', async () => {
    const vm = { doc: observable({ chosen: 1 }) };
    const binding = ItemBinding.of('item', 'item').bindExtra('vm', vm);
    const { root } = show(
      '<div items="@{rows}" item-binding="@{binding}"><template slot="item"><p>@{item === vm.doc.chosen}</p></template></div>',
      { rows: new ObservableList([1, 2]), binding },
    );
    vm.doc = observable({ chosen: 1 });
    binding.bindExtra('vm', vm);
    await tick();
    vm.doc.chosen = 2;
    await tick();
    expect(texts(root)).to.eql(['false', 'true']);
  });
});
