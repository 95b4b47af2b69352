// What the user is reading, or has just clicked, stays where it is while the rows around it change.
import { expect } from '@open-wc/testing';
import { observable, ObservableList } from 'bind-elements';
import { click, until } from '../../support/index.js';
import { frames, mount, range, stage } from '../../support/mount.js';
import { rest, rowOf, topOf, viewOf } from './geometry.js';

const ROW = '<p data-id="@{item}" style="margin: 0; height: @{20 + (Math.abs(item) * 7919 % 4) * 17}px">@{item}</p>';

describe('below a list that scrolls with the page', () => {
  const edits = {
    'gains rows at its end': (items) => items.push(...range(3, (i) => 5000 + i)),
    'gains rows at its start': (items) =>
      items.insertAll(
        0,
        range(40, (i) => 5000 + i),
      ),
    'loses its last rows': (items) => items.splice(items.length - 30, 30),
    'is sorted': (items) => items.sort((a, b) => (a % 4) - (b % 4)),
    'is emptied': (items) => items.clear(),
    'is filled again': (items) => items.push(...range(700)),
  };
  const list = (layout) => `<bind-list layout="${layout}"><template>${ROW}</template></bind-list>`;

  for (const layout of ['linear', 'grid']) {
    for (const when of ['during a scroll', 'at rest']) {
      it(`the rows of another stay, whatever a ${layout} layout above does ${when}`, async () => {
        const [upper, lower]: any = stage(list(layout) + list('linear')).children;
        upper.items = new ObservableList(range(1000));
        lower.items = range(1000);
        await lower.scrollToIndex(500, { offset: 200 });
        await rest();
        let expected = 200;
        for (const [name, edit] of Object.entries(edits)) {
          if (when === 'during a scroll') {
            scrollBy(0, 20);
            expected -= 20;
            await frames();
          }
          edit(upper.items);
          await frames(3);
          expect(rowOf(lower, 500)?.getBoundingClientRect().top, name).to.be.closeTo(expected, 2);
          await rest();
          expect(rowOf(lower, 500)?.getBoundingClientRect().top, `${name}, later`).to.be.closeTo(expected, 2);
        }
      });
    }
  }

  it('ordinary text stays too', async () => {
    const [upper, text]: any = stage(`${list('linear')}<div style="height: 3000px">Text</div>`).children;
    upper.items = new ObservableList(range(1000));
    await frames();
    await until(() => (scrollBy(0, text.getBoundingClientRect().top + 100), text.getBoundingClientRect().top < -99));
    await rest();
    const before = text.getBoundingClientRect().top;
    for (const [name, edit] of Object.entries(edits).slice(0, -1)) {
      edit(upper.items);
      await frames(3);
      expect(text.getBoundingClientRect().top, name).to.be.closeTo(before, 2);
    }
  });
});

describe('under the first heading', () => {
  const message = (id) => ({ id, day: Math.floor(id / 100) });
  const HEADING = '<p style="margin: 0; height: 30px">Day @{item.key}</p>';
  const MESSAGE = '<p data-id="@{item.id}" style="margin: 0; height: @{20 + item.id % 4 * 17}px">@{item.id}</p>';
  const templates = {
    'a sticky heading': `<template slot="item" sticky when="@{item.items}">${HEADING}</template><template slot="item">${MESSAGE}</template>`,
    'a plain heading': `<template slot="item" when="@{item.items}">${HEADING}</template><template slot="item">${MESSAGE}</template>`,
    'a heading in the same template': `<template slot="item"><div><template when="@{item.items}">${HEADING}</template><template when="@{!item.items}">${MESSAGE}</template></div></template>`,
  };

  async function atTop(attributes, template) {
    const messages = new ObservableList(range(120, (i) => message(150 + i)));
    const items = messages.grouped(({ day }) => day).flattened((group: any) => group.items);
    const list = await mount(`<bind-list layout="linear" ${attributes} style="height: 300px">${template}`, { items });
    await list.scrollToIndex(0);
    await frames();
    return { list, messages };
  }

  for (const [name, template] of Object.entries(templates)) {
    for (const [days, count] of [
      ['the same day', 30],
      ['that day and the one before', 80],
    ] as const) {
      it(`a chat's message stays when older ones of ${days} arrive, below ${name}`, async () => {
        const { list, messages } = await atTop('stick-to-end', template);
        messages.insertAll(
          0,
          range(count, (i) => message(150 - count + i)),
        );
        await frames();
        expect(topOf(list, 150)).to.be.closeTo(30, 1);
      });
    }

    it(`any other list shows a new item, below ${name}`, async () => {
      const { list, messages } = await atTop('', template);
      messages.insertAll(0, [message(149)]);
      await frames();
      expect(topOf(list, 149)).to.be.closeTo(30, 1);
    });
  }
});

describe('a stuck header that folds its group', () => {
  for (const attributes of ['', 'layout="linear"', 'layout="grid"', 'layout="linear" selection="single"']) {
    for (const [where, index] of [
      ['just after it stuck', 103],
      ['deep in its group', 130],
    ] as const) {
      for (const style of ['height: 300px', '']) {
        it(`stays under the pointer ${where}: <bind-list ${attributes} style="${style}">`, async () => {
          const groups = new ObservableList(
            range(6, (n) => observable({ n, isOpen: true, rows: range(50, (i) => 100 * n + i) })),
          );
          const list = await mount(
            `<bind-list ${attributes} style="${style}">
              <template slot="item" sticky full-span when="@{item.rows}"><div data-id="g@{item.n}" style="height: 30px">
                <button style="width: 100%">Group @{item.n}</button></div></template>
              <template slot="item">${ROW}</template>
            </bind-list>`,
            { items: groups.flattened((group: any) => (group.isOpen ? group.rows : undefined)) },
          );
          await list.scrollToIndex(index);
          list.addEventListener('click', () => (groups.at(2).isOpen = !groups.at(2).isOpen));
          (style ? list : window).scrollBy(0, 10);
          await rest();
          const point = { x: viewOf(list).left + 40, y: viewOf(list).top + 10 };
          for (const next of ['g3', '200']) {
            await click(point);
            await frames();
            expect(document.elementFromPoint(point.x, point.y).textContent.trim()).to.equal('Group 2');
            expect([topOf(list, 'g2'), topOf(list, next)].map((top) => Math.round(top) + 0)).to.eql([0, 30]);
          }
        });
      }
    }
  }
});

describe('a list that sticks to its end', () => {
  for (const layout of ['', 'layout="linear"']) {
    it(`sticks again after going to the end of its last row, which has a margin: ${layout}`, async () => {
      const items = new ObservableList(range(100));
      const list = await mount(
        `<bind-list ${layout} stick-to-end style="height: 300px"><template><p style="margin: 16px 0">@{item}</p></template>`,
        { items },
      );
      await list.scrollToIndex(0);
      await list.scrollToIndex(99, { align: 'end' });
      await frames();
      items.push(100);
      await frames();
      expect(list.scrollHeight - list.scrollTop - list.clientHeight).to.be.below(2);
    });
  }
});
