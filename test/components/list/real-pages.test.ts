// A list with a layout behaves as one without, whatever the page around it does.
import { expect } from '@open-wc/testing';
import { observable, ObservableList } from 'bind-elements';
import { click, drag, offset, press, type, until } from '../../support/index.js';
import { afterTest, frames, mount, range, record, stage } from '../../support/mount.js';
import { expectFilled, rowOf, scroll, settled, topOf, viewOf, virtual, visibleRows } from './geometry.js';

const LINEAR = 'layout="linear"';
const BOTH = [LINEAR, ''];
const page = document.scrollingElement;
const css = (text) => stage(`<style>${text}</style>`);
const even = (style = '', content = '@{item}') =>
  `<p data-id="@{item}" style="margin: 0; height: 30px; ${style}">${content}</p>`;

describe('a reused row', () => {
  for (const content of [
    '<img alt="">',
    '<video></video>',
    '<iframe></iframe>',
    '<canvas></canvas>',
    '<shadow-picture></shadow-picture>',
  ]) {
    it(`is never one that holds ${content}`, async () => {
      if (!customElements.get('shadow-picture')) {
        customElements.define(
          'shadow-picture',
          class extends HTMLElement {
            root = this.attachShadow({ mode: 'open' }).append(new Image());
          },
        );
      }
      const { list } = await virtual(1000, LINEAR, { row: even('overflow: hidden', content) });
      const before = [...list.querySelectorAll('p')];
      await list.scrollToIndex(500);
      expect(before.filter((row) => row.isConnected)).to.eql([]);
    });
  }

  it('may take the list out of the page while it is bound', async () => {
    const { list } = await virtual(1000);
    const parent = list.parentNode;
    list.adapter = {
      onBindBinding: (_, item) =>
        item === 500 && list.isConnected && !list.title && ((list.title = 'left'), list.remove()),
    };
    await list.scrollToIndex(500);
    expect(list.isConnected).to.equal(false);
    parent.append(list);
    await frames();
    expect(topOf(list, 500)).to.be.closeTo(0, 1);
  });

  it('has no scroll position of its last item, even one set in the same frame', async () => {
    const { list } = await virtual(1000, LINEAR, {
      row: even(
        '',
        '<span style="display: block; overflow: auto; height: 20px"><b style="display: block; height: 99px"></b></span>',
      ),
    });
    list.querySelector('span').scrollTop = 40;
    await list.scrollToIndex(500);
    expect(new Set([...list.querySelectorAll('span')].map((span) => span.scrollTop))).to.eql(new Set([0]));
  });
});

describe('rows that change their size', () => {
  const late = '<div data-id="@{item}"><div class="late"></div></div>';

  for (const start of [0, 2500]) {
    it(`neither move the view nor multiply when they are empty at first, at ${start}`, async () => {
      const { list } = await virtual(5000, LINEAR, { row: late });
      if (start) await list.scrollToIndex(start);
      for (let round = 0; round < 6; round++) {
        const rows = [...list.querySelectorAll('.late')];
        expect(rows.length).to.be.below(60);
        for (const row of round % 2 ? rows : rows.filter((_, i) => i % 3 === 1)) row.style.height = '100px';
        await frames();
      }
      expect(visibleRows(list)[0].id).to.equal(start);
      expectFilled(list);
    });
  }

  it('take no room when a few stay empty', async () => {
    const { list } = await virtual(100, LINEAR, { row: even('height: @{item % 3 ? 0 : 30}px', '') });
    expect(topOf(list, 9)).to.equal(90);
  });

  it('open downwards when the view cuts through the top of one', async () => {
    const row =
      '<details data-id="@{item}"><summary style="height: 40px">s</summary><div style="height: 300px"></div></details>';
    const { list } = await virtual(500, LINEAR, { row });
    await scroll(list, 410);
    await click(offset(rowOf(list, 10), 0, 10));
    await frames();
    expect([rowOf(list, 10).open, Math.round(topOf(list, 10))]).to.eql([true, -10]);
  });

  it('leave what is being read in its place when something above it in the same row grows', async () => {
    const row =
      '<div data-id="@{item}"><div style="height: 50px"></div><p style="margin: 0; height: 50px">text</p></div>';
    const { list } = await virtual(500, LINEAR, { row });
    await scroll(list, 1060);
    rowOf(list, 10).firstChild.style.height = '250px';
    await frames();
    expect(topOf(list, 11)).to.be.closeTo(40, 1);
  });

  it('keep the text still while the newest message of a reversed chat grows, unless one is at its end', async () => {
    const items = new ObservableList(range(100, (id) => observable({ id, text: 'line\n'.repeat(id ? 1 : 40) })));
    const list = await mount(
      `<bind-list ${LINEAR} reverse style="height: 300px"><template><p data-id="@{item.id}" style="margin: 0; white-space: pre; line-height: 20px">@{item.text}<i>now</i></p></template></bind-list>`,
      { items },
    );
    const grow = async () => ((items.at(0).text += 'more\n'), frames());
    await grow();
    expect(visibleRows(list)[0].bottom).to.be.closeTo(300, 1);
    await scroll(list, list.scrollTop - 200);
    const top = topOf(list, 0);
    for (let step = 0; step < 4; step++) {
      await grow();
      expect(topOf(list, 0)).to.be.closeTo(top, 1);
    }
  });

  it('follow a change of gap or margin that only CSS knows of', async () => {
    const { list } = await virtual(8, LINEAR, { row: even('margin: var(--margin, 0) 0') });
    list.style.gap = '10px';
    await frames();
    expect([topOf(list, 2), list.scrollHeight]).to.eql([80, 310]);
    list.style.setProperty('--margin', '5px');
    await frames();
    expect([topOf(list, 2), list.scrollHeight]).to.eql([105, 390]);
  });

  it('stretch to their line in a grid', async () => {
    const { list } = await virtual(100, 'layout="grid"', {
      row: '<p data-id="@{item}" style="margin: 0; min-height: @{item % 2 ? 70 : 20}px"></p>',
    });
    expect([rowOf(list, 2).offsetHeight, topOf(list, 2)]).to.eql([70, 70]);
  });
});

describe('a scroll that someone else started', () => {
  // The rows at the two ends are far from the average of those in between.
  const uneven =
    '<p data-id="@{item}" style="margin: 0; height: @{item > 20 && item < 200 ? 150 : item > 900 ? 90 : 20}px">@{item}</p>';

  for (const [name, style] of [
    ['its box', undefined],
    ['the page', ''],
  ]) {
    it(`arrives smoothly at the very start and end of ${name}`, async () => {
      const { list } = await virtual(1000, LINEAR, { row: uneven, style });
      const scroller = style === '' ? page : list;
      for (const from of [600, 215]) {
        await list.scrollToIndex(from);
        scroller.scrollTo({ top: 0, behavior: 'smooth' });
        await until(() => scroller.scrollTop < 5);
        await settled(scroller);
        expect([scroller.scrollTop, visibleRows(list)[0].id]).to.eql([0, 0]);
      }
      scroller.scrollTo({ top: scroller.scrollHeight, behavior: 'smooth' });
      await until(() => visibleRows(list).at(-1)?.id === 999);
      await settled(scroller);
      expect(scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight).to.be.below(1.5);
      expect(visibleRows(list).at(-1).bottom).to.be.closeTo(viewOf(list).bottom - viewOf(list).top, 1);
    });

    it(`arrives by End and Home in ${name}, with its footer and header`, async () => {
      const extra = '<template slot="header"><p>Head</p></template><template slot="footer"><p>Foot</p></template>';
      const { list } = await virtual(1000, LINEAR, { row: uneven, style, extra });
      const scroller = style === '' ? page : list;
      await click(rowOf(list, 1));
      await press('End');
      await until(() => visibleRows(list).at(-1)?.id === 999);
      await settled(scroller);
      expect(scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight).to.be.below(1.5);
      await press('Home');
      await until(() => scroller.scrollTop < 5);
      await settled(scroller);
      expect([scroller.scrollTop, visibleRows(list)[0].id]).to.eql([0, 0]);
    });
  }

  it('arrives at an anchor after the list', async () => {
    css('html { scroll-behavior: smooth }');
    afterTest(() => page.scrollTo({ top: 0, behavior: 'instant' }));
    await virtual(1000, LINEAR, { row: uneven, style: '' });
    const target = stage('<h2 style="margin: 0 0 2000px">After</h2>').firstChild as Element;
    target.scrollIntoView();
    await until(() => target.getBoundingClientRect().top < 5);
    await settled(page);
    expect(target.getBoundingClientRect().top).to.be.closeTo(0, 1.5);
  });

  it('is not cancelled by rows that arrive meanwhile', async () => {
    const { list, items } = await virtual(1000, LINEAR, { row: uneven });
    await list.scrollToIndex(600);
    let id = 0;
    list.addEventListener('scroll', () => list.scrollTop > 50 && list.scrollTop < 15_000 && items.unshift(--id));
    list.scrollTo({ top: 0, behavior: 'smooth' });
    await until(() => list.scrollTop === 0);
    await settled(list);
    expect(visibleRows(list)[0]).to.include({ id, top: 0 });
  });
});

describe('sticky bars and scroll padding', () => {
  const header = `<template slot="item" sticky when="@{item % 100 === 0}">${even()}</template>`;

  for (const attributes of BOTH) {
    it(`are honoured as scrollIntoView does: ${attributes}`, async () => {
      css('html { scroll-padding: 60px 0 10% }');
      const { list } = await virtual(1000, attributes, { style: '', row: even('margin-top: 4px; scroll-margin: 3px') });
      for (const [align, index] of [
        ['start', 200],
        ['end', 400],
        ['center', 300],
        ['nearest', 100],
      ] as any) {
        await list.scrollToIndex(index, { align });
        const top = topOf(list, index);
        rowOf(list, index).scrollIntoView({ block: align });
        expect(topOf(list, index), align).to.be.closeTo(top, 1);
        await frames();
      }
    });

    it(`leave room for an offset: ${attributes}`, async () => {
      const { list } = await virtual(1000, attributes, { row: even() });
      for (const [align, top] of [
        ['start', 25],
        ['center', 160],
        ['end', 245],
      ] as any) {
        await list.scrollToIndex(500, { align, offset: 25 });
        expect(topOf(list, 500), align).to.be.closeTo(top, 1);
      }
      expect(() => list.scrollToIndex(1, { offset: '5px' })).to.throw(/pixels/);
    });

    it(`let the page say where a header sticks, while the page scrolls: ${attributes}`, async () => {
      css('html { scroll-padding-top: 60px } bind-list p { top: 0 } bind-list [data-sticky] { top: 60px }');
      const { list } = await virtual(1000, attributes, { style: '', row: even(), extra: header });
      await list.scrollToIndex(550);
      await frames();
      expect([topOf(list, 500), topOf(list, 550)].map(Math.round)).to.eql([60, 90]);
    });
  }

  it('still let a plain list with headers scroll when its rows outgrow its height', async () => {
    const { list } = await virtual(3, '', { row: even(), extra: header });
    rowOf(list, 2).style.height = '900px';
    await frames(3);
    await scroll(list, 100);
    expect([list.scrollTop, topOf(list, 0)]).to.eql([100, 0]);
  });
});

describe("the page's CSS", () => {
  const slides = {
    style: 'height: 300px; scroll-snap-type: y mandatory',
    row: even('height: 100%; scroll-snap-align: start'),
  };

  it('can make rows as tall as the list, and snap to them', async () => {
    const { list } = await virtual(1000, LINEAR, slides);
    const shown = async () => (
      await settled(list),
      visibleRows(list).map(({ id, top, bottom }) => [id, Math.round(top) + 0, Math.round(bottom)])
    );
    await list.scrollToIndex(100);
    expect(await shown()).to.eql([[100, 0, 300]]);
    list.scrollBy(0, 280);
    expect(await shown()).to.eql([[101, 0, 300]]);
    list.scrollTop = 150_040;
    expect(await shown()).to.eql([[500, 0, 300]]);
    list.focus();
    await press('End');
    await until(() => visibleRows(list).at(-1)?.id === 999);
    expect(await shown()).to.eql([[999, 0, 300]]);
    list.style.height = '200px';
    expect(await shown()).to.eql([[999, 0, 200]]);
  });

  it('can make the rows of a horizontal list a part of its width', async () => {
    const { list } = await virtual(1000, `${LINEAR} orientation="horizontal"`, { row: even('width: 50%') });
    expect(visibleRows(list).map(({ right }) => right)).to.eql([150, 300]);
  });

  it('does not scroll while a header and a few rows fit', async () => {
    const { list } = await virtual(2, LINEAR, { row: even(), extra: '<template slot="header"><p>Head</p></template>' });
    expect(list.scrollHeight).to.equal(list.clientHeight);
  });

  for (const count of [0, 2]) {
    it(`leaves a footer to be clicked after ${count} rows`, async () => {
      const extra = '<template slot="footer"><button>More</button></template>';
      const button = (await virtual(count, LINEAR, { row: even(), extra })).list.querySelector('button');
      const clicks = record(button, 'click');
      await click(button);
      expect(clicks).to.have.length(1);
    });
  }

  it('can make a lone row half as tall as the list', async () => {
    const { list } = await virtual(1, LINEAR, { row: even('height: 50%') });
    expect(rowOf(list, 0).offsetHeight).to.equal(150);
  });

  it('can centre a row by its margins', async () => {
    const { list } = await virtual(3, LINEAR, { row: even('margin: 0 auto; max-width: 100px') });
    expect(visibleRows(list)[0]).to.include({ left: 100, right: 200 });
  });

  it('can hang a menu out of the last row', async () => {
    const menu = '<b style="position: absolute; top: 100%; left: 0; width: 50px; height: 50px"></b>';
    const { list } = await virtual(5, LINEAR, { row: even('', menu) });
    const { x, y } = rowOf(list, 4).firstChild.getBoundingClientRect();
    expect(document.elementFromPoint(x + 25, y + 40) === rowOf(list, 4).firstChild).to.equal(true);
  });

  for (const row of [
    even().replace('<p', '<p hidden="@{item % 100 !== 0}"'),
    '<article data-id="@{item}" hidden="@{item % 100 !== 0}" style="height: 30px"></article>',
    `<template when="@{item % 100 === 0}">${even()}</template>`,
  ]) {
    it(`can hide 99 of 100 rows: ${row.slice(0, 9)}`, async () => {
      const { list } = await virtual(10_000, LINEAR, { row });
      const ids = () => visibleRows(list).map(({ id }) => id);
      expect(ids()).to.eql(range(10, (i) => 100 * i));
      await scroll(list, 240);
      expect(ids()).to.eql(range(10, (i) => 800 + 100 * i));
    });
  }

  it('can make some rows wide, and the view stays where it was scrolled sideways', async () => {
    const { list } = await virtual(1000, LINEAR, { row: even('width: @{item < 3 ? 900 : 100}px') });
    list.scrollLeft = 250;
    await scroll(list, 5000);
    await scroll(list, 0);
    expect(list.scrollLeft).to.equal(250);
    const inPage = await virtual(1000, LINEAR, {
      style: 'width: 300px',
      row: even('width: @{item < 3 ? 900 : 100}px'),
    });
    inPage.list.scrollLeft = 250;
    await scroll(page, 5000);
    expect(inPage.list.scrollLeft).to.equal(250);
  });

  for (const attributes of BOTH) {
    it(`can have transitions, and a dragged row is still under the pointer: ${attributes}`, async () => {
      css('bind-list p { transition: all 5s }');
      const { list } = await virtual(20, `${attributes} reorderable`, { row: even() });
      const row = rowOf(list, 1);
      await drag(row, offset(row, 0, 120), { beforeRelease: () => expect(topOf(list, 1)).to.be.closeTo(150, 2) });
      expect(topOf(list, 1)).to.be.closeTo(150, 1);
    });
  }
});

describe('selected text', () => {
  const row = even('', 'line@{item}');
  const start = (list, id) => offset(rowOf(list, id), -rowOf(list, id).offsetWidth / 2 + 1, -5);
  const lines = () => getSelection().toString().split(/\s+/).filter(Boolean);
  afterEach(() => getSelection().removeAllRanges());

  it('has a line for each row, and outlives the view', async () => {
    const { list } = await virtual(1000, LINEAR, { row });
    await drag(start(list, 1), offset(rowOf(list, 3), 0, -5));
    for (const top of [0, 9000, 0]) {
      await scroll(list, top);
      expect(lines()).to.eql(['line1', 'line2', 'line3']);
      expectFilled(list);
    }
  });

  it('extends from a click that is out of view', async () => {
    const { list } = await virtual(1000, LINEAR, { row });
    await click(start(list, 2));
    await scroll(list, 1800);
    await click(offset(rowOf(list, 65), 0, -5), 'Shift');
    await until(() => lines().length === 64);
    expect([lines(), topOf(list, 60)]).to.eql([range(64, (i) => `line${i + 2}`), 0]);
  });

  it('keeps at most 500 rows', async () => {
    const { list } = await virtual(10_000, LINEAR, { row });
    await click(start(list, 2));
    await list.scrollToIndex(5000);
    await click(rowOf(list, 5001), 'Shift');
    await until(() => rowOf(list, 400));
    expect(list.querySelectorAll('p').length).to.be.within(500, 530);
    expectFilled(list);
  });
});

describe('what scrolls a list', () => {
  it('keeps its last rows at the end of the page, when they are larger than it had guessed', async () => {
    const row = '<p data-id="@{item}" style="margin: 0; height: @{item < 390 ? 20 : 100}px">@{item}</p>';
    const { list, items } = await virtual(400, 'layout="linear"', { style: '', row });
    await list.scrollToIndex(399);
    await settled(document.scrollingElement);
    // So many changes at once make the list forget its measurements.
    for (let index = 0; index < 600; index++) items.set((2 * index) % 380, -index);
    await frames();
    expectFilled(list);
    expect(visibleRows(list).at(-1).id).to.equal(399);
  });

  const expectFollows = async (list, scroller) => {
    await scroll(scroller, 6000);
    await until(() => rowOf(list, 200));
    expect(rowOf(list, 200).getBoundingClientRect().top).to.be.closeTo(scroller.getBoundingClientRect().top, 1);
  };

  it('may be an ancestor that gets a height later', async () => {
    const { list } = await virtual(1000, LINEAR, { style: '', row: even(), around: '<div><div>' });
    const ancestor = list.parentNode.parentNode;
    ancestor.style.cssText = 'height: 300px; overflow: auto';
    await expectFollows(list, ancestor);
  });

  it('may be inside a shell that is upgraded later, with the size of the window', async () => {
    const { list } = await virtual(1000, LINEAR, {
      style: '',
      row: even(),
      around: '<div style="min-height: 30000px">',
    });
    const root = list.parentNode.attachShadow({ mode: 'open' });
    root.innerHTML = '<main style="height: 100vh; overflow: auto"><slot></slot></main>';
    await expectFollows(list, root.firstChild);
  });

  for (const [tag, show] of [
    ['div popover', 'showPopover'],
    ['dialog', 'showModal'],
    ['div style="position: fixed; top: 0"'],
  ]) {
    it(`is not a sidebar around <${tag}>`, async () => {
      const around = `<nav style="height: 250px; overflow: auto"><p style="height: 900px"></p><${tag}>`;
      const { list } = await virtual(14, LINEAR, { style: '', row: even(), around });
      list.parentNode[show]?.();
      await until(() => visibleRows(list).length === 14);
      expect(list.scrollHeight).to.equal(420);
    });
  }

  it('may be in the document of a frame', async () => {
    const { list } = await virtual(1000, `${LINEAR} reorderable`, { row: even() });
    const frame = stage(
      '<iframe style="width: 400px; height: 400px; border: 0" srcdoc="<!doctype html><body style=margin:0>"></iframe>',
    ).firstChild as any;
    await new Promise((resolve) => (frame.onload = resolve));
    frame.contentDocument.body.append(list);
    await frames();
    await expectFollows(list, list);
    const { x, y } = frame.getBoundingClientRect();
    await drag({ x: x + 50, y: y + 105 }, { x: x + 50, y: y + 165 });
    expect(list.items.slice(203, 206)).to.eql([204, 205, 203]);
  });
});

describe('a sorted list whose rows edit the order', () => {
  it('stays at the top when a row from far below takes the lead', async () => {
    const { list, items } = await virtual(1000);
    items.move(500, 0);
    await settled(list);
    expect([list.scrollTop, visibleRows(list)[0].id]).to.eql([0, 500]);
  });

  it('keeps the view, and all that is typed, when the row moves far away', async () => {
    const source = new ObservableList(range(1000, (id) => observable({ id, name: `m${1000 + id}` })));
    const list = await mount(
      `<bind-list ${LINEAR} style="height: 300px"><template><p data-id="@{item.id}" style="margin: 0; height: 30px"><input value="@={item.name}"></p></template></bind-list>`,
      { items: source.sorted((a, b) => a.name.localeCompare(b.name)) },
    );
    await list.scrollToIndex(500);
    await click(rowOf(list, 503).firstChild);
    await press('Home');
    await type('z');
    await type('oo');
    await settled(list);
    expect([source.at(503).name, Math.round(topOf(list, 500)) + 0]).to.eql(['zoom1503', 0]);
    document.activeElement.blur();
    await list.scrollToIndex(999);
    expect([visibleRows(list).at(-1).id, getComputedStyle(rowOf(list, 503)).opacity]).to.eql([503, '1']);
  });
});
