import { expect } from '@open-wc/testing';
import { ObservableList } from 'bind-elements';
import { accessibleNodes, click, expectAccessible, press, skipUnless, type } from '../../support/index.js';
import { frames, mount, range, record } from '../../support/mount.js';
import { outline, tree } from './trees.js';

const HEADER = '<template slot="header"><tr><th>A</th><th>B</th><th>C</th></tr></template>';
const ROW = '<tr><td>a@{item}</td><td>b@{item}</td><td>c@{item}</td></tr>';
const focused = (): any => document.activeElement;
const after = async (...keys) => (await press(...keys), focused().textContent.trim() || focused().localName);

async function grid(attributes = '', { row = ROW, extra = HEADER, style = '' } = {}) {
  const list = await mount(
    `<style>${style}</style><button>before</button>
    <bind-list layout="table" cell-navigation aria-label="Grid" ${attributes} style="height: 200px; width: 300px">
      ${extra}<template slot="item">${row}</template></bind-list><button>after</button>`,
    { items: new ObservableList(range(5000)) },
  );
  await frames();
  list.previousElementSibling.focus();
  return list;
}

describe('cell-navigation', () => {
  for (const [direction, back, forth] of [
    ['ltr', 'ArrowLeft', 'ArrowRight'],
    ['rtl', 'ArrowRight', 'ArrowLeft'],
  ]) {
    it(`has the keys of the ARIA grid, ${direction}`, async () => {
      const list = await grid(`dir="${direction}"`);
      expect([await after('Tab'), await after(back), await after(forth), await after('ArrowDown')]).to.eql([
        'a0',
        'a0',
        'b0',
        'b1',
      ]);
      expect([await after('End'), await after(forth), await after('Home')]).to.eql(['c1', 'c1', 'a1']);
      expect(await after(forth, 'PageDown')).to.match(/^b\d\d?$/);
      expect([await after('Control+End'), await after('ArrowDown'), await after('ArrowUp')]).to.eql([
        'c4999',
        'c4999',
        'c4998',
      ]);
      expect([await after('Control+Home'), await after('ArrowUp'), await after('ArrowUp', forth)]).to.eql([
        'a0',
        'A',
        'B',
      ]);
      expect(await after('ArrowDown')).to.equal('b0');
      await expectAccessible(list);
    });
  }

  it('is a grid whose focused cell assistive technology knows', async function () {
    skipUnless(this, 'a11y-tree');
    await grid();
    await press('Tab', 'ArrowRight');
    expect([
      (await accessibleNodes('grid')).length,
      (await accessibleNodes('gridcell')).find((cell) => cell.focused).name,
    ]).to.eql([1, 'b0']);
  });

  it('is one tab stop, also with controls, and comes back to the same cell', async () => {
    await grid('', {
      row: '<tr><td><a href="#">a@{item}</a></td><td>b@{item}</td><td><button>c@{item}</button></td></tr>',
      extra: '<template slot="header"><tr><th><button>A</button></th><th>B</th><th>C</th></tr></template>',
    });
    expect([await after('Tab', 'ArrowRight', 'ArrowDown'), await after('Tab'), await after('Shift+Tab')]).to.eql([
      'b1',
      'after',
      'b1',
    ]);
    expect([await after('Shift+Tab'), await after('Tab', 'ArrowUp', 'ArrowUp'), await after('Shift+Tab')]).to.eql([
      'before',
      'B',
      'before',
    ]);
    expect([await after('Tab'), await after('Tab')]).to.eql(['B', 'after']);
  });

  it("goes into a cell's controls by Enter or F2, leaves them their keys, and comes back by Escape", async () => {
    const list = await grid('selection="extended"', {
      row: '<tr><td>a@{item}</td><td><input size="2" aria-label="Note"><button>go</button></td><td>c</td></tr>',
    });
    const opened = record(list, 'item-open', ({ item }) => item);
    await press('Tab', 'ArrowDown', 'Enter', 'ArrowRight');
    const cell = focused();
    expect(await after('Enter')).to.equal('input');
    await type('x');
    expect([await after('ArrowLeft', 'Home'), focused().value, await after('Tab'), focused().localName]).to.eql([
      'input',
      'x',
      'go',
      'button',
    ]);
    await press('Escape');
    expect([focused() === cell, list.selectedItems, opened]).to.eql([true, [1], [1]]);
    expect([await after('F2'), (await after('F2'), focused() === cell), await after('Tab')]).to.eql([
      'input',
      true,
      'after',
    ]);
  });

  it('is left by Tab and Shift+Tab after a click on text in a cell, past text fields', async () => {
    const list = await grid('', {
      row: '<tr><td><input size="1"></td><td><b>b@{item}</b></td><td><input size="1"></td></tr>',
    });
    for (const [key, expected] of [
      ['Tab', 'after'],
      ['Shift+Tab', 'before'],
    ]) {
      await click(list.querySelectorAll('b')[1]);
      expect([focused().localName, await after(key)]).to.eql(['td', expected]);
    }
  });

  it("reaches a heading's sort button and handle", async () => {
    const list = await grid('', { extra: HEADER.replace('<th>', '<th data-sort="a" data-resizable>') });
    await press('Tab', 'ArrowUp', 'Space', 'Enter', 'Enter', 'Tab', 'Home', 'Escape');
    expect([list.sort, list.columnWidths, focused().localName]).to.eql([
      { by: 'a', descending: true },
      { a: 40 },
      'th',
    ]);
    expect(await after('Tab')).to.equal('after');
  });

  it('lets a click on a cell select its row, and goes on from there', async () => {
    const list = await grid('selection="extended"');
    await click(list.querySelectorAll('td')[7]);
    expect([list.selectedItems, await after('Shift+ArrowDown'), list.selectedItems]).to.eql([[2], 'b3', [2, 3]]);
  });

  it('keeps its column across a wide cell, and passes through each line of an item and the footer', async () => {
    const list = await grid('', {
      row: `${ROW}<tr><td colspan="3">wide@{item}</td></tr>`,
      extra: '<template slot="footer"><tr><td>x</td><td>y</td><td>z</td></tr></template>',
    });
    list.items.splice(2);
    await frames();
    const down = [await after('Tab', 'End')];
    for (let step = 0; step < 5; step++) down.push(await after('ArrowDown'));
    expect([...down, await after('ArrowUp')]).to.eql(['c0', 'wide0', 'c1', 'wide1', 'z', 'z', 'wide1']);
  });

  for (const [direction, forth, back, side] of [
    ['ltr', 'ArrowRight', 'ArrowLeft', 'left'],
    ['rtl', 'ArrowLeft', 'ArrowRight', 'right'],
  ]) {
    it(`never leaves the focused cell under the header or a stuck column, ${direction}`, async () => {
      const line = (tag, text) =>
        `<tr>${range(8, (n) => `<${tag} style="width: 90px">${n}${text}</${tag}>`).join('')}</tr>`;
      await grid(`dir="${direction}"`, {
        row: line('td', '/@{item}'),
        extra: `<template slot="header">${line('th', '')}</template>`,
        style: `:is(th, td):first-child { position: sticky; ${side}: 0; background: Canvas } bind-list { scrollbar-width: none }`,
      });
      await press('Tab');
      for (const key of [
        'Control+End',
        ...Array(6).fill(back),
        'PageUp',
        'ArrowUp',
        'ArrowUp',
        'PageUp',
        'ArrowUp',
        forth,
        'End',
      ]) {
        await press(key);
        const { left, right, top, bottom } = focused().getBoundingClientRect();
        const corners = [
          document.elementFromPoint(left + 2, top + 2),
          document.elementFromPoint(right - 2, bottom - 2),
        ];
        expect(
          corners.map((corner) => corner.textContent),
          `after ${key}`,
        ).to.eql([focused().textContent, focused().textContent]);
      }
    });
  }

  it('keeps the column when the focused row is removed, and gives the controls back when it is turned off', async () => {
    const list = await grid('', { row: '<tr><td>a@{item}</td><td>b@{item} <button>go</button></td></tr>' });
    await press('Tab', 'End');
    list.items.shift();
    expect(await after('Shift')).to.equal('b1 go');
    await Object.assign(list, { cellNavigation: false }).updateComplete;
    expect([list.role, list.querySelector('[tabindex], [data-cell]')]).to.eql(['table', null]);
  });

  it("opens and closes a tree's nodes from the first column", async () => {
    const list = await tree('a(b) c', 'layout="table" cell-navigation');
    expect([await after('Tab', 'ArrowRight'), outline(list), await after('ArrowRight')]).to.eql(['a', 'a .b c', 'x']);
    expect([await after('ArrowDown', 'ArrowLeft'), await after('ArrowLeft', 'ArrowLeft'), outline(list)]).to.eql([
      'b',
      'a',
      'a c',
    ]);
  });
});
