import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { ItemBinding, ObservableField, ObservableList, PagedList } from 'bind-elements';
import { accessibleNodes, click, expectAccessible, press, skipUnless, type, until } from '../../support/index.js';
import { frames, mount, range, record, stage, template } from '../../support/mount.js';

const GROUPED = `<template slot="item" when="@{item.title}" sticky><h3 style="margin: 0">@{item.title}</h3></template>
  <template slot="item"><p style="margin: 0">@{item}</p></template>`;
const food = (): any[] => [{ title: 'Fruit' }, 'Apple', 'Fig', { title: 'Nuts' }, 'Pecan', { title: 'Seeds' }];
const create = (attributes, items, templates = GROUPED) =>
  mount(`<bind-list aria-label="Food" ${attributes}>${templates}</bind-list>`, { items });
const focused = () => document.activeElement.textContent;
const options = (list) => [...list.querySelectorAll('[role=option]')];
const numbers = (list) => options(list).map(({ ariaPosInSet, ariaSetSize }) => `${ariaPosInSet}/${ariaSetSize}`);
const spoken = async (role, ...keys) =>
  (await accessibleNodes(role)).map((node) => keys.map((key) => node[key] ?? false));

/** Each group's name, followed by the options that it owns. */
const groups = (list) =>
  [...list.querySelectorAll('[role=group]')].map((group) => [
    group.ariaLabel,
    ...(group.getAttribute('aria-owns')?.split(' ') ?? []).map((id) => document.getElementById(id).textContent),
  ]);

for (const layout of ['', 'layout="linear" style="height: 300px"']) {
  describe(`sticky headers in <bind-list selection ${layout}>`, () => {
    it('label groups, through changes to the list and to their text', async () => {
      const [items, title] = [new ObservableList(food()), new ObservableField('Berries')];
      const list = await create(`selection="single" ${layout}`, items);
      expect(groups(list)).to.eql([['Fruit', 'Apple', 'Fig'], ['Nuts', 'Pecan'], ['Seeds']]);
      await expectAccessible(list);
      items.splice(2, 0, { title });
      items.push('Flax');
      await list.updateComplete;
      title.set('Soft');
      await frames();
      expect(groups(list)).to.eql([
        ['Fruit', 'Apple'],
        ['Soft', 'Fig'],
        ['Nuts', 'Pecan'],
        ['Seeds', 'Flax'],
      ]);
      if (layout) expect(numbers(list)).to.eql(['1/4', '2/4', '3/4', '4/4']);
    });

    it("are groups around their options in the browser's tree, as <optgroup> is", async function () {
      skipUnless(this, 'a11y-tree');
      const outline = async () => {
        const { nodes }: any = await executeServerCommand('accessibility-tree');
        const optionsIn = (node) =>
          node.role?.value === 'option'
            ? [node.name.value]
            : nodes.filter(({ parentId }) => parentId === node.nodeId).flatMap(optionsIn);
        return nodes.filter(({ role }) => role?.value === 'group').map((node) => [node.name.value, ...optionsIn(node)]);
      };
      const native = stage(`<select size="6"><optgroup label="Fruit"><option>Apple<option>Fig</optgroup>
        <optgroup label="Nuts"><option>Pecan</optgroup></select>`);
      const expected = await outline();
      native.remove();
      await create(`selection="single" ${layout}`, food().slice(0, 5));
      expect(await outline())
        .to.eql(expected)
        .and.to.have.length(2);
      expect(await spoken('option', 'name')).to.eql([['Apple'], ['Fig'], ['Pecan']]);
    });

    it('are passed over by keys, and by the focus when a row is removed', async () => {
      const items = new ObservableList(food());
      const list = await create(`selection="single" item-label="title" ${layout}`, items);
      list.focus();
      const seen = [focused()];
      for (const key of ['ArrowUp', 'End', 'ArrowUp', 'ArrowDown', 'PageUp', 'PageDown', 'Home']) {
        await press(key);
        seen.push(focused());
      }
      expect(seen).to.eql(['Apple', 'Apple', 'Pecan', 'Fig', 'Pecan', 'Apple', 'Pecan', 'Apple']);
      await type('n');
      await press('ArrowDown');
      for (const [item, next] of [
        ['Fig', 'Pecan'],
        ['Pecan', 'Apple'],
      ]) {
        items.remove(item);
        await list.updateComplete;
        expect(focused()).to.equal(next);
      }
    });

    it('cannot be selected, but can be clicked', async () => {
      const items = food();
      const list = await create(`selection="multiple" ${layout}`, items);
      const clicks = record(list, 'item-click', ({ index }) => index);
      await click(list.querySelector('h3'));
      expect([list.selectedItems, clicks]).to.eql([[], [0]]);
      await click(options(list)[1]);
      await click(options(list)[2], 'Shift');
      expect(list.selectedItems).to.eql(['Fig', 'Pecan']);
      await press('Control+a');
      expect(list.selectedItems).to.eql(['Apple', 'Fig', 'Pecan']);
      await Object.assign(list, { selectedItems: items.slice(0, 2) }).updateComplete;
      expect(list.selectedItems).to.eql(['Apple']);
    });

    it('are list items again without a selection', async () => {
      const list = await create(`selection="single" ${layout}`, food());
      await Object.assign(list, { selection: null }).updateComplete;
      expect(list.querySelectorAll('[role=listitem]')).to.have.length(6);
      expect(list.querySelector('[aria-owns], [aria-label], [role=none], [tabindex]')).to.equal(null);
      await Object.assign(list, { selection: 'single' }).updateComplete;
      expect(groups(list)[0]).to.eql(['Fruit', 'Apple', 'Fig']);
    });

    it('may come from an item binding, and have a name of their own', async () => {
      const header = template('<div aria-label="All @{item.title}">-</div>');
      header.toggleAttribute('sticky');
      const list = await create(`selection="single" ${layout}`, null, '<template slot="row"><p>@{item}</p></template>');
      list.itemBinding = ItemBinding.of((binding, item: any) => binding.set('item', item.title ? header : 'row'));
      await Object.assign(list, { items: food() }).updateComplete;
      expect(groups(list)[0]).to.eql(['All Fruit', 'Apple', 'Fig']);
    });
  });

  describe(`aria-setsize in <bind-list ${layout}>`, () => {
    for (const last of [['c'], []]) {
      it(`is -1 until a cursor ends, with ${last.length} items on the last page`, async () => {
        let finish;
        const items = new PagedList({
          load: async ({ cursor }) =>
            cursor ? new Promise((resolve) => (finish = resolve)) : { items: ['a', 'b'], next: 1 },
        } as any);
        const list = await create(layout, items);
        const sizes = () => [...list.querySelectorAll('p')].map(({ ariaSetSize }) => ariaSetSize);
        await until(() => finish);
        expect(sizes()).to.eql(['-1', '-1']);
        finish({ items: last });
        await until(() => sizes()[0] !== '-1');
        const count = 2 + last.length;
        expect(sizes()).to.eql(range(count, () => (layout ? String(count) : null)));
      });
    }
  });

  describe(`the accessibility tree of <bind-list ${layout}>`, () => {
    beforeEach(function () {
      skipUnless(this, 'a11y-tree');
    });

    it('has a named list of items', async () => {
      await create(layout, ['a', 'b']);
      expect([await spoken('list', 'name'), (await spoken('listitem')).length]).to.eql([[['Food']], 2]);
    });

    it('has the states of a listbox and its options, and follows the focus', async () => {
      const list = await create(`selection="multiple" ${layout}`, ['a', 'b', 'c']);
      await Object.assign(list, { itemEnabled: (item) => item !== 'b' }).updateComplete;
      list.focus();
      await press('Space', 'ArrowDown');
      expect(await spoken('listbox', 'name', 'multiselectable')).to.eql([['Food', true]]);
      expect(await spoken('option', 'name', 'selected', 'disabled', 'focused')).to.eql([
        ['a', true, false, false],
        ['b', false, true, false],
        ['c', false, false, true],
      ]);
    });

    it('keeps the name and the description on the listbox beside a header', async () => {
      const list = await create(
        `selection="single" aria-describedby="help" ${layout}`,
        ['a'],
        '<template slot="header"><button id="help">Pick one</button></template>',
      );
      list.focus();
      expect(await spoken('listbox', 'name')).to.eql([['Food']]);
      expect(await spoken('group', 'name', 'description')).to.eql([['Food', 'Pick one']]);
      expect(await spoken('option', 'name', 'focused')).to.eql([['a', true]]);
    });
  });
}

describe('sticky headers in a long selectable list', () => {
  const numbered = (count) => range(count, (i) => (i % 100 ? `Row ${i}` : { title: `From ${i}` }));
  for (const [count, number] of [
    [1000, '545/990'],
    [100_000, '50/-1'],
  ] as any) {
    it(`own the rows in view after a jump, and are not counted, among ${count}`, async () => {
      const list = await create('selection="single" layout="linear" style="height: 100px"', numbered(count));
      list.focus();
      await press('End');
      await frames();
      // A screen reader may stay silent if the option that it leaves is gone.
      expect(groups(list).find(([name]) => name === 'From 0')).to.include('Row 1');
      await list.scrollToIndex(550);
      expect(groups(list).find(([name]) => name === `From ${count - 100}`)).to.include(focused());
      const row = options(list).find(({ textContent }) => textContent === 'Row 550');
      expect(`${row.ariaPosInSet}/${row.ariaSetSize}`).to.equal(number);
      expect(groups(list).find(([name]) => name === 'From 500'))
        .to.include('Row 550')
        .and.not.to.include(focused());
    });
  }
});
