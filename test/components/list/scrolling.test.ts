import { expect } from '@open-wc/testing';
import { until } from '../../support/index.js';
import { frames, range, record, stage, tick } from '../../support/mount.js';
import { rest, rowOf, scroll, sizeOf, topOf, virtual, visibleRows } from './geometry.js';

describe('scrollToIndex', () => {
  const expected = {
    start: () => 0,
    center: (size) => (300 - size) / 2,
    end: (size) => 300 - size,
    nearest: (size) => 300 - size,
  };

  for (const type of ['linear', 'grid', 'staggered']) {
    for (const [align, top] of Object.entries(expected)) {
      it(`lands within 1 px in a ${type} layout, aligned ${align}`, async () => {
        const { list } = await virtual(1_000_000, `layout="${type}"`);
        for (const index of [31, 777_777, 777_790]) {
          await list.scrollToIndex(index, { align });
          expect(topOf(list, index)).to.be.closeTo(top(sizeOf(index)), 1);
        }
        await rest();
        expect(topOf(list, 777_790)).to.be.closeTo(top(sizeOf(777_790)), 1);
      });
    }
  }

  it('works before the first paint, and before the items', async () => {
    const list: any = stage(
      '<bind-list layout="linear" style="height: 300px"><template slot="item"><p data-id="@{item}" style="margin: 0">@{item}</p></template></bind-list>',
    ).firstChild;
    await list.scrollToIndex(600);
    list.items = range(1000);
    await list.updateComplete;
    expect(topOf(list, 600)).to.be.closeTo(0, 1);
  });

  it('clamps the index, and does not move for a nearest row that is in view', async () => {
    const { list } = await virtual(1000);
    await list.scrollToIndex(2, { align: 'nearest' });
    expect(list.scrollTop).to.equal(0);
    await list.scrollToIndex(5000);
    expect(visibleRows(list).at(-1).id).to.equal(999);
    expect(visibleRows(list).at(-1).bottom).to.be.closeTo(300, 1);
    await list.scrollToIndex(-5, { align: 'end' });
    expect(topOf(list, 0)).to.equal(0);
  });

  it('passes other rows on a smooth way, and lands', async () => {
    const { list } = await virtual(100_000);
    const firsts = record(list, 'range-change', ({ first }) => first);
    await list.scrollToIndex(50_000, { behavior: 'smooth' });
    expect(topOf(list, 50_000)).to.be.closeTo(0, 1);
    expect(firsts.length).to.be.above(1);
  });

  it("is cancelled by the user's scrolling", async () => {
    const { list } = await virtual(100_000);
    const arrival = list.scrollToIndex(50_000, { behavior: 'smooth' });
    await until(() => list.scrollTop > 0);
    list.scrollTop = 0;
    await arrival;
    await rest();
    expect(visibleRows(list)[0].id).to.equal(0);
  });
});

describe('stick-to-end', () => {
  const expectAtEnd = (list, id) => {
    expect(visibleRows(list).at(-1).id).to.equal(id);
    expect(visibleRows(list).at(-1).bottom).to.be.closeTo(list.clientHeight, 1);
  };

  for (const attributes of ['layout="linear" stick-to-end', 'stick-to-end']) {
    it(`stays at the end through appends, growth and resizing, until the user leaves: ${attributes}`, async () => {
      const { list, items } = await virtual(2, attributes);
      for (let id = 2; id < 300; id++) {
        items.push(id);
        if (id % 7 === 0) await tick();
      }
      await frames();
      expectAtEnd(list, 299);
      for (const change of [
        () => (rowOf(list, 299).style.height = '150px'),
        () => (list.style.height = '120px'),
        () => (list.style.height = '400px'),
      ]) {
        change();
        await frames();
        expectAtEnd(list, 299);
      }
      list.scrollTop -= 60;
      items.push(300);
      await frames();
      expect(topOf(list, 299)).to.be.closeTo(310, 1);
      await scroll(list, list.scrollHeight);
      items.push(301);
      await frames();
      expectAtEnd(list, 301);
    });

    // The runner fails a test on any error event, which is how a browser reports a ResizeObserver loop.
    it(`is at the end again after it was hidden, with no error: ${attributes}`, async () => {
      const { list, items } = await virtual(300, attributes);
      list.hidden = true;
      await frames();
      items.push(300);
      await frames();
      list.hidden = false;
      await frames();
      expectAtEnd(list, 300);
    });

    it(`goes to the end when a row grows to make it scroll, with no error: ${attributes}`, async () => {
      const { list } = await virtual(2, attributes);
      rowOf(list, 1).style.height = '500px';
      await frames();
      expectAtEnd(list, 1);
    });
  }

  it('starts at the end of a long list, and does not scroll the page for a short one', async () => {
    const { list } = await virtual(1_000_000, 'layout="linear" stick-to-end');
    expectAtEnd(list, 999_999);
    await virtual(2, 'layout="linear" stick-to-end', { around: '<div style="margin-top: 2000px">' });
    expect(scrollY).to.equal(0);
  });
});

describe('sticky headers', () => {
  const extra =
    '<template slot="item" sticky when="@{item % 100 === 0}"><div data-id="@{item}" style="height: 30px">G</div></template>';

  for (const [name, attributes, style] of [
    ['a list', 'layout="linear"'],
    ['a grid', 'layout="grid"'],
    ['a staggered grid', 'layout="staggered"'],
    ['the page', 'layout="linear"', ''],
  ]) {
    it(`stay at the top of ${name}, and are pushed away by the next`, async () => {
      const { list } = await virtual(10_000, attributes, { extra, style });
      const scroller = style === '' ? document.scrollingElement : list;
      await list.scrollToIndex(5050);
      expect(topOf(list, 5000)).to.be.closeTo(0, 1);
      expect(topOf(list, 5050)).to.be.closeTo(30, 1);
      await list.scrollToIndex(5100);
      await scroll(scroller, scroller.scrollTop - 10);
      expect(topOf(list, 5100)).to.be.closeTo(10, 1);
      expect(topOf(list, 5000)).to.be.closeTo(-20, 1);
      expect(rowOf(list, 5000).offsetWidth).to.equal(list.clientWidth);
    });
  }

  it('follow a change of the group', async () => {
    const { list, items } = await virtual(1000, 'layout="linear"', { extra });
    await list.scrollToIndex(550);
    items.splice(510, 0, 70_000);
    await frames();
    expect([rowOf(list, 500), Math.round(topOf(list, 70_000)) + 0]).to.eql([null, 0]);
  });

  it('stay at the bottom of a reversed list', async () => {
    const { list } = await virtual(1000, 'layout="linear" reverse', { extra });
    await list.scrollToIndex(550);
    expect(topOf(list, 500)).to.be.closeTo(270, 1);
  });
});
