import { expect } from '@open-wc/testing';
import { observable, ObservableField, ObservableList } from 'bind-elements';
import { captureErrors, drag, offset, press } from '../support/index.js';
import { frames, mount, range, stage, texts } from '../support/mount.js';

for (const layout of ['', 'layout="linear"']) {
  describe(`<bind-list ${layout}> while its rows change`, () => {
    it('sticks to the end of a capped log, and as earlier rows or the footer grow', async () => {
      const items = new ObservableList(range(100));
      const list = await mount(
        `<bind-list ${layout} stick-to-end style="height: 200px">
          <template slot="item"><p style="margin: 0; height: 30px">@{item}</p></template>
          <template slot="footer"><div>End</div></template>
        </bind-list>`,
        { items },
      );
      const changes = [
        ...range(3, (i) => () => (items.shift(), items.push(100 + i))),
        () => (list.querySelector('[slot=footer]').style.height = '90px'),
        () => ([...list.querySelectorAll('p')].at(-2).style.height = '90px'),
      ];
      for (const change of changes) {
        await frames();
        change();
        await frames(3);
        expect(list.scrollHeight - list.clientHeight - list.scrollTop).to.be.closeTo(0, 1);
      }
    });

    it('keeps the focus with an item that gets another template', async () => {
      const items = range(3, (id) => observable({ id, done: false }));
      const list = await mount(
        `<bind-list ${layout} selection="single">
          <template slot="item" when="@{item.done}"><p>done</p></template>
          <template slot="item"><p>@{item.id}</p></template>
        </bind-list>`,
        { items },
      );
      list.addEventListener('item-click', ({ item }) => (item.done = true));
      list.focus();
      await press('ArrowDown', 'Enter', 'ArrowDown');
      expect([texts(list), document.activeElement.textContent]).to.eql([['0', 'done', '2'], '2']);
    });
  });
}

it('a sticky header gives way when its item stops being one', async () => {
  const items = range(300, (id) => observable({ id, head: id % 100 === 0 }));
  const list = await mount(
    `<bind-list layout="linear" style="height: 200px">
      <template slot="item" when="@{item.head}" sticky><p>@{item.id}</p></template>
      <template slot="item"><p>@{item.id}</p></template>
    </bind-list>`,
    { items },
  );
  await list.scrollToIndex(150);
  items[100].head = false;
  await frames();
  expect(texts(list, '[data-sticky]')).to.eql(['0']);
});

describe('<bind-pager>', () => {
  it('keeps its pages under the mouse when items come before them', async () => {
    const items = new ObservableList([...'abcdef']);
    const pager = await mount('<bind-pager style="width: 400px; height: 100px"></bind-pager>', {
      items,
      currentIndex: 2,
    });
    const track = pager.shadowRoot.querySelector('.track');
    let position;
    await drag(offset(pager, 100, 0), pager, {
      afterPress: async () => void items.unshift('x', 'y'),
      beforeRelease: async () => void (position = track.scrollLeft / 400),
    });
    expect(position).to.be.closeTo(4.25, 0.01);
  });

  it('goes on when strings.page throws', async () => {
    const errors = captureErrors();
    const index = new ObservableField(0);
    const strings = {
      page() {
        throw new Error('No words');
      },
    };
    const view = await mount(
      '<bind-view><template><bind-pager controls items="[1, 2]" strings="@{strings}" current-index="@={index}"></bind-pager></template></bind-view>',
      { variables: { index, strings } },
    );
    const pager = view.querySelector('bind-pager');
    pager.next();
    expect([index.get(), pager.querySelector('[tabindex]').ariaLabel, errors.length]).to.eql([1, 'Page 2 of 2', 1]);
  });
});

it('lists that nest 120 deep are refreshed, and not taken for a loop', async () => {
  const leaf = { name: 'old', children: [] };
  const top = range(119).reduce((child) => ({ name: '', children: [child] }), leaf);
  const list = (items) => `<bind-list items="@{${items}}" item-binding="@{binding}"></bind-list>`;
  stage(`<template id="tree"><div><p>@{item.name}</p>${list('item.children')}</div></template>`);
  const variables = { top: [top], binding: (binding) => binding.set('item', '#tree') };
  const view = await mount(`<bind-view><template>${list('top')}</template></bind-view>`, { variables });
  leaf.name = 'new';
  await Object.assign(view, { variables }).updateComplete;
  expect(texts(view).at(-1)).to.equal('new');
});
