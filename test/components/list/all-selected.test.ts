import { expect } from '@open-wc/testing';
import { ObservableField, ObservableList, PagedList } from 'bind-elements';
import { click, press, until } from '../../support/index.js';
import { frames, mount, range, record, show } from '../../support/mount.js';
import { rowOf } from './geometry.js';

const ROW = '<template slot="item"><p data-id="@{item.id}" style="margin: 0; height: 24px">@{item.id}</p></template>';
const things = (count, first = 0) => range(count).map((n) => ({ id: first + n }));
const ids = (items) => items.map(({ id }) => id);
const stateOf = ({ checked, indeterminate }) => (indeterminate ? 'mixed' : checked);
const header = (name) => `<template slot="header"><input type="checkbox" checked="@={${name}}"></template>`;

const PAGED = {
  'by offset': (total = 50_000) =>
    new PagedList({ pageSize: 50, load: async ({ offset, limit }) => ({ items: things(limit, offset), total }) }),
  'by cursor': () =>
    new PagedList({ load: async ({ cursor = 0 }: any) => ({ items: things(50, cursor), next: cursor + 50 }) }),
};

describe('allSelected', () => {
  it('ends without a search of the list, when a row arrives or is deselected far from its start', async () => {
    let keysRead = 0;
    const items = new ObservableList(things(5000));
    const list = await mount(
      `<bind-list layout="linear" selection="multiple" style="height: 120px">${ROW}</bind-list>`,
      {
        items,
        itemKey: ({ id }) => (keysRead++, id),
      },
    );
    await list.scrollToIndex(4999);
    for (const act of [() => items.push({ id: 5000 }), () => click(rowOf(list, 4998))]) {
      list.allSelected = true;
      await list.updateComplete;
      keysRead = 0;
      await act();
      await list.updateComplete;
      expect(list.allSelected).to.equal(false);
      expect(keysRead).to.be.below(500);
    }
  });

  for (const [how, attribute, name] of [
    ['the variable allSelected', '', 'allSelected'],
    ['the field that all-selected is bound to', 'all-selected="@={all}"', 'all'],
  ]) {
    it(`is shown and set by a checkbox that is bound to ${how}`, async () => {
      const all = new ObservableField(false);
      const chosen = new ObservableField([]);
      const { $ } = show(
        `<bind-list selection="multiple" items="@{items}" selected-items="@={chosen}" ${attribute}>${header(name)}${ROW}</bind-list>`,
        { items: things(3), all, chosen },
      );
      await frames();
      const [list, box] = [$('bind-list'), $('input')];
      const after = async (target) => {
        await click(target);
        await frames();
        expect(all.get()).to.equal(!!attribute && list.allSelected);
        return [stateOf(box), list.allSelected, ids(chosen.get()).join()];
      };
      expect(await after(rowOf(list, 1))).to.eql(['mixed', false, '1']);
      expect(await after(box)).to.eql([true, true, '0,1,2']);
      expect(await after(rowOf(list, 0))).to.eql(['mixed', false, '1,2']);
      expect(await after(rowOf(list, 0))).to.eql([true, true, '0,1,2']);
      expect(await after(box)).to.eql([false, false, '']);
    });
  }

  it('leaves a variable of that name, and other checkboxes, to the page', async () => {
    const allSelected = new ObservableField(false);
    const { $ } = show(`<bind-list selection="multiple" items="@{items}">${header('allSelected')}${ROW}</bind-list>`, {
      items: things(3),
      allSelected,
    });
    await frames();
    await click(rowOf($('bind-list'), 1));
    expect(stateOf($('input'))).to.equal(false);
    await click($('input'));
    expect([allSelected.get(), ids($('bind-list').selectedItems)]).to.eql([true, [1]]);
  });

  it('waits for the items and the selection, passes over disabled rows, and does not cover later items', async () => {
    const list = await mount(`<bind-list all-selected>${ROW}</bind-list>`);
    const items = new ObservableList(things(3));
    await Object.assign(list, { items, itemEnabled: ({ id }) => id !== 1 }).updateComplete;
    await Object.assign(list, { selection: 'extended' }).updateComplete;
    expect([list.allSelected, ids(list.selectedItems)]).to.eql([true, [0, 2]]);
    items.push({ id: 3 });
    await list.updateComplete;
    expect([list.allSelected, ids(list.selectedItems), list.deselectedItems]).to.eql([false, [0, 2], []]);
    items.pop();
    await list.updateComplete;
    expect(list.allSelected).to.equal(true);
  });

  it('gives way to selectedItems that are set with it', async () => {
    const items = things(3);
    const list = await mount(`<bind-list selection="multiple" all-selected>${ROW}</bind-list>`, { items });
    await Object.assign(list, { selectedItems: [items[1]], allSelected: false }).updateComplete;
    expect(ids(list.selectedItems)).to.eql([1]);
  });

  for (const [kind, create] of Object.entries(PAGED)) {
    const paged = async (items = create()) => {
      const list = await mount(
        `<bind-list layout="linear" selection="extended" item-key="id" style="height: 200px">${header('allSelected')}${ROW}</bind-list>`,
        { items },
      );
      await until(() => rowOf(list, 3));
      return list;
    };

    it(`covers the rows that a list ${kind} loads later, less the exceptions`, async () => {
      const list = await paged();
      const changes = record(list, 'selection-change');
      await click(rowOf(list, 0));
      await press('Control+a');
      await click(rowOf(list, 2), 'Control');
      expect([list.allSelected, ids(list.deselectedItems), stateOf(list.querySelector('input'))]).to.eql([
        true,
        [2],
        'mixed',
      ]);
      await list.focusIndex(1500);
      await until(() => rowOf(list, 1500));
      expect([rowOf(list, 1500).ariaSelected, ids(list.selectedItems).includes(1500)]).to.eql(['true', true]);
      await list.scrollToIndex(0);
      await until(() => rowOf(list, 2));
      expect([rowOf(list, 1).ariaSelected, rowOf(list, 2).ariaSelected, changes.length]).to.eql(['true', 'false', 3]);
      await click(rowOf(list, 1));
      expect([list.allSelected, ids(list.selectedItems), list.deselectedItems]).to.eql([false, [1], []]);
    });

    it(`survives an echo of selectedItems, but not another list, ${kind}`, async () => {
      const list = await paged();
      await Object.assign(list, { allSelected: true }).updateComplete;
      const given = [...list.selectedItems];
      await list.focusIndex(120);
      await until(() => rowOf(list, 120));
      await Object.assign(list, { selectedItems: given }).updateComplete;
      expect(list.allSelected).to.equal(true);
      await Object.assign(list, { items: create() }).updateComplete;
      expect([list.allSelected, list.selectedItems]).to.eql([false, []]);
    });
  }

  it('costs nothing for the rows of a paged list', async () => {
    let calls = 0;
    const list = await mount(
      `<bind-list layout="linear" selection="multiple" style="height: 200px">${ROW}</bind-list>`,
      {
        items: PAGED['by offset'](10_000_000),
        itemKey: ({ id }) => (calls++, id),
      },
    );
    await until(() => rowOf(list, 3));
    calls = 0;
    await Object.assign(list, { allSelected: true }).updateComplete;
    expect([rowOf(list, 3).ariaSelected, calls < 100]).to.eql(['true', true]);
  });

  it('ends when the user has taken every row out', async () => {
    const items = new PagedList({ load: async () => ({ items: things(2) }) });
    const list = await mount(`<bind-list selection="multiple" all-selected>${ROW}</bind-list>`, { items });
    await until(() => rowOf(list, 1));
    await click(rowOf(list, 0));
    await click(rowOf(list, 1));
    expect([list.allSelected, list.selectedItems, list.deselectedItems]).to.eql([false, [], []]);
  });
});
