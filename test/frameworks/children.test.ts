import { expect } from '@open-wc/testing';
import { BindPager } from 'bind-elements/react';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { createApp, h, shallowRef } from 'vue';
import { until } from '../support/index.js';
import { afterTest, stage } from '../support/mount.js';

/** Each gives the function that renders a pager with a child for each letter. */
const mounts = {
  React(root) {
    const app = createRoot(root);
    afterTest(() => app.unmount());
    const page = (name) => createElement('p', { key: name, style: { color: 'red' } }, name);
    return (names) => app.render(createElement(BindPager, { controls: true }, [...names].map(page)));
  },
  Vue(root) {
    const shown = shallowRef('');
    const page = (name) => h('p', { key: name, style: { color: 'red' } }, name);
    const app = createApp(() => h('bind-pager', { controls: true }, [...shown.value].map(page)));
    app.mount(root);
    afterTest(() => app.unmount());
    return (names) => (shown.value = names);
  },
};

for (const [framework, mount] of Object.entries(mounts)) {
  it(`a pager's children in ${framework} are its pages, and the current one stays`, async () => {
    const root = stage();
    const render = mount(root);
    const pages = () => [...root.querySelectorAll('p')].map((p) => (p.inert ? p.textContent : `[${p.textContent}]`));
    const expectPages = (text) => until(() => pages().join('') === text, text);
    render('abc');
    await expectPages('[a]bc');
    const pager = root.firstElementChild;
    pager.next();
    await expectPages('a[b]c');
    render('cxab');
    await expectPages('cxa[b]');
    expect(pager.currentIndex).to.equal(3);
    render('');
    await expectPages('');
    render('yz');
    await expectPages('[y]z');
  });
}
