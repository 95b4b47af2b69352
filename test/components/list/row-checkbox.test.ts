import { expect } from '@open-wc/testing';
import { ItemBinding, ObservableField } from 'bind-elements';
import { accessibleNodes, click, expectAccessible, press, skipUnless } from '../../support/index.js';
import { mount, range, record, show } from '../../support/mount.js';
import { scroll } from './geometry.js';

const BOX = '<input type="checkbox" checked="@={selected}">';
const boxes = (list) => [...list.querySelectorAll('input')];
const isHidden = (input) => input.ariaHidden === 'true';
const ticks = (list) =>
  boxes(list)
    .map(({ checked }) => Number(checked))
    .join('');
const create = (attributes, row = `<p>${BOX} Row @{item}</p>`, properties = {}) =>
  mount(
    `<bind-list aria-label="Rows" ${attributes}><template slot="item">${row}</template></bind-list><button>after</button>`,
    {
      items: range(5),
      ...properties,
    },
  );

describe('checked="@={selected}" in a row', () => {
  for (const [name, row] of [
    ['beside the text', undefined],
    ['in a label', `<label style="display: block">${BOX} Row @{item}</label>`],
    ['in a when', `<p><template when="@{true}">${BOX}</template> Row @{item}</p>`],
  ]) {
    it(`selects and deselects ${name}, by mouse and keys, with one event each`, async () => {
      const list = await create('selection="multiple"', row);
      const changes = record(list, 'selection-change', () => list.selectedItems.join());
      const [opened, changed] = [record(list, 'item-click'), record(list, 'change')];
      await click(boxes(list)[1]);
      await click(boxes(list)[3], 'Shift');
      await click(boxes(list)[2]);
      expect([opened.length, changed.length]).to.eql([0, 3]);
      await press('ArrowDown', 'ArrowDown', 'Space');
      await click(list.querySelector('[role=option]'));
      expect([changes, ticks(list)]).to.eql([['1', '1,2,3', '1,3', '1,3,4', '0,1,3,4'], '11011']);
      await expectAccessible(list);
      await press('Tab');
      expect(document.activeElement.textContent).to.equal('after');
    });

    it(`is spoken as the option alone, ${name}`, async function () {
      skipUnless(this, 'a11y-tree');
      const list = await create('selection="multiple"', row, { items: [0, 1] });
      await click(boxes(list)[1]);
      const options = await accessibleNodes('option');
      expect(options.map(({ name, selected, focused }) => [name.trim(), selected, !!focused])).to.eql([
        ['Row 0', false, false],
        ['Row 1', true, true],
      ]);
      expect(await accessibleNodes('checkbox')).to.eql([]);
    });
  }

  it('moves and empties a single selection, and leaves a disabled row alone', async () => {
    const list = await create('selection="single"', undefined, { itemEnabled: (item) => item !== 4 });
    const seen = [];
    for (const index of [0, 2, 4, 2]) {
      await click(boxes(list)[index]);
      seen.push([list.selectedItem, ticks(list)]);
    }
    expect(seen).to.eql([
      [0, '10000'],
      [2, '00100'],
      [2, '00100'],
      [null, '00000'],
    ]);
  });

  it('leaves the focus and the context menu to its row', async () => {
    const list = await create('selection="extended"');
    const menus = record(list, 'item-menu');
    await click(boxes(list)[1]);
    expect(document.activeElement === list.querySelectorAll('[role=option]')[1]).to.equal(true);
    boxes(list)[1].dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true, button: 2 }));
    expect([list.selectedItems, menus.length]).to.eql([[1], 1]);
  });

  it('works as a radio', async () => {
    const list = await create(
      'selection="single"',
      '<p><input type="radio" name="r" checked="@={selected}"> @{item}</p>',
    );
    for (const index of [0, 2, 2]) await click(boxes(list)[index]);
    expect([list.selectedItem, ticks(list)]).to.eql([2, '00100']);
  });

  it("follows a script's click, and recycled rows", async () => {
    const list = await create('selection="multiple" layout="linear" style="height: 100px"', undefined, {
      items: range(500),
    });
    boxes(list)[1].click();
    await scroll(list, 5000);
    expect([list.selectedItems, ticks(list)]).to.eql([[1], '0'.repeat(boxes(list).length)]);
    await scroll(list, 0);
    expect(ticks(list)).to.match(/^010+$/);
  });

  it('is hidden from assistive technology only while the row is an option', async () => {
    const list = await create('');
    const seen = [];
    for (const selection of ['multiple', null]) {
      await Object.assign(list, { selection }).updateComplete;
      seen.push(isHidden(boxes(list)[0]));
    }
    const grid = await create('selection="multiple" role="grid"');
    await click(boxes(grid)[1]);
    expect([seen, isHidden(boxes(grid)[0]), grid.selectedItems]).to.eql([[true, false], false, [1]]);
  });

  it('stays a control in a table, whose cells may hold one, and whose sticky rows cannot be selected', async () => {
    const list = await mount(
      `<bind-list layout="table" selection="multiple" aria-label="Rows" items="[0, 1, 2, 3]">
        <template slot="item" when="@{item === 0}" sticky><tr><th>All</th></tr></template>
        <template slot="item"><tr><td>${BOX}</td></tr></template></bind-list>`,
    );
    await click(boxes(list)[0]);
    await click(boxes(list)[1], 'Shift');
    expect([list.selectedItems, isHidden(boxes(list)[0])]).to.eql([[1, 2], false]);
    list.focus();
    await press('Control+a');
    expect(list.selectedItems).to.eql([1, 2, 3]);
    expect(list.querySelector('[aria-posinset], [aria-owns], [role=group]')).to.equal(null);
  });

  it("leaves a variable of the page's own with that name alone", async () => {
    const selected = new ObservableField(false);
    const { $ } = show(BOX, { selected });
    await click($('input'));
    expect([selected.get(), isHidden($('input'))]).to.eql([true, false]);
    const itemBinding = ItemBinding.of('item', 'item').bindExtra('selected', selected);
    const list = await create('selection="multiple"', undefined, { itemBinding });
    await click(boxes(list)[0]);
    expect([selected.get(), isHidden(boxes(list)[0]), list.selectedItems]).to.eql([false, false, []]);
  });
});
