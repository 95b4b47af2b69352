import { expect } from '@open-wc/testing';
import { BindList as ReactList } from 'bind-elements/react';
import { BindList as VueList } from 'bind-elements/vue';
import { createElement, StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { createApp, h, reactive, ref } from 'vue';
import { at } from '../components/list/board.js';
import { parse, print, twistyOf } from '../components/list/trees.js';
import { click, drag, press, until } from '../support/index.js';
import { afterTest, frames, stage, texts } from '../support/mount.js';
import { forbidWarnings } from './rows.js';

const COMMON = {
  itemKey: 'id',
  itemChildren: 'children',
  layout: 'linear',
  reorderable: true,
  style: { height: '300px' },
};
const textOf = ({ id }, depth, expanded, expandable) => `${id}${depth}${expanded ? '-' : expandable ? '+' : ''}`;
let births = 0;

/** Each shows a tree whose state is `{ items, expandedKeys }`, and returns a function that changes that, and one that ends it. */
const FRAMEWORKS = {
  React(root, state, props) {
    let set;
    const Row = ({ id, text }) =>
      createElement('p', { 'data-id': id, 'data-birth': useState(() => ++births)[0] }, text);
    function App() {
      const [own, setOwn] = useState({ ...state });
      Object.assign(state, own);
      set = (change) => setOwn((old) => ({ ...old, ...change }));
      return createElement(ReactList as any, {
        ...{ ...COMMON, ...own, ...props },
        onItemsChange: (items) => set({ items }),
        onExpandedKeysChange: (expandedKeys) => set({ expandedKeys }),
        renderItem: (item, _index, _selected, ...node: [any, any, any]) =>
          createElement(Row, { id: item.id, text: textOf(item, ...node) }),
        renderError: (error, retry) => createElement('button', { onClick: retry }, error.message),
      });
    }
    const app = createRoot(root);
    app.render(createElement(StrictMode, null, createElement(App)));
    return [(change) => set(change), () => app.unmount()];
  },
  Vue(root, plain, props) {
    const state = reactive(plain);
    const Row = {
      props: ['id', 'text'],
      setup(own) {
        const birth = ref(++births);
        return () => h('p', { 'data-id': own.id, 'data-birth': birth.value }, own.text);
      },
    };
    const listeners = {
      'onUpdate:items': (items) => (state.items = items),
      'onUpdate:expandedKeys': (keys) => (state.expandedKeys = keys),
    };
    const slots = {
      item: ({ item, depth, expanded, expandable }) =>
        h(Row, { id: item.id, text: textOf(item, depth, expanded, expandable) }),
      error: ({ error, retry }) => h('button', { onClick: retry }, error.message),
    };
    const app = createApp(() => h(VueList as any, { ...COMMON, ...state, ...props, ...listeners }, slots));
    app.mount(root);
    return [(change) => Object.assign(state, change), () => app.unmount()];
  },
};

for (const [name, start] of Object.entries(FRAMEWORKS)) {
  describe(`a tree in ${name}`, () => {
    forbidWarnings();

    async function show(props = {}) {
      const root = stage();
      const state = { items: parse('a(b(c)) d'), expandedKeys: [] };
      const [set, stop] = start(root, state, props);
      afterTest(stop);
      const shows = (text) => until(() => texts(root).join(' ') === text, text);
      await until(() => root.querySelector('p'));
      await frames();
      return { root, state, set, shows, node: (id): any => root.querySelector(`[data-id=${id}]`) };
    }

    it('binds what is open, moves nodes, and keeps the state of nested rows through new data', async () => {
      const { state, set, shows, node } = await show();
      await click(twistyOf(node('a').parentNode));
      await shows('a0- b1+ d0');
      expect(state.expandedKeys).to.eql(['a']);
      set({ expandedKeys: ['a', 'b'] });
      await shows('a0- b1- c2 d0');
      const { birth } = node('c').dataset;
      set({ items: parse('e a(b(c)) d') });
      await shows('e0 a0- b1- c2 d0');
      await drag(node('d'), at(node('c').parentNode, 0.9), { steps: 2 });
      await shows('e0 a0- b1- c2 d2');
      expect([print(state.items), node('c').dataset.birth]).to.eql(['e a(b(c d))', birth]);
    });

    it('shows a failure to load with its own content', async () => {
      let tries = 0;
      const itemChildren = async () => (tries++ ? parse('x') : Promise.reject(new Error('down')));
      const { root, shows } = await show({ itemChildren, itemHasChildren: 'children' });
      await press('Tab', 'ArrowRight');
      await click(await until(() => root.querySelector('[aria-level="2"] button')));
      await shows('a0- x1 d0');
    });
  });
}
