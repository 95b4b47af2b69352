import { expect } from '@open-wc/testing';
import 'bind-elements';
import { accessibleNodes, click, expectAccessible, press, skipUnless, until } from '../../support/index.js';
import { frames, mount, range, stage } from '../../support/mount.js';
import { rowOf, scroll } from './geometry.js';

const HEADINGS = '<tr><th>Id</th><th>Text</th><th>More</th></tr>';
const COLUMNS = '<colgroup><col style="width: 50px"><col style="width: 120px"><col></colgroup>';
const SUM = '<tr><td>Sum</td><td>a</td><td>b</td></tr>';
const ROW = '<tr data-id="@{item}"><th>@{item}</th><td>x</td><td>y</td></tr>';
const DETAIL = '<tr><td colspan="3">Detail of @{item}</td></tr>';

async function table({ header = HEADINGS, row = ROW, footer = '', attributes = '', count = 1000 } = {}) {
  const templates = Object.entries({ header, item: row, footer })
    .filter(([, content]) => content)
    .map(([slot, content]) => `<template slot="${slot}">${content}</template>`);
  const list = await mount(
    `<bind-list layout="table" aria-label="Things" ${attributes} style="height: 300px; width: 400px">${templates.join('')}</bind-list>`,
    { items: range(count) },
  );
  await frames();
  return list;
}

const rect = (element) => element.getBoundingClientRect();
const widths = (row) => [...row.children].map((cell) => Math.round(rect(cell).width));
const rowIndexes = (list) => [...list.querySelectorAll('tr')].map(({ ariaRowIndex }) => Number(ariaRowIndex));
const isOnTop = (cell) => cell.contains(document.elementFromPoint(rect(cell).left + 5, rect(cell).top + 5));

/** The widths of the columns that a plain table of the same width has with this header. */
function nativeWidths(list, header) {
  const style = `table-layout: fixed; border-spacing: 0; width: ${list.clientWidth}px`;
  list.insertAdjacentHTML('afterend', `<table style="${style}">${header}<tbody>${ROW}</tbody></table>`);
  const native = list.nextElementSibling;
  const result = widths(native.querySelector('[data-id]'));
  native.remove();
  return result;
}

describe('the parts of a table', () => {
  const controls = `<tr><th><input aria-label="Filter" size="4"></th><th><bind-spinner aria-label="Kind" items='["a","b"]'></bind-spinner></th><th>More</th></tr>`;
  for (const [name, header] of Object.entries({
    'one row': controls,
    'two rows': HEADINGS + controls,
    'a <thead>': `<thead>${controls}</thead>`,
    'a <colgroup> and a row': COLUMNS + controls,
  })) {
    it(`keeps its place when a control in a stuck header of ${name} is focused or opened`, async () => {
      const list = await table({ header });
      await list.scrollToIndex(500);
      const { scrollTop } = list;
      list.querySelector('input').focus();
      await frames();
      expect(list.scrollTop).to.equal(scrollTop);
      const spinner = list.querySelector('bind-spinner');
      await click(spinner);
      const option = await until(() => spinner.querySelector('[role=option]'));
      await frames();
      expect(rect(option).top).to.be.within(rect(spinner).bottom, rect(spinner).bottom + 20);
      expect([isOnTop(option), list.scrollTop]).to.eql([true, scrollTop]);
    });
  }

  for (const [name, header] of Object.entries({
    'a <thead>': `<thead><tr><th style="width: 70px">Id</th><th>Text</th><th>More</th></tr></thead>`,
    'a <colgroup> and a row': COLUMNS + HEADINGS,
    'a <colgroup> and a <thead>': `${COLUMNS} <thead>${HEADINGS}${HEADINGS}</thead>`,
    'a <caption> too': `<caption>Things</caption>${COLUMNS}<thead>${HEADINGS}</thead>`,
    'a <colgroup> and a width on a cell': `${COLUMNS}<tr><th style="width: 9px">Id</th><th>Text</th><th style="width: 90px">More</th></tr>`,
  })) {
    it(`has the columns of a plain table, and a header that sticks, with ${name}`, async () => {
      // Outside a <table>, WebKit gives cells no padding of its own.
      stage('<style>th, td { padding: 2px }</style>');
      const list = await table({ header });
      const expected = nativeWidths(list, header);
      await list.scrollToIndex(500);
      const headings = [...list.querySelectorAll('[slot=header] tr')] as HTMLElement[];
      expect([widths(headings[0]), widths(rowOf(list, 500))]).to.eql([expected, expected]);
      expect(rect(headings[0]).top).to.be.closeTo(rect(list).top, 1);
      expect(rect(rowOf(list, 500)).top).to.be.closeTo(rect(headings.at(-1)).bottom, 1);
      expect(isOnTop(headings[0].firstChild)).to.equal(true);
      expect([headings[0].firstElementChild!.role, list.ariaRowCount]).to.eql([
        'columnheader',
        `${1000 + headings.length}`,
      ]);
      await expectAccessible(list);
    });
  }

  it('keeps its place when a control in a stuck item that is a <tbody> is focused', async () => {
    const heading = '<tbody><tr><td><input aria-label="Name"></td></tr></tbody>';
    const list = await mount(
      `<bind-list layout="table" style="height: 300px">
        <template slot="item" sticky when="@{item % 100 === 0}">${heading}</template>
        <template slot="item">${ROW}</template>
      </bind-list>`,
      { items: range(1000) },
    );
    await list.scrollToIndex(550);
    const { top } = rect(rowOf(list, 550));
    list.querySelector('input').focus();
    await frames();
    expect(rect(rowOf(list, 550)).top).to.be.closeTo(top, 1);
  });

  it('takes its columns from a header that is only a <colgroup>', async () => {
    const list = await table({ header: COLUMNS });
    await list.scrollToIndex(500);
    expect(widths(rowOf(list, 500))).to.eql(nativeWidths(list, COLUMNS));
    expect(rect(rowOf(list, 500)).top).to.be.closeTo(rect(list).top, 1);
    await expectAccessible(list);
  });

  for (const [selector, header] of [
    ['tr[slot=header]', HEADINGS],
    ['[slot=header]', COLUMNS + HEADINGS],
    ['thead', `${COLUMNS}<thead>${HEADINGS}</thead>`],
  ]) {
    for (const [rule, top] of Object.entries({ 'top: 60px': 60, 'position: static': undefined })) {
      it(`obeys ${selector} { ${rule} }`, async () => {
        stage(`<style>bind-list ${selector} { ${rule} }</style>`);
        const list = await table({ header });
        await list.scrollToIndex(500);
        const heading = rect(list.querySelector('th'));
        expect(heading.top - rect(list).top).to.be.closeTo(top ?? -list.scrollTop, 1);
        expect(rect(rowOf(list, 500)).top).to.be.closeTo(top ? heading.bottom : rect(list).top, 1);
      });
    }
  }

  for (const [name, footer] of Object.entries({
    'one row': SUM,
    'two rows': SUM + SUM,
    'a <tfoot>': `<tfoot>${SUM}</tfoot>`,
  })) {
    it(`draws a sticky footer of ${name}`, async () => {
      stage('<style>bind-list [slot=footer] { position: sticky; bottom: 0; background: Canvas }</style>');
      const list = await table({ footer });
      for (const top of [0, 5000]) {
        await scroll(list, top);
        const cell = [...list.querySelectorAll('[slot=footer] td')].at(-1);
        expect(rect(cell).bottom).to.be.closeTo(rect(list).bottom, 1);
        expect([isOnTop(cell), rect(cell).left]).to.eql([true, rect(list.querySelector('th:last-child')).left]);
      }
    });
  }

  for (const [name, row] of Object.entries({
    'two rows': ROW + DETAIL,
    'a <tbody>': `<tbody>${ROW}${DETAIL}</tbody>`,
    'two <tbody>s': `<tbody>${ROW}</tbody><tbody>${DETAIL}</tbody>`,
  })) {
    it(`numbers and selects each row of an item of ${name}`, async () => {
      const list = await table({ row, footer: SUM, attributes: 'selection="single"' });
      const selected = () => [...list.querySelectorAll('[aria-selected=true]')].map((each) => each.ariaRowIndex);
      expect(rowIndexes(list).slice(0, 5)).to.eql([1, 2, 3, 4, 5]);
      expect([list.ariaRowCount, rowIndexes(list).at(-1)]).to.eql(['2002', 2002]);
      await list.scrollToIndex(500);
      expect(widths(rowOf(list, 500))).to.eql(widths(list.querySelector('tr')));
      await click(rowOf(list, 500));
      expect(selected()).to.eql(['1002', '1003']);
      await press('ArrowDown');
      expect([list.selectedItem, selected()]).to.eql([501, ['1004', '1005']]);
      expect(getComputedStyle(document.activeElement!).backgroundColor).not.to.equal('rgba(0, 0, 0, 0)');
      await expectAccessible(list);
      await Object.assign(list, { selection: null }).updateComplete;
      expect(list.querySelectorAll('[aria-selected], [data-group-selected]').length).to.equal(0);
    });
  }

  it('exposes both rows of a selected item', async function () {
    skipUnless(this, 'a11y-tree');
    const list = await table({ row: ROW + DETAIL, attributes: 'selection="multiple"' });
    await click(rowOf(list, 1));
    const selected = (await accessibleNodes('row')).filter(({ selected }) => selected);
    expect(selected.map(({ name }) => name)).to.eql(['1 x y', 'Detail of 1']);
    expect((await accessibleNodes('rowgroup')).find(({ focused }) => focused)!.name).to.equal('1 x y Detail of 1');
  });

  it('exposes a selected item of one row, in no second table', async function () {
    skipUnless(this, 'a11y-tree');
    const list = await table({ attributes: 'selection="single"' });
    await click(rowOf(list, 1));
    expect((await accessibleNodes('row')).find(({ selected }) => selected)).to.include({
      name: '1 x y',
      focused: true,
    });
    expect([await accessibleNodes('LayoutTable'), await accessibleNodes('LayoutTableRow')]).to.eql([[], []]);
  });

  it('is one grid while it can be reordered, and after that', async function () {
    skipUnless(this, 'a11y-tree');
    const list = await table({ attributes: 'selection="single"' });
    for (const reorderable of [true, false]) {
      await Object.assign(list, { reorderable }).updateComplete;
      expect([(await accessibleNodes('grid')).length, await accessibleNodes('LayoutTable')]).to.eql([1, []]);
    }
  });

  it('counts rows that only some items have, and gives no count that it cannot know', async () => {
    const row = `${ROW}<template when="@{item % 2}">${DETAIL}</template>`;
    const list = await table({ row, footer: SUM, count: 4 });
    expect([list.ariaRowCount, rowIndexes(list)]).to.eql(['8', range(8, (i) => i + 1)]);
    await Object.assign(list, { items: range(1000) }).updateComplete;
    await list.scrollToIndex(500);
    const indexes = rowIndexes(list).slice(1, -1);
    expect([list.ariaRowCount, indexes]).to.eql(['-1', range(indexes.length, (i) => indexes[0] + i)]);
  });

  it('lets scope decide what a <th> heads, also when it is bound', async () => {
    const header = '<tr><th scope="row">a</th><th scope="ROWGROUP">b</th><th>c</th><th role="none">d</th></tr>';
    const row = `<tr data-id="@{index}"><th scope="@{item ? 'colgroup' : 'row'}">a</th><th scope="col">b</th><th>c</th></tr>`;
    const list = await table({ header, row, count: 1 });
    const roles = (row) => [...row.children].map(({ role }) => role).join();
    expect(roles(list.querySelector('tr'))).to.equal('rowheader,rowheader,columnheader,none');
    expect(roles(rowOf(list, 0))).to.equal('rowheader,columnheader,rowheader');
    await Object.assign(list, { items: [1] }).updateComplete;
    expect(roles(rowOf(list, 0))).to.equal('columnheader,columnheader,rowheader');
  });
});
