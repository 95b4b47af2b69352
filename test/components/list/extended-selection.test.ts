import { expect } from '@open-wc/testing';
import { ObservableList } from 'bind-elements';
import {
  click,
  doubleClick,
  expectAccessible,
  offset,
  press,
  rightClick,
  skipUnless,
  swipe,
  tap,
  type,
  until,
} from '../../support/index.js';
import { frames, mount, range, record, stage } from '../../support/mount.js';
import { rowOf, virtual } from './geometry.js';

const focused = () => Number((document.activeElement as HTMLElement).dataset.id);
const row = '<p data-id="@{item}" style="margin: 0; height: 24px">@{item}</p>';
const tableRow = '<tr data-id="@{item}"><td>@{item}</td></tr>';

for (const layout of ['', 'layout="linear"', 'layout="table"']) {
  describe(`<bind-list selection="extended" ${layout}>`, () => {
    const extended = (more = '') =>
      virtual(200, `${layout} ${more} selection="extended" aria-label="Files"`, {
        row: layout.includes('table') ? tableRow : row,
      });

    it('selects one row by a click, toggles with Ctrl, and takes a range with Shift', async () => {
      const { list } = await extended();
      const changes = record(list, 'selection-change', () => list.selectedItems.join());
      await click(rowOf(list, 1));
      await click(rowOf(list, 3));
      await click(rowOf(list, 5), 'Control');
      await click(rowOf(list, 3), 'Control');
      await click(rowOf(list, 1), 'Shift');
      await click(rowOf(list, 4), 'Shift');
      await click(rowOf(list, 7), 'Control');
      await click(rowOf(list, 9), 'Control', 'Shift');
      await click(rowOf(list, 8));
      expect(changes).to.eql(['1', '3', '3,5', '5', '1,2,3', '3,4', '3,4,7', '3,4,7,8,9', '8']);
      expect(String(getSelection())).to.equal('');
      await expectAccessible(list);
    });

    it('moves the selection with the arrows, and with Ctrl only the focus', async () => {
      const { list } = await extended();
      await click(rowOf(list, 1));
      const after = async (...keys) => (await press(...keys), [focused(), list.selectedItems.join()]);
      expect(await after('ArrowDown')).to.eql([2, '2']);
      expect(await after('Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowUp')).to.eql([3, '2,3']);
      expect(await after('Control+ArrowDown', 'Control+ArrowDown')).to.eql([5, '2,3']);
      expect(await after('Control+Space')).to.eql([5, '2,3,5']);
      expect(await after('End')).to.eql([199, '199']);
      expect(await after('Escape')).to.eql([199, '']);
      await type('12');
      expect([focused(), list.selectedItems]).to.eql([12, [12]]);
      await press('Control+a');
      expect([list.allSelected, list.selectedItems.length]).to.eql([true, 200]);
    });

    it('opens by a double click or Enter', async () => {
      const { list } = await extended();
      const opened = record(list.parentNode, 'item-open', ({ item, index }) => [item, index]);
      await click(rowOf(list, 6));
      expect(opened).to.eql([]);
      await doubleClick(rowOf(list, 2));
      await press('ArrowDown', 'Enter');
      expect([opened, list.selectedItems]).to.eql([
        [
          [2, 2],
          [3, 3],
        ],
        [3],
      ]);
    });

    it('asks for the menu of the selection, which a row outside it replaces', async function () {
      skipUnless(this, 'right-click');
      const { list } = await extended();
      const menus = record(list, 'item-menu', (event) => (event.preventDefault(), event));
      const native = record(list.parentNode, 'contextmenu', (event) => event.defaultPrevented);
      list.selectedItems = [1, 2];
      const point: any = offset(rowOf(list, 2), -20, 0);
      await rightClick(point);
      await rightClick(rowOf(list, 4));
      expect(menus.map(({ items, item }) => `${item} of ${items}`)).to.eql(['2 of 1,2', '4 of 4']);
      expect([menus[0].x, menus[0].y, native]).to.eql([point.x, point.y, [true, true]]);
    });

    it('asks for the menu below the focused row by Shift+F10', async () => {
      const { list } = await extended();
      const menus = record(list, 'item-menu', (event) => (event.preventDefault(), event));
      await click(rowOf(list, 4));
      await press('Control+ArrowDown', 'Shift+F10');
      await frames();
      const { left, right, bottom } = rowOf(list, 5).getBoundingClientRect();
      expect(menus.map(({ items, x, y }) => [items, x > left && x < right, y])).to.eql([[[5], true, bottom]]);
    });

    for (const more of ['', 'drag-group="files"']) {
      it(`opens by a tap, and selects from a long press on ${more}`, async function () {
        skipUnless(this, 'touch');
        const { list } = await extended(more);
        const opened = record(list, 'item-open', ({ item }) => item);
        const menus = record(list, 'item-menu');
        await tap(rowOf(list, 1));
        await until(() => opened.length);
        expect(list.selectedItems).to.eql([]);
        await swipe(rowOf(list, 3), rowOf(list, 3), { steps: 0, afterPress: () => until(() => list.selectedItem) });
        for (const [id, selected] of [
          [6, '3,6'],
          [3, '6'],
          [6, ''],
        ]) {
          await tap(rowOf(list, id));
          await until(() => list.selectedItems.join() === selected, `"${selected}" after a tap on ${id}`);
        }
        await tap(rowOf(list, 9));
        await until(() => opened.length > 1);
        expect([opened, menus]).to.eql([[1, 9], []]);
      });
    }
  });
}

describe('selection="extended"', () => {
  it('toggles with a checkbox, and leaves other controls alone', async () => {
    const { list } = await virtual(9, 'selection="extended"', {
      row: '<p data-id="@{item}"><input type="checkbox" checked="@={selected}"> <button>Star</button></p>',
    });
    const events = record(list, 'item-open');
    await click(rowOf(list, 0));
    await click(rowOf(list, 2).querySelector('input'));
    await doubleClick(rowOf(list, 3).querySelector('button'));
    expect([list.selectedItems, events]).to.eql([[0, 2], []]);
    await click(rowOf(list, 0).querySelector('input'));
    expect(list.selectedItems).to.eql([2]);
  });

  it('neither selects nor opens a disabled row or a header', async () => {
    const { list } = await virtual(9, 'selection="extended"', {
      row,
      extra: '<template slot="item" sticky when="@{item === 4}"><b data-id="4">Four</b></template>',
    });
    list.itemEnabled = (item) => item !== 2;
    await list.updateComplete;
    const opened = record(list, 'item-open');
    await doubleClick(rowOf(list, 2));
    await doubleClick(rowOf(list, 4));
    await click(rowOf(list, 1));
    await click(rowOf(list, 5), 'Shift');
    expect([list.selectedItems, opened]).to.eql([[1, 3, 5], []]);
  });

  it('leaves Escape to a dialog when nothing is selected', async () => {
    const dialog: any = stage(
      '<dialog><bind-list selection="extended" items="[1, 2]"></bind-list></dialog>',
    ).firstChild;
    dialog.showModal();
    await dialog.firstChild.updateComplete;
    await click(dialog.querySelector('[role=option]'));
    await press('Escape');
    expect([dialog.open, dialog.firstChild.selectedItems]).to.eql([true, []]);
    await press('Escape');
    await until(() => !dialog.open);
  });

  it('fires one item-menu for the Menu key', async function () {
    skipUnless(this, 'menu-key');
    const { list } = await virtual(9, 'selection="extended"', { row });
    const menus = record(list, 'item-menu', ({ item }) => item);
    list.focus();
    await press('ContextMenu');
    await frames();
    expect(menus).to.eql([0]);
  });

  it('has none of its events with another selection', async () => {
    const { list } = await virtual(9, 'selection="extended"', { row });
    const opened = record(list, 'item-open');
    list.selection = 'multiple';
    await list.updateComplete;
    await doubleClick(rowOf(list, 1));
    await press('Enter');
    expect(opened).to.eql([]);
  });
});

describe('focusIndex', () => {
  for (const attributes of ['', 'layout="linear"', 'layout="grid" selection="single"']) {
    it(`focuses a row far from the view, and selects nothing, with <bind-list ${attributes}>`, async () => {
      const { list } = await virtual(3000, attributes, { row });
      await list.focusIndex(2500);
      const { top, bottom } = document.activeElement!.getBoundingClientRect();
      const frame = list.getBoundingClientRect();
      expect([focused(), top >= frame.top - 1 && bottom <= frame.bottom + 1, list.selectedItem]).to.eql([
        2500,
        true,
        null,
      ]);
      await list.focusIndex(Infinity);
      expect(focused()).to.equal(2999);
    });
  }

  it('waits for an item that has yet to arrive', async () => {
    const list = await mount(`<bind-list selection="single"><template slot="item">${row}</template></bind-list>`);
    await list.focusIndex(5);
    list.items = new ObservableList(range(3));
    await until(() => focused() === 2);
    list.items.push(3, 4, 5, 6);
    await until(() => focused() === 5);
  });

  it('gives up once the user has acted', async () => {
    const { list, items } = await virtual(3, 'selection="single"', { row });
    await list.focusIndex(5);
    await press('ArrowUp');
    items.push(3, 4, 5);
    await frames();
    expect(focused()).to.equal(1);
  });

  it('leaves no tab index on the rows of a list that had none, and refuses what is no index', async () => {
    const { list } = await virtual(3, '', { row });
    await list.focusIndex(1);
    (document.activeElement as HTMLElement).blur();
    expect(list.querySelector('[tabindex]')).to.equal(null);
    expect(() => list.focusIndex('1')).to.throw(TypeError, 'a number as the index');
  });
});
