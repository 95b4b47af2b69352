// Selecting and dragging, with rows and state that belong to React or Vue.
import { expect } from '@open-wc/testing';
import { BindList as ReactList } from 'bind-elements/react';
import { BindList as VueList } from 'bind-elements/vue';
import { createElement, StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { createApp, h, reactive } from 'vue';
import { at, previewOf } from '../components/list/board.js';
import { click, drag, press, until } from '../support/index.js';
import { afterTest, frames, stage } from '../support/mount.js';
import { forbidWarnings } from './rows.js';

const cards = (letters) => [...letters].map((id) => ({ id }));
const ids = (items) => items.map(({ id }) => id).join('');
const COMMON = { itemKey: 'id', layout: 'linear', selection: 'extended', dragGroup: 'cards', reorderable: true };
const SIZE = { width: '150px', height: '200px', float: 'left' };

/** Each shows two lists, and gives their state as `{ items, selectedItems, allSelected, opened }`. */
const FRAMEWORKS = {
  React(root, states) {
    function Column({ state }) {
      const [items, setItems] = useState(state.items);
      const [selectedItems, setSelectedItems] = useState([]);
      const [allSelected, setAllSelected] = useState(false);
      Object.assign(state, { items, selectedItems, allSelected });
      return createElement(ReactList as any, {
        ...COMMON,
        ...{ style: SIZE, items, selectedItems, allSelected },
        onItemsChange: setItems,
        onSelectedItemsChange: setSelectedItems,
        onAllSelectedChange: setAllSelected,
        onItemOpen: ({ item }) => (state.opened = item.id),
        renderHeader: (all, partly) => createElement('b', { onClick: () => setAllSelected(!all) }, `${all} ${partly}`),
        renderItem: ({ id }, _, checked) =>
          createElement(
            'p',
            { 'data-id': id },
            createElement('input', { type: 'checkbox', checked, readOnly: true, inert: true }),
            id,
          ),
      });
    }
    const app = createRoot(root);
    app.render(createElement(StrictMode, null, ...states.map((state) => createElement(Column, { state }))));
    return () => app.unmount();
  },
  Vue(root, states) {
    const column = (state) =>
      h(
        VueList as any,
        {
          ...COMMON,
          ...{ style: SIZE, items: state.items, modelValue: state.selectedItems, allSelected: state.allSelected },
          'onUpdate:items': (items) => (state.items = items),
          'onUpdate:modelValue': (items) => (state.selectedItems = items),
          'onUpdate:allSelected': (all) => (state.allSelected = all),
          onItemOpen: ({ item }) => (state.opened = item.id),
        },
        {
          header: ({ allSelected, partlySelected }) =>
            h('b', { onClick: () => (state.allSelected = !allSelected) }, `${allSelected} ${partlySelected}`),
          item: ({ item, selected }) =>
            h('p', { 'data-id': item.id }, [h('input', { type: 'checkbox', checked: selected, inert: true }), item.id]),
        },
      );
    const app = createApp(() => states.map((state) => column(reactive(state))));
    app.mount(root);
    return () => app.unmount();
  },
};

for (const [name, start] of Object.entries(FRAMEWORKS)) {
  describe(`acting on rows in ${name}`, () => {
    forbidWarnings();
    let root, states;
    const card = (id) => root.querySelector(`[data-id="${id}"]`);
    const text = () => states.map(({ items }) => ids(items)).join(' ');
    beforeEach(async () => {
      root = stage();
      states = ['abc', 'xy'].map((letters) => ({ items: cards(letters), selectedItems: [], allSelected: false }));
      afterTest(start(root, states));
      await until(() => card('y'));
      await frames();
    });

    it('gives both lists their new items, after a drag and after a paste', async () => {
      await click(card('a'));
      await click(card('c').firstChild);
      await drag(card('c'), at(card('y'), 0.1), {
        beforeRelease: () => expect(previewOf(root.firstElementChild).textContent).to.equal('c2'),
      });
      await until(() => text() === 'b xacy');
      expect([states.map(({ selectedItems }) => ids(selectedItems)), document.activeElement!.textContent]).to.eql([
        ['', 'ac'],
        'a',
      ]);
      await press('Control+x', 'Shift+Tab', 'Control+v', 'Enter');
      await until(() => text() === 'acb xy');
      expect([[...root.querySelectorAll('p')].map((row) => row.textContent).join(''), states[0].opened]).to.eql([
        'acbxy',
        'a',
      ]);
    });

    it('binds allSelected both ways, and tells the header', async () => {
      const header = root.querySelector('b');
      await click(header);
      await until(() => ids(states[0].selectedItems) === 'abc' && header.textContent === 'true false');
      await click(card('b'), 'Control');
      await until(() => !states[0].allSelected && header.textContent === 'false true');
      expect(ids(states[0].selectedItems)).to.equal('ac');
    });
  });
}
