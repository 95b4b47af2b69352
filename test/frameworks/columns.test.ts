import { expect } from '@open-wc/testing';
import * as react from 'bind-elements/react';
import * as vue from 'bind-elements/vue';
import { createElement, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { createApp, h, ref } from 'vue';
import { press, until } from '../support/index.js';
import { afterTest, stage, texts } from '../support/mount.js';

const common = { layout: 'table', items: ['Fig'], style: { width: '400px' } };

/** The first heading's text changes with the sort, which replaces all that is in its cell. A second comes with it. */
const cells = (create, sort) => [
  create('th', { key: 1, 'data-sort': 'name', 'data-resizable': true }, sort ? 'Sorted' : 'Name'),
  sort && create('th', { key: 2, 'data-sort': 'size' }, 'Size'),
];

const mounts = {
  React(root, seen) {
    function Table() {
      const [sort, setSort] = useState(null);
      const [columnWidths, setWidths] = useState(null);
      return createElement(react.BindList as any, {
        ...common,
        sort,
        columnWidths,
        onSortChange: (value) => (seen.push(value), setSort(value)),
        onColumnWidthsChange: (value) => (seen.push(value), setWidths(value)),
        renderHeader: () => cells(createElement, sort),
        renderItem: (item) => createElement('td', null, item),
      });
    }
    const app = createRoot(root);
    app.render(createElement(Table));
    afterTest(() => app.unmount());
  },
  Vue(root, seen) {
    const sort = ref(null);
    const props = () => ({
      ...common,
      sort: sort.value,
      'onUpdate:sort': (value) => seen.push((sort.value = value)),
      'onUpdate:columnWidths': (value) => seen.push(value),
    });
    const slots = { header: () => cells(h, sort.value), item: ({ item }) => h('td', item) };
    const app = createApp(() => h(vue.BindList as any, props(), slots));
    app.mount(root);
    afterTest(() => app.unmount());
  },
};

for (const [name, mount] of Object.entries(mounts)) {
  it(`a header that ${name} renders again keeps its controls and the focus`, async () => {
    const [root, seen] = [stage(), []];
    mount(root, seen);
    (await until(() => root.querySelector('button'))).focus();
    await press('Enter');
    await until(() => root.querySelectorAll('button').length === 2);
    expect([texts(root, 'th'), document.activeElement.ariaLabel]).to.eql([['Sorted', 'Size'], 'Sorted']);
    await press('Enter', 'Tab', 'ArrowRight');
    expect(seen).to.eql([{ by: 'name', descending: false }, { by: 'name', descending: true }, { name: 210 }]);
    expect(root.querySelector('th').offsetWidth).to.equal(210);
  });
}
