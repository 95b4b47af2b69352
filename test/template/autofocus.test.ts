import { expect } from '@open-wc/testing';
import { inflate, observable, ObservableField, ObservableList } from 'bind-elements';
import { until } from '../support/index.js';
import { frames, mount, range, show, stage, template, tick } from '../support/mount.js';

const focused = () => document.activeElement.id;

function focusElsewhere() {
  stage('<input id="elsewhere">').querySelector('input').focus();
}

describe('a bound autofocus', () => {
  it('focuses each time the value turns true, once the element is visible, and at no other time', async () => {
    const model = observable({ editing: 0 });
    show('<p hidden="@{!editing}"><input id="a" autofocus="@{editing}"></p>', model);
    for (const [editing, expected] of [
      [1, 'a'],
      [2, 'elsewhere'],
      [0, 'elsewhere'],
      [1, 'a'],
    ]) {
      focusElsewhere();
      model.editing = editing as number;
      await tick();
      expect(focused()).to.equal(expected);
    }
  });

  it('focuses an element that appears with it true', async () => {
    const shown = new ObservableField(false);
    show('<template when="@{shown}"><input id="a" autofocus="@{true}"></template>', { shown });
    focusElsewhere();
    shown.set(true);
    await tick();
    expect(focused()).to.equal('a');
  });

  it('waits for inflated nodes to be put in the page', async () => {
    const { nodes } = inflate(template('<input id="a" autofocus="@{true}">'));
    focusElsewhere();
    await frames();
    stage().append(...nodes);
    await until(() => focused() === 'a');
  });

  it('waits for a custom element to render', async () => {
    focusElsewhere();
    show('<bind-spinner id="a" items="[1]" autofocus="@{true}"></bind-spinner>');
    await until(() => focused() === 'a');
  });

  it('tells a dialog which control to focus', async () => {
    const markup = '<dialog><input><input id="a" autofocus="@{true}"></dialog>';
    const view = await mount(`<bind-view><template>${markup}</template></bind-view>`, { variables: {} });
    view.querySelector('dialog').showModal();
    expect(focused()).to.equal('a');
  });

  it('focuses a row that a virtual list starts with', async () => {
    focusElsewhere();
    const row = '<template><input id="i@{item}" autofocus="@{item === 2}"></template>';
    await mount(`<bind-list layout="linear" style="height: 150px">${row}</bind-list>`, { items: range(200) });
    await until(() => focused() === 'i2');
  });

  const INPUT = '<input id="i@{item.id}" autofocus="@{item.editing}">';
  for (const [name, content] of Object.entries({
    'a row': INPUT,
    "a row's condition": `<template when="@{item.editing}">${INPUT}</template>`,
    'a list in a row': `<bind-list items="@{[item]}"><template>${INPUT}</template></bind-list>`,
  })) {
    describe(`in ${name} of a virtual list`, () => {
      const make = (id, editing = id >= 50) => observable({ id, editing });
      let list, items;

      beforeEach(async () => {
        items = new ObservableList(range(200, (id) => make(id)));
        list = await mount(
          `<bind-list layout="linear" style="height: 150px"><template><div style="height: 30px">${content}</div></template></bind-list>`,
          { items },
        );
        focusElsewhere();
      });

      it('does not take the focus when the row scrolls into view, or the list is moved', async () => {
        for (const index of [60, 100, 0, 60]) await list.scrollToIndex(index);
        stage().append(list);
        await frames();
        expect(focused()).to.equal('elsewhere');
      });

      it('takes it when the value turns true straight after the scrolling', async () => {
        await list.scrollToIndex(30);
        items.at(30).editing = true;
        await until(() => focused() === 'i30');
      });

      it('takes it for a new item that is scrolled to at once', async () => {
        items.push(make(500));
        list.scrollToIndex(200);
        await until(() => focused() === 'i500');
      });

      it('takes it for a new item, also in a recycled row', async () => {
        await list.scrollToIndex(100);
        await list.scrollToIndex(150);
        items.splice(152, 0, make(500));
        await until(() => focused() === 'i500');
      });
    });
  }
});
