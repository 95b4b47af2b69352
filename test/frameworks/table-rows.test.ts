import { expect } from '@open-wc/testing';
import * as react from 'bind-elements/react';
import * as vue from 'bind-elements/vue';
import { createElement, Fragment as ReactFragment } from 'react';
import { createRoot } from 'react-dom/client';
import { createApp, Fragment as VueFragment, h } from 'vue';
import { click, expectAccessible, until } from '../support/index.js';
import { frames } from '../support/mount.js';
import { container, duringPrint, forbidWarnings, people } from './rows.js';

const PROPS = {
  layout: 'table',
  selection: 'single',
  'aria-label': 'People',
  style: { height: '300px', width: '400px' },
};

/** `start` mounts a table and returns what unmounts it. */
const frameworks: Record<string, any> = {
  React: {
    tag: createElement,
    several: (...children) => createElement(ReactFragment, null, ...children),
    start(parent, items, header, item) {
      const root = createRoot(parent);
      root.render(createElement(react.BindList as any, { ...PROPS, items, renderHeader: header, renderItem: item }));
      return () => root.unmount();
    },
  },
  Vue: {
    tag: (type, props, ...children) => (typeof type === 'string' ? h(type, props, children) : h(type, props)),
    several: (...children) => h(VueFragment, children),
    start(parent, items, header, item) {
      const slots = { header, item: (scope) => item(scope.item, scope.index, scope.selected) };
      const app = createApp(() => h(vue.BindList as any, { ...PROPS, items }, slots));
      app.mount(parent);
      return () => app.unmount();
    },
  },
};

const rect = (element) => element.getBoundingClientRect();
const lefts = (row) => [...row.children].map((cell) => Math.round(rect(cell).left));

for (const [name, { tag, several, start }] of Object.entries(frameworks)) {
  describe(`a table in ${name}`, () => {
    forbidWarnings();

    const headings = () => tag('tr', null, tag('th', null, 'Id'), tag('th', null, 'Name'));
    const row = ({ id, name }) => tag('tr', { 'data-id': id }, tag('td', null, `${id}`), tag('td', null, name));
    const detail = () => tag('tr', null, tag('td', { colSpan: 2 }, 'Detail'));
    const rowOf = (list, id) => list.querySelector(`[data-id="${id}"]`);

    async function show(header, item, count = 1000) {
      const parent = container(() => stop());
      const stop = start(parent, people(count), header, item);
      await until(() => parent.querySelector('td'));
      await frames();
      return parent.querySelector('bind-list') as any;
    }

    async function expectDetailRows(list, headerRows) {
      await list.scrollToIndex(500);
      const heads = [...list.querySelectorAll('[slot=header] tr')];
      const main = rowOf(list, 500);
      expect([heads.length, lefts(main)]).to.eql([headerRows, lefts(heads[0])]);
      expect(rect(heads[0]).top).to.be.closeTo(rect(list).top, 1);
      expect(rect(main).top).to.be.closeTo(rect(heads.at(-1)).bottom, 1);
      expect(rect(main.nextElementSibling).top).to.be.closeTo(rect(main).bottom, 1);
      expect(rect(main.nextElementSibling.firstChild).width).to.be.closeTo(list.clientWidth, 1);
      await click(main);
      const selected = [...list.querySelectorAll('[aria-selected=true]')].map((each) => Number(each.ariaRowIndex));
      expect(selected).to.eql([1001 + headerRows, 1002 + headerRows]);
      await expectAccessible(list);
    }

    it('may have two rows for its header and for an item', async () => {
      const list = await show(
        () => several(headings(), headings()),
        (item) => several(row(item), detail()),
      );
      await expectDetailRows(list, 2);
      expect(list.querySelectorAll('tr tr').length).to.equal(0);
    });

    it('may have a <colgroup> and a <thead>, and a <tbody> for an item', async () => {
      const columns = () => tag('colgroup', null, tag('col', { style: { width: '70px' } }), tag('col', null));
      const list = await show(
        () => several(columns(), tag('thead', null, headings())),
        (item) => tag('tbody', null, row(item), detail()),
      );
      await expectDetailRows(list, 1);
      expect(rect(list.querySelector('td')).width).to.equal(70);
    });

    it('opens a detail row under a row that stays, and prints it', async () => {
      const list = await show(headings, (item, _, selected) => several(row(item), selected && detail()), 100);
      const main = rowOf(list, 2);
      await click(main);
      await frames();
      expect([rowOf(list, 2) === main, rowOf(list, 3).ariaRowIndex]).to.eql([true, '6']);
      expect(rect(rowOf(list, 3)).top).to.be.closeTo(rect(main.nextElementSibling).bottom, 1);
      expect(duringPrint(() => lefts(rowOf(list, 99)).length)).to.equal(2);
    });

    // React warns of the nesting, so there such a component goes inside a <tbody>.
    if (name !== 'Vue') return;
    it('lays out the rows that a component renders', async () => {
      const Headings = () => several(headings(), headings());
      const Rows = ({ item }) => several(row(item), detail());
      Rows.props = ['item'];
      await expectDetailRows(
        await show(
          () => tag(Headings),
          (item) => tag(Rows, { item }),
        ),
        2,
      );
    });
  });
}
