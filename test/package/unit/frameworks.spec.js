/* global expect */
import { screen, waitFor } from '@testing-library/dom';
import { render as renderReact } from '@testing-library/react';
import { userEvent as user } from '@testing-library/user-event';
import * as forReact from 'bind-elements/react';
import * as forVue from 'bind-elements/vue';
import { createElement } from 'react';
import { createApp, h } from 'vue';
import { forbidLogs, inside, range, texts } from './support.js';

forbidLogs();
let unmount;
afterEach(() => unmount());

/** Each renders a component whose rows are one `tag`, and returns what takes it away. */
const renderers = {
  React(name, props, tag) {
    const renderItem = (item) => createElement(tag, null, item);
    return renderReact(createElement(forReact[name], { ...props, renderItem })).unmount;
  },
  Vue(name, props, tag) {
    const app = createApp(() => h(forVue[name], props, { item: ({ item }) => h(tag, item) }));
    app.mount(document.body.appendChild(document.createElement('div')));
    return () => app.unmount();
  },
};

describe.each(Object.keys(renderers))('%s', (framework) => {
  const items = range(100).map(String);
  const render = (name, props, tag) => (unmount = renderers[framework](name, { items, ...props }, tag));

  test('a list shows its first rows, and is selected from', async () => {
    const chosen = [];
    render('BindList', { layout: 'linear', selection: 'single', onItemClick: ({ item }) => chosen.push(item) }, 'p');
    await user.click(await screen.findByRole('option', { name: '3' }));
    expect([texts('option'), chosen]).toEqual([items.slice(0, 20), ['3']]);
    await user.keyboard('{End}');
    expect(document.activeElement.textContent).toBe('99');
  });

  test('a table shows its first rows', async () => {
    render('BindList', { layout: 'table' }, 'td');
    await waitFor(() => expect(texts('cell')).toEqual(items.slice(0, 20)));
  });

  test('a pager turns', async () => {
    render('BindPager', { controls: true }, 'h2');
    await screen.findByRole('heading', { name: '0' });
    await user.click(inside(document.querySelector('bind-pager')).getByRole('button', { name: /next/i }));
    expect(texts('heading')).toEqual(['1']);
  });

  test('a spinner is chosen from', async () => {
    const chosen = [];
    render('BindSpinner', { onChange: ({ target }) => chosen.push(target.value) }, 'span');
    const spinner = document.querySelector('bind-spinner');
    await user.click(await inside(spinner).findByRole('combobox'));
    await user.click(await screen.findByRole('option', { name: '2' }));
    expect(chosen).toEqual(['2']);
  });
});
