import { expect } from '@open-wc/testing';
import { ObservableField, ObservableList } from 'bind-elements';
import { click, emulateMediaFeatures, expectAccessible, press, skipUnless, type } from '../../support/index.js';
import { mount, range, record, texts } from '../../support/mount.js';
import { rowOf, scroll, virtual, visibleRows } from './geometry.js';

const focusedId = () => Number((document.activeElement as HTMLElement).dataset.id);
const NAMES =
  '<bind-list selection="single" aria-label="Names"><template slot="item"><p>@{item.name}@{selected ? "*" : ""}</p></template></bind-list>';
const named = (...names) => names.map((name) => ({ name }));

for (const layout of ['', 'layout="linear"']) {
  describe(`selection in <bind-list ${layout}>`, () => {
    const selectable = (mode, count = 200, options = {}) =>
      virtual(count, `${layout} selection="${mode}" aria-label="Numbers"`, options);

    it('follows clicks and keys in single mode, past disabled rows', async () => {
      const { list } = await selectable('single');
      list.itemEnabled = (item) => item !== 2 && item !== 199;
      const changes = record(list, 'selection-change', () => list.selectedItem);
      await click(rowOf(list, 1));
      await click(rowOf(list, 1));
      await press('ArrowDown', 'ArrowUp', 'End', 'ArrowDown', 'Home', 'Control+ArrowDown', 'Space');
      await click(rowOf(list, 2));
      expect(changes).to.eql([1, 3, 1, 198, 0, 1]);
      expect([list.role, rowOf(list, 1).role, rowOf(list, 1).ariaSelected, rowOf(list, 0).ariaSelected]).to.eql([
        'listbox',
        'option',
        'true',
        'false',
      ]);
      await expectAccessible(list);
    });

    it('pages by about a view, and keeps the focused row in it', async () => {
      const { list } = await selectable('single');
      list.focus();
      await press('PageDown', 'PageDown');
      expect(focusedId()).to.be.within(10, 16);
      expect(visibleRows(list).at(-1).id).to.equal(focusedId());
    });

    it('toggles, extends and selects all in multiple mode', async () => {
      const { list } = await selectable('multiple');
      await click(rowOf(list, 0));
      await click(rowOf(list, 2));
      await click(rowOf(list, 4), 'Shift');
      expect(list.selectedItems).to.eql([0, 2, 3, 4]);
      await press('Shift+ArrowUp');
      expect(list.selectedItems).to.eql([0, 2, 3]);
      await press('Space', 'ArrowDown', 'ArrowDown', 'Shift+ArrowDown');
      expect(list.selectedItems).to.eql([0, 2, 5, 6]);
      await expectAccessible(list);
      await press('Control+a');
      expect(list.selectedItems).to.eql(range(200));
    });

    it('survives scrolling and moves, drops a removed item, and fires no event for that', async () => {
      const { list, items } = await selectable('multiple');
      const changes = record(list, 'selection-change');
      list.selectedItems = [1, 3];
      await scroll(list, 3000);
      expect(visibleRows(list).filter(({ element }) => element.ariaSelected === 'true')).to.eql([]);
      items.move(3, 0);
      await scroll(list, 0);
      expect([list.selectedItems, rowOf(list, 3).ariaSelected]).to.eql([[3, 1], 'true']);
      items.remove(1);
      await list.updateComplete;
      expect([list.selectedItems, changes]).to.eql([[3], []]);
    });

    it('is one tab stop, and hands the focus on when the focused row is removed', async () => {
      const { list, items } = await selectable('single', 200, { around: '<button>a</button>' });
      list.insertAdjacentHTML('afterend', '<button>b</button>');
      list.selectedItem = 2;
      list.previousSibling.focus();
      await press('Tab');
      expect(focusedId()).to.equal(2);
      items.remove(2);
      await list.updateComplete;
      expect(focusedId()).to.equal(3);
      await press('Shift+Tab');
      expect(document.activeElement.textContent).to.equal('a');
      await press('Tab', 'Tab');
      expect(document.activeElement.textContent).to.equal('b');
    });

    it('lets Tab leave and return after a click on an element inside a row', async () => {
      const row = '<p data-id="@{item}"><b>@{item}</b></p>';
      const { list } = await selectable('single', 20, { row, around: '<button>a</button>' });
      list.insertAdjacentHTML('afterend', '<button>b</button>');
      const seen = [];
      for (const keys of [['Tab'], ['Shift+Tab'], ['Tab', 'Shift+Tab']]) {
        await click(rowOf(list, seen.length).firstChild);
        await press(...keys);
        seen.push(document.activeElement.textContent);
      }
      expect(seen).to.eql(['b', 'a', '2']);
    });

    it('leaves keys and clicks to a control inside a row, and clicks an item with Enter', async () => {
      const { list } = await selectable('single', 20, { row: '<p data-id="@{item}"><input></p>' });
      const clicks = record(list, 'item-click', ({ item }) => item);
      await click(rowOf(list, 1).firstChild);
      await press('1', 'Space', 'Home', 'x', 'ArrowDown', 'Enter');
      expect([rowOf(list, 1).firstChild.value, list.selectedItem]).to.eql(['x1 ', null]);
      rowOf(list, 2).focus();
      await press('Enter');
      expect(clicks).to.eql([2]);
    });
  });
}

describe('selection', () => {
  for (const [attributes, style] of [
    ['layout="grid" span-count="3"', ''],
    ['', 'display: grid; grid-template-columns: repeat(3, 1fr)'],
    ['layout="grid" span-count="3" dir="rtl"', ''],
  ]) {
    it(`moves in two dimensions in ${attributes || "the page's own grid"}`, async () => {
      const { list } = await virtual(100, `${attributes} selection="single"`, { style: `height: 200px; ${style}` });
      await click(rowOf(list, 0));
      await press(attributes.includes('rtl') ? 'ArrowLeft' : 'ArrowRight', ...range(12, () => 'ArrowDown'), 'ArrowUp');
      expect([list.selectedItem, focusedId()]).to.eql([34, 34]);
    });
  }

  it('finds items by typing, in the data', async () => {
    const items = named(...range(3000, (i) => `Row ${i}`), 'San José', 'São Paulo', 'San Juan');
    const list = await mount(NAMES.replace('>', ' layout="linear" style="height: 100px">'), { items });
    list.focus();
    await type('san ju');
    expect(list.selectedItem.name).to.equal('San Juan');
    await press('Home');
    await type('sao');
    expect(document.activeElement.textContent).to.equal('São Paulo*');
  });

  it('is held by key through a diff, and waits for an item that is not there yet', async () => {
    const list = await mount(NAMES, { selectedItem: { name: 'b' }, itemKey: 'name' });
    list.items = named('a', 'b');
    await list.updateComplete;
    list.items = named('b', 'c');
    await list.updateComplete;
    expect([texts(list), list.selectedItem === list.items[0]]).to.eql([['b*', 'c'], true]);
  });

  it('binds both ways, and follows a removal', async () => {
    const [items, one, many] = [new ObservableList('abc'), new ObservableField('b'), new ObservableField(['a', 'c'])];
    const view = await mount(
      `<bind-view><template><bind-list ref="one" selection="single" selected-item="@={one}" items="@{items}"></bind-list>
      <bind-list ref="many" selection="multiple" items="@{items}" selected-items="@={many}"></bind-list></template></bind-view>`,
      { variables: { items, one, many } },
    );
    expect(texts(view, '[aria-selected=true]')).to.eql(['b', 'a', 'c']);
    await click(view.refs.one.lastElementChild);
    expect(one.get()).to.equal('c');
    items.remove('c');
    await view.updateComplete;
    expect([one.get(), many.get()]).to.eql([null, ['a']]);
  });

  for (const features of [{ 'prefers-color-scheme': 'dark' }, { 'forced-colors': 'active' }]) {
    it(`is accessible with ${JSON.stringify(features)}`, async function () {
      skipUnless(this, 'media');
      await emulateMediaFeatures(features);
      const list = await mount(
        `<div style="color-scheme: light dark; background: Canvas; color: CanvasText">${NAMES}`,
        { items: named('a', 'b') },
      );
      await click(list.querySelector('p'));
      await expectAccessible(list);
    });
  }

  it('is accessible when empty, and with a header', async () => {
    const list = await mount(
      NAMES.replace('<template', '<template slot="header"><button>Add</button></template><template'),
    );
    await expectAccessible(list);
    list.items = named('a');
    await list.updateComplete;
    await expectAccessible(list);
  });
});
