import { expect } from '@open-wc/testing';
import { batch, from, ItemBinding, observable, ObservableField, ObservableList } from 'bind-elements';
import { captureErrors } from '../support/index.js';
import { range, show, texts, tick } from '../support/mount.js';
import { seeded } from '../support/seeded.js';

const rows = (expression) => `<div items="@{rows}"><template slot="item"><p>@{${expression}}</p></template></div>`;

describe('rows that compare with a shared value', () => {
  const sources = {
    'a member of a variable': (vm, items) => show(rows('item.id === vm.chosen'), { rows: items, vm }),
    'a variable that holds a number': (vm, items) =>
      show(rows('item.id === chosen'), Object.assign(vm, { rows: items })),
    'a member of an extra': (vm, items) =>
      show(rows('vm.chosen === item.id').replace('<div', '<div item-binding="@{binding}"'), {
        rows: items,
        binding: ItemBinding.of('item', 'item').bindExtra('vm', vm),
      }),
  };
  for (const [source, mount] of Object.entries(sources)) {
    it(`are read again only if the answer may have changed, for ${source}`, async () => {
      const read = [];
      const items = range(100, (id) => ({
        get id() {
          read.push(id);
          return id;
        },
      }));
      const vm = observable({ chosen: 3 });
      const { root } = mount(vm, new ObservableList(items));
      read.length = 0;
      vm.chosen = 7;
      await tick();
      expect([read, texts(root).indexOf('true'), texts(root).lastIndexOf('true')]).to.eql([[3, 7], 7, 7]);
    });
  }

  it("follow an outer row's item when that row is given another", async () => {
    const cells = new ObservableList([1, 2]);
    const groups = new ObservableList([{ chosen: 1 }, { chosen: 2 }]);
    const inner = rows('item === group.chosen');
    const { root } = show(`<div items="@{groups}"><template slot="item" as="group">${inner}</template></div>`, {
      groups,
      rows: cells,
    });
    groups.set(0, { chosen: 2 });
    await tick();
    expect(texts(root)).to.eql(['false', 'true', 'false', 'true']);
  });

  it('agree with JavaScript through random changes, also when applied inside a batch', async () => {
    const random = seeded(1);
    const values = [0, -0, NaN, 1, '1', null, undefined, {}];
    const any = () => values[random(values.length)];
    const items = new ObservableList(range(12, () => observable({ id: any() })));
    let chosen = new ObservableField(any());
    const { root, binding } = show(rows('(item.id === chosen) + ":" + (chosen !== index)'), { rows: items, chosen });
    const actions = [
      () => chosen.set(any()),
      () => (items.at(random(12)).id = any()),
      () => items.move(random(12), random(12)),
      () => items.set(random(12), observable({ id: any() })),
      () => binding.setVariable('chosen', (chosen = new ObservableField(any()))),
      () => binding.executePendingBindings(),
    ];
    for (let step = 0; step < 500; step++) {
      batch(() => range(1 + random(5), () => actions[random(actions.length)]()));
      await tick();
      expect(texts(root)).to.eql(items.map(({ id }, index) => `${id === chosen.get()}:${chosen.get() !== index}`));
    }
  });

  it('report a path that throws, and recover', async () => {
    const errors = captureErrors();
    const vm = observable({
      id: 1,
      get chosen() {
        if (this.id < 0) throw new Error('No choice');
        return this.id;
      },
    });
    const { root } = show(rows('item === vm.chosen'), { rows: [1, 2], vm });
    vm.id = -1;
    await tick();
    expect([texts(root), errors.length]).to.eql([['', ''], 1]);
    vm.id = 2;
    await tick();
    expect(texts(root)).to.eql(['false', 'true']);
  });

  it('stop following it when they are gone', () => {
    let subscribers = 0;
    const chosen = from({ subscribe: () => (subscribers++, () => subscribers--) }, 1);
    const { binding } = show(rows('item === chosen'), { rows: [1, 2], chosen });
    expect(subscribers).to.equal(1);
    binding.dispose();
    expect(subscribers).to.equal(0);
  });
});
