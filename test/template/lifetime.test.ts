import { expect } from '@open-wc/testing';
import { inflate, ItemBinding, ObservableField, ObservableList } from 'bind-elements';
import { collectGarbage, skipUnless, until } from '../support/index.js';
import { range, stage, template, tick } from '../support/mount.js';

describe('lifetime', () => {
  beforeEach(function () {
    skipUnless(this, 'gc');
  });

  const MARKUP =
    '<div>@{title}<ul items="@{items}"><template slot="item"><li class-on="@{item === title}">@{item}@{title}</li></template></ul></div>';
  const model = () => ({ title: new ObservableField('a'), items: new ObservableList([1]) });

  it('lets inflated nodes be collected while the view model lives', async () => {
    const vm = model();
    const ref = (() => new WeakRef(inflate(template(MARKUP), vm).nodes[0]))();
    await collectGarbage();
    expect(ref.deref()).to.equal(undefined);
    vm.title.set('b');
    vm.items.push(2);
  });

  it('lets rows be collected whose items refer to them, and are compared with a field', async () => {
    const chosen = new ObservableField(null);
    const ref = (() => {
      const item: any = {};
      const markup = '<ul items="@{[item]}"><template slot="item"><li>@{item === chosen}</li></template></ul>';
      [item.node] = inflate(template(markup), { item, chosen }).nodes;
      return new WeakRef(item.node);
    })();
    await until(async () => (await collectGarbage(), !ref.deref()));
    expect(chosen.get()).to.equal(null);
  });

  it('keeps a binding alive for as long as its nodes are', async () => {
    const vm = model();
    const root = stage();
    root.append(...inflate(template(MARKUP), vm).nodes);
    await collectGarbage();
    vm.title.set('b');
    vm.items.push(2);
    await tick();
    expect(root.textContent).to.equal('b1b2b');
  });

  it('unsubscribes a collected binding although its sources never change', async () => {
    let listeners = 0;
    const { from } = await import('bind-elements');
    const store = from({ subscribe: () => (listeners++, () => listeners--) }, 0);
    inflate(template('<p>@{store}</p>'), { store });
    expect(listeners).to.equal(1);
    await until(async () => (await collectGarbage(), listeners === 0));
  });

  for (const tag of [
    'bind-list',
    'bind-list layout="grid" selection="single"',
    'bind-pager page-titles="name"',
    'bind-spinner selected-index="0" open',
    'bind-view',
  ]) {
    it(`keeps no element and no listener after 1,000 cycles of <${tag}>`, async function () {
      this.timeout(120_000);
      let listeners = 0;
      const { from } = await import('bind-elements');
      const name = from({ subscribe: () => (listeners++, () => listeners--) }, 'n');
      const items = new ObservableList(range(5, () => ({ name })));
      const itemBinding = ItemBinding.of('item', 'item');
      const root = stage();
      const refs = [];
      const cycle = async () => {
        root.innerHTML = `<${tag} style="height: 50px"><template slot="item"><p>@{item.name}</p></template>`;
        const element: any = Object.assign(root.firstChild, { items, itemBinding, variables: { item: items.at(0) } });
        await element.updateComplete;
        expect(listeners).to.equal(1);
        refs.push(new WeakRef(element), new WeakRef(element.querySelector('p')));
        element.remove();
      };
      for (let i = 0; i < 1000; i++) await cycle();
      expect(listeners).to.equal(0);
      await until(async () => (await collectGarbage(), refs.every((ref) => !ref.deref())));
      expect(items.length).to.equal(5);
    });
  }
});
