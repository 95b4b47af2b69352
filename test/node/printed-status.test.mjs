import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as react from 'bind-elements/react';
import * as vue from 'bind-elements/vue';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { createSSRApp, h } from 'vue';
import { renderToString } from 'vue/server-renderer';

const renderers = {
  renderEmpty: () => '(empty)',
  renderLoading: () => '(loading)',
  renderError: (error) => `(${error})`,
};
const slots = { empty: () => '(empty)', loading: () => '(loading)', error: ({ error }) => `(${error})` };
const printers = {
  React: (name, props) => renderToStaticMarkup(createElement(react[name], { ...props, ...renderers })),
  Vue: (name, props) => renderToString(createSSRApp(() => h(vue[name], props, slots))),
};

for (const [framework, print] of Object.entries(printers)) {
  for (const name of ['BindList', 'BindPager']) {
    test(`a server prints the status that ${name} is given in ${framework}`, async () => {
      const statusOf = async (props) => (await print(name, props)).match(/\((?:empty|loading|down)\)/g)?.join();
      assert.equal(await statusOf({ loading: true, error: 'down' }), '(loading)');
      assert.equal(await statusOf({ loading: false, error: 'down' }), '(down)');
      assert.equal(await statusOf({ loading: 'lazy' }), '(empty)');
      assert.equal(await statusOf({ items: ['Fig'] }), undefined);
    });
  }
}
