import { expect } from '@open-wc/testing';
import { BindPager, BindSpinner } from 'bind-elements/react';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { createApp, h, shallowRef } from 'vue';
import { click, until } from '../support/index.js';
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

/** Each renders a spinner around a select that has this value, and reports the user's choices. */
const selects = {
  React(root, choose) {
    const app = createRoot(root);
    afterTest(() => app.unmount());
    const options = [...'abc'].map((name) => createElement('option', { key: name }, name));
    const onChange = ({ target }) => choose(target.value);
    return (value) =>
      app.render(createElement(BindSpinner, null, createElement('select', { value, onChange }, options)));
  },
  Vue(root, choose) {
    const shown = shallowRef();
    const options = () => [...'abc'].map((name) => h('option', name));
    const onChange = ({ target }) => choose(target.value);
    const app = createApp(() => h('bind-spinner', [h('select', { value: shown.value, onChange }, options())]));
    app.mount(root);
    afterTest(() => app.unmount());
    return (value) => (shown.value = value);
  },
};

for (const [framework, mount] of Object.entries(selects)) {
  it(`a spinner shows and sets a select that ${framework} controls`, async () => {
    const root = stage();
    const chosen = [];
    const render = mount(root, (value) => (chosen.push(value), render(value)));
    const expectFace = (text) => until(() => root.querySelector('[slot=face]')?.textContent === text, text);
    render('b');
    await expectFace('b');
    render('c');
    await expectFace('c');
    await click(root.firstElementChild);
    await click(root.querySelector('[role=option]'));
    await expectFace('a');
    expect([chosen, root.querySelector('select').value]).to.eql([['a'], 'a']);
  });
}
