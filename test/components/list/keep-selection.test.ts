import { expect } from '@open-wc/testing';
import { ObservableField, ObservableList } from 'bind-elements';
import fc from 'fast-check';
import { click, press } from '../../support/index.js';
import { mount, range, record, texts } from '../../support/mount.js';

const create = (attributes, items) =>
  mount(`<bind-list ${attributes}><template><p>@{item.id ?? item}</p></template></bind-list>`, { items });
const marked = (list) => texts(list, '[aria-selected=true]').join('');

describe('keep-selection', () => {
  it('keeps what a filter hides, in selectedItems and in a two-way binding', async () => {
    const [hidden, chosen] = [new ObservableField(''), new ObservableField([])];
    const items = new ObservableList('abcd').filtered((item) => !hidden.get().includes(item));
    const view = await mount(
      `<bind-view><template><bind-list ref="list" selection="multiple" keep-selection items="@{items}" selected-items="@={chosen}">
      </bind-list></template></bind-view>`,
      { variables: { items, chosen } },
    );
    const { list } = view.refs;
    await click(list.children[0]);
    await click(list.children[2]);
    const changes = record(list, 'selection-change');
    hidden.set('cd');
    await view.updateComplete;
    expect([list.selectedItems, chosen.get(), marked(list), changes]).to.eql([['c', 'a'], ['c', 'a'], 'a', []]);
    await press('Control+a');
    hidden.set('');
    await view.updateComplete;
    expect([chosen.get(), marked(list)]).to.eql([['a', 'b', 'c'], 'abc']);
  });

  it('finds an item again by key, in a new array', async () => {
    const list = await create('selection="single" keep-selection item-key="id"', [{ id: 1 }, { id: 2 }]);
    await click(list.querySelector('p'));
    await Object.assign(list, { items: [] }).updateComplete;
    expect(list.selectedItem).to.eql({ id: 1 });
    await Object.assign(list, { items: [{ id: 2 }, { id: 1, fresh: true }] }).updateComplete;
    expect([list.selectedItem, marked(list)]).to.eql([{ id: 1, fresh: true }, '1']);
  });

  it('lets a single selection replace a hidden item', async () => {
    const list = await create('selection="single" keep-selection', ['a', 'b']);
    await click(list.querySelector('p'));
    await Object.assign(list, { items: ['b'] }).updateComplete;
    await click(list.querySelector('p'));
    await Object.assign(list, { items: ['a', 'b'] }).updateComplete;
    expect(list.selectedItems).to.eql(['b']);
  });

  it('drops the hidden items when it is turned off', async () => {
    const list = await create('selection="multiple" keep-selection', ['a', 'b']);
    await Object.assign(list, { selectedItems: ['a', 'b'] }).updateComplete;
    await Object.assign(list, { items: ['b'] }).updateComplete;
    await Object.assign(list, { keepSelection: false }).updateComplete;
    expect(list.selectedItems).to.eql(['b']);
  });

  it('holds the same items through any filters', async () => {
    const subset = fc.subarray(range(8));
    const property = fc.asyncProperty(subset, fc.array(subset, { maxLength: 6 }), async (chosen, filters) => {
      const shown = new ObservableField(range(8));
      const items = new ObservableList(range(8)).filtered((item) => shown.get().includes(item));
      const list = await create('selection="multiple" keep-selection', items);
      await Object.assign(list, { selectedItems: chosen }).updateComplete;
      for (const filter of filters) {
        shown.set(filter);
        await list.updateComplete;
        expect(list.selectedItems).to.have.members(chosen);
        expect(marked(list)).to.equal(chosen.filter((item) => filter.includes(item)).join(''));
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});
