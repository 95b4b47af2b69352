import { expect } from '@open-wc/testing';
import { ItemBinding, layout, observable, ObservableList, OnItemBindClass, OnItemBindModel } from 'bind-elements';
import { captureErrors } from '../support/index.js';
import { mount, stage, texts } from '../support/mount.js';
import { html } from 'lit';

const LIST = `<bind-list>
  <template slot="head"><p>H@{x}</p></template>
  <template slot="row"><p>R@{x}</p></template>
  <template slot="plain"><p>@{extra}</p></template>
</bind-list>`;

describe('item bindings', () => {
  const rendered = async (items, itemBinding) => texts(await mount(LIST, { items, itemBinding }));

  it('take a slot name, an id, a template or a Lit function', async () => {
    stage('<template id="far"><p>F@{x}</p></template>');
    const layouts = ['row', '#far', layout`<p>T@{x}</p>`, ({ x, index }) => html`<p>L${x}${index}</p>`];
    const results = [];
    for (const each of layouts) results.push(...(await rendered([1], ItemBinding.of('x', each))));
    expect(results).to.eql(['R1', 'F1', 'T1', 'L10']);
  });

  it('follow observables, extras and the index in a function layout', async () => {
    const items = new ObservableList([observable({ n: 1 })]);
    const itemBinding = ItemBinding.of('x', ({ x, index, unit }: any) => html`<p>${index}:${x.n}${unit}</p>`).bindExtra(
      'unit',
      'm',
    );
    const list = await mount(LIST, { items, itemBinding });
    items.at(0).n = 2;
    items.unshift({ n: 0 });
    await list.updateComplete;
    expect(texts(list)).to.eql(['0:0m', '1:2m']);
  });

  it('update rows in place when extras change', async () => {
    const itemBinding = ItemBinding.of(ItemBinding.VAR_NONE, 'plain').bindExtra('extra', 'a');
    const list = await mount(LIST, { items: [1], itemBinding });
    const row = list.querySelector('p');
    itemBinding.bindExtra('extra', 'b');
    await list.updateComplete;
    expect([row.textContent, row.isConnected]).to.eql(['b', true]);
  });

  it('bind no item for VAR_NONE, and no extra that was removed', async () => {
    const errors = captureErrors();
    await rendered(
      [1],
      ItemBinding.of(ItemBinding.VAR_NONE, 'row').bindExtra('x', 1).bindExtra('y', 1).removeExtra('x'),
    );
    await rendered([1], ItemBinding.of('z', 'row').bindExtra('x', 1).clearExtras());
    expect(errors.map(({ message }) => message.split('In scope: ')[1])).to.eql(['index, y.', 'z, index.']);
  });

  it('choose again when the index changes', async () => {
    const items = new ObservableList([1, 2]);
    const list = await mount(LIST, {
      items,
      itemBinding: (binding, _, index) => binding.set('x', index ? 'row' : 'head'),
    });
    const last = list.querySelectorAll('p')[1];
    items.unshift(0);
    await list.updateComplete;
    expect([texts(list), last.isConnected]).to.eql([['H0', 'R1', 'R2'], true]);
  });

  it("do not leak one row's extras into the next", async () => {
    const itemBinding = ItemBinding.of((binding, item) => {
      binding.set('x', 'plain');
      if (item === 1) binding.bindExtra('extra', 'own');
    }).bindExtra('extra', 'shared');
    expect(await rendered([1, 2], itemBinding)).to.eql(['own', 'shared']);
  });

  it('choose by class, first match first, and name an item without a match', async () => {
    const errors = captureErrors();
    class Animal {
      toString() {
        return 'a';
      }
    }
    class Dog extends Animal {}
    const selector = new OnItemBindClass()
      .map(Animal, 'x', 'head')
      .map(Dog, 'x', 'row')
      .map(String, 'x', 'row')
      .map(Number, (binding) => binding.set('x', 'head'));
    expect(await rendered([new Dog(), 's', { odd: 1 }, 2], selector)).to.eql(['Ha', 'Rs', 'H2']);
    expect(errors[0].message).to.contain('{"odd":1}');
  });

  it('ask the item through OnItemBindModel', async () => {
    const item = { onItemBind: (binding) => binding.set('x', 'plain').bindExtra('extra', 'mine') };
    expect(await rendered([item], ItemBinding.of(new OnItemBindModel()))).to.eql(['mine']);
  });

  it('choose among templates without a slot in the same way', async () => {
    const list = await mount(
      '<bind-list><template when="@{item > 1}"><p>big</p></template><template><p>small</p></template></bind-list>',
      { items: [2, 1] },
    );
    expect(texts(list)).to.eql(['big', 'small']);
  });

  it('default to the first template whose condition holds, and follow it', async () => {
    const items = [observable({ big: true }), observable({ big: false })];
    const list = await mount(
      '<bind-list><template slot="item" as="it" when="@{it.big}"><p>big</p></template><template slot="item"><p>small</p></template></bind-list>',
      { items },
    );
    expect(texts(list)).to.eql(['big', 'small']);
    items[0].big = false;
    await list.updateComplete;
    expect(texts(list)).to.eql(['small', 'small']);
  });

  it('name the templates that exist when one is missing', async () => {
    const errors = captureErrors();
    await rendered([1, 2], ItemBinding.of('x', 'rwo'));
    expect(errors).to.have.length(1);
    expect(errors[0].message).to.match(/No <template slot="rwo">.*head, row, plain/);
  });

  it('throw for a wrong call', async () => {
    const list = await mount(LIST);
    expect(() => ItemBinding.of('x')).to.throw(/as the layout, but got undefined/);
    expect(() => ItemBinding.of(5)).to.throw(/got 5/);
    expect(() => (list.itemBinding = {})).to.throw(/item binding/);
    expect(() => new OnItemBindClass().map('String', 'x', 'row')).to.throw('Expected a class to map, but got "String"');
  });
});

describe('adapter hooks', () => {
  it('see each row being created, bound and released, with its holder', async () => {
    const log = [];
    const items = new ObservableList(['a']);
    const adapter = {
      createViewHolder: (binding) => ({ text: binding.refs.text }),
      onCreateBinding: (binding) => binding.setVariable('mark', '!'),
      onBindBinding: ({ holder }, item, index) => log.push([item, index, holder.text.textContent]),
      onRecycleBinding: ({ holder }) => log.push(holder.text.textContent),
    };
    const list = await mount(
      '<bind-list><template slot="item"><p ref="text">@{item}@{mark}</p></template></bind-list>',
      { items, adapter },
    );
    items.set(0, 'b');
    await list.updateComplete;
    items.clear();
    await list.updateComplete;
    expect(log).to.eql([['a', 0, 'a!'], 'a!', ['b', 0, 'b!'], 'b!']);
  });

  for (const name of [
    'itemBinding',
    'itemKey',
    'itemEnabled',
    'onBindBinding',
    'onCreateBinding',
    'createViewHolder',
    'layout function',
  ]) {
    it(`cost at most one row when ${name} throws`, async () => {
      const errors = captureErrors();
      let calls = 0;
      const risky =
        (result) =>
        (...args) => {
          if (++calls === 2) throw new Error('boom');
          return result(...args);
        };
      const properties = {
        itemBinding: { itemBinding: risky((binding) => binding.set('item', 'item')) },
        itemKey: { itemKey: risky((item) => item) },
        itemEnabled: { itemEnabled: risky(() => true) },
        'layout function': {
          itemBinding: ItemBinding.of(
            'item',
            risky(({ item }) => html`<p>${item}</p>`),
          ),
        },
      }[name] ?? { adapter: { [name]: risky(() => {}) } };
      const list = await mount('<bind-list><template slot="item"><p>@{item}</p></template></bind-list>', {
        items: [1, 2, 3],
        ...properties,
      });
      expect(texts(list)).to.include.members(['1', '3']);
      expect(errors).to.have.length(1);
    });
  }
});
