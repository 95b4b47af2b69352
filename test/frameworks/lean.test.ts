// This page has the lean components alone, and gains features one test at a time.
import { expect } from '@open-wc/testing';
import * as react from 'bind-elements/lean/react';
import * as vue from 'bind-elements/lean/vue';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { createApp, h } from 'vue';
import { captureErrors, until } from '../support/index.js';

const items = Array.from({ length: 1000 }, (_, index) => index);
const style = { height: '100px' };

/** Each renders a component into `root`, and gives the function that unmounts it. */
const mounts = {
  React(root, name, props) {
    const app = createRoot(root);
    app.render(createElement(react[name], { ...props, renderItem: (item) => createElement('p', null, `#${item}`) }));
    return () => app.unmount();
  },
  Vue(root, name, props) {
    const app = createApp(() => h(vue[name], props, { item: ({ item }) => h('p', `#${item}`) }));
    app.mount(root);
    return () => app.unmount();
  },
};

let unmounts = [];
function show(framework, name, props) {
  const root = document.body.appendChild(document.createElement('div'));
  unmounts.push(mounts[framework](root, name, props), () => root.remove());
  return () => [...root.querySelectorAll('p')].map(({ textContent }) => textContent);
}

describe('the lean components', () => {
  afterEach(() => {
    for (const unmount of unmounts) unmount();
    unmounts = [];
  });

  for (const framework of Object.keys(mounts)) {
    it(`have the basics in ${framework}`, async () => {
      const list = show(framework, 'BindList', { items: [1, 2] });
      const pager = show(framework, 'BindPager', { items: [3] });
      const spinner = show(framework, 'BindSpinner', { items: [4, 5], value: 5 });
      await until(() => [list(), pager(), spinner()].join() === '#1,#2,#3,#5', 'the rows, the page and the choice');
    });
  }

  it('name a missing feature, and use it once it is imported', async () => {
    const errors = captureErrors();
    const lists = Object.keys(mounts).map((name) => show(name, 'BindList', { items, style, layout: 'linear' }));
    await until(() => errors.length === 2, 'an error from each list');
    for (const error of errors) expect(String(error)).to.contain("import 'bind-elements/features/virtual'");
    await import('bind-elements/features/virtual');
    await until(() => lists.every((rows) => rows()[0] === '#0'), 'the first rows');
    for (const rows of lists) expect(rows().length).to.be.below(100);
  });
});
