import { expect } from '@open-wc/testing';
import { ItemBinding, observable, ObservableField, PagedList } from 'bind-elements';
import { html } from 'lit';
import { click, expectAccessible, press, until, wheel } from '../support/index.js';
import { frames, mount, range, record, stage } from '../support/mount.js';
import { expectFilled, rowOf, scroll, topOf, viewOf, virtual, visibleRows } from './list/geometry.js';

const view = (markup, variables) => mount(`<bind-view><template>${markup}</template></bind-view>`, { variables });
const paged = () =>
  new PagedList({
    pageSize: 20,
    load: async ({ offset, limit }) => (await frames(), { items: range(limit, (i) => offset + i), total: 1000 }),
  });

describe('a choice that is bound to a row', () => {
  for (const [tag, attribute, choice] of [
    ['bind-spinner', 'selected-index', 1],
    ['bind-spinner', 'value', 'absent'],
    ['bind-pager', 'current-index', 1],
    ['bind-list selection="single"', 'selected-item', 'b'],
  ] as any) {
    it(`is not overwritten by recycling: <${tag} ${attribute}>`, async () => {
      const options = (id) => (id % 3 ? ['a', 'b', 'absent'] : ['b', `c${id}`]).slice(0, id % 5 ? 3 : 1);
      const rows = range(100, (id) =>
        observable({ options: typeof choice === 'number' ? [`a${id}`, `b${id}`] : options(id), choice }),
      );
      const inner = `<${tag} ${attribute}="@={item.choice}" items="@{item.options}"></${tag.split(' ')[0]}>`;
      const list = await mount(
        `<bind-list layout="linear" style="height: 200px"><template><div style="height: 70px">${inner}</div></template></bind-list>`,
        { items: rows },
      );
      for (let step = 1; step < 12; step++) await scroll(list, step * 250);
      expect(rows.filter((row) => row.choice !== choice)).to.eql([]);
    });
  }

  it('takes an unchanged index that is set along with new items', async () => {
    const spinner = await mount('<bind-spinner></bind-spinner>', { items: ['S', 'M'], selectedIndex: 1 });
    await Object.assign(spinner, { items: ['red', 'blue'], selectedIndex: 1 }).updateComplete;
    expect(spinner.value).to.equal('blue');
  });
});

describe('a list in an everyday page', () => {
  it('writes a reordered array back through a two-way items', async () => {
    const numbers = new ObservableField([0, 1, 2]);
    const host = await view('<bind-list reorderable items="@={numbers}"></bind-list>', { numbers });
    host.querySelector('bind-list').focus();
    await press('Alt+ArrowDown');
    expect(numbers.get()).to.eql([1, 0, 2]);
  });

  it('fires no item-click for a control in a row, unless the control is the row', async () => {
    const list = await mount(`<bind-list items="[0, 1]">
      <template slot="item" when="@{item}"><button>open</button></template>
      <template slot="item"><p>name <button>delete</button></p></template></bind-list>`);
    const clicks = record(list, 'item-click', ({ item }) => item);
    for (const button of list.querySelectorAll('button')) await click(button);
    list.itemBinding = ItemBinding.of('item', ({ item }) => html`<button>${item}</button>`);
    await list.updateComplete;
    await click(list.querySelector('button'));
    expect(clicks).to.eql([1, 0]);
  });

  it('jumps to and under sticky headers without a layout', async () => {
    const row = '<p data-id="@{item}" style="margin: 0; height: 30px"></p>';
    const { list } = await virtual(100, '', {
      row,
      extra: `<template slot="item" when="@{item % 10 === 0}" sticky>${row}</template>`,
    });
    const firsts = record(list, 'range-change', ({ first }) => first);
    await list.scrollToIndex(53);
    await frames();
    expect([topOf(list, 53), firsts.at(-1)]).to.eql([30, 52]);
    await list.scrollToIndex(20);
    expect(list.scrollTop).to.equal(600);
  });

  for (const attributes of ['layout="linear"', 'layout="grid"', 'layout="linear" orientation="horizontal"']) {
    it(`has a width in a box that shrinks to fit: ${attributes}`, async () => {
      const { list } = await virtual(1000, attributes, { style: 'height: 99px', around: '<div style="float: left">' });
      expect(list.offsetWidth).to.be.within(250, 300);
    });
  }

  it('does not widen a flexible column with its tabs', async () => {
    const around = '<div style="display: flex; width: 300px"><main style="flex: 1">';
    const pager = await mount(`${around}<bind-pager></bind-pager>`, {
      items: range(15),
      pageTitles: () => 'A long title',
    });
    expect(pager.offsetWidth).to.equal(300);
  });

  it('starts a reversed horizontal list without a height at its first item', async () => {
    const { list } = await virtual(1000, 'layout="linear" orientation="horizontal" reverse', { style: 'width: 300px' });
    expect(visibleRows(list)[0].id).to.equal(0);
  });

  it('makes room for the margin of a selected row', async () => {
    stage('<style>[aria-selected=true] { margin-block: 12px !important }</style>');
    const { list } = await virtual(100, 'layout="linear" selection="single"');
    await click(rowOf(list, 2));
    expect(topOf(list, 3) - topOf(list, 2)).to.equal(rowOf(list, 2).offsetHeight + 12);
  });

  it("keeps the page's transitions from moving recycled rows", async () => {
    stage('<style>bind-list p { transition: 5s }</style>');
    const { list } = await virtual(1000);
    await scroll(list, 5000);
    expectFilled(list);
    expect(getComputedStyle(list.querySelector('p')).transitionDuration).to.match(/^5s/);
  });

  it('catches up when it is hidden, changed and shown within one frame', async () => {
    const spinner = await mount('<bind-spinner open></bind-spinner>', { items: range(1000) });
    await frames(5);
    await Object.assign(spinner, { hidden: true, items: range(1000, (i) => `new ${i}`) }).updateComplete;
    spinner.hidden = false;
    await frames();
    expect(spinner.querySelector('[role=option]')?.textContent).to.equal('new 0');
  });

  it('can be scrolled by keyboard when only its header overflows', async () => {
    const extra = '<template slot="header"><p style="height: 500px">Head</p></template>';
    await expectAccessible((await virtual(0, 'layout="grid" selection="multiple"', { extra })).list);
  });
});

describe('rows that are not there yet, or are disabled', () => {
  it('selects and shows the last row of a paged list when it arrives', async () => {
    const { list } = await virtual(0, 'layout="linear" selection="single"');
    list.items = paged();
    await click(await until(() => rowOf(list, 1)).then(() => rowOf(list, 1)));
    const changes = record(list, 'selection-change', () => list.selectedItem);
    await press('End');
    await until(() => list.selectedItem === 999);
    expect(changes).to.eql([999]);
    expect(rowOf(list, 999).getBoundingClientRect().bottom).to.be.closeTo(viewOf(list).bottom, 1);
  });

  it("loads the page of a closed spinner's index", async () => {
    const spinner = await mount('<bind-spinner></bind-spinner>', { items: paged(), selectedIndex: 700 });
    await until(() => spinner.value === 700);
    expect(spinner.textContent).to.equal('700');
  });

  it('does not let the wheel leave a pager on a disabled page', async () => {
    const pager = await mount('<bind-pager style="width: 400px; height: 100px"></bind-pager>', {
      items: range(5),
      itemEnabled: (item) => item !== 1,
    });
    const changes = record(pager, 'page-change', ({ index }) => index);
    await wheel(pager, { deltaX: 240 });
    await until(() => changes.length > 0);
    expect(changes).to.eql([2]);
  });
});
