import { expect } from '@open-wc/testing';
import * as react from 'bind-elements/react';
import * as vue from 'bind-elements/vue';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { createApp, h, shallowRef } from 'vue';
import { until } from '../support/index.js';
import { afterTest, stage, texts } from '../support/mount.js';

/** Each gives the function that renders the component with some props. */
const mounts = {
  React(root, name) {
    const app = createRoot(root);
    const renderers = {
      renderEmpty: () => createElement('p', null, 'Empty'),
      renderLoading: () => createElement('p', null, 'Loading'),
      renderError: (error, retry) => createElement('p', { onClick: retry }, error.message),
    };
    afterTest(() => app.unmount());
    return (props) => app.render(createElement(react[name], { ...props, ...renderers }));
  },
  Vue(root, name) {
    const props = shallowRef();
    const slots = {
      empty: () => h('p', 'Empty'),
      loading: () => h('p', 'Loading'),
      error: ({ error, retry }) => h('p', { onClick: retry }, error.message),
    };
    const app = createApp(() => props.value && h(vue[name], props.value, slots));
    app.mount(root);
    afterTest(() => app.unmount());
    return (next) => (props.value = next);
  },
};

for (const [framework, mount] of Object.entries(mounts)) {
  for (const name of ['BindList', 'BindPager', 'BindSpinner']) {
    it(`${name} in ${framework} follows loading and error, and tells of a retry`, async () => {
      const root = stage();
      const render = mount(root, name);
      const expectShown = (props, text) => (render(props), until(() => texts(root).join() === text, text));
      let retries = 0;
      // Vue gives a bare attribute as ''.
      await expectShown({ loading: framework === 'Vue' ? '' : true }, 'Loading');
      await expectShown({ error: new Error('Down'), onRetry: () => retries++ }, 'Down');
      root.querySelector('p').click();
      expect(retries).to.equal(1);
      await expectShown({ loading: 'lazy' }, 'Empty');
      expect(root.firstElementChild.getAttribute('loading')).to.equal('lazy');
    });
  }
}
