import { expect } from '@open-wc/testing';
import { LayoutManagers, ObservableList } from 'bind-elements';
import { captureErrors, click, expectAccessible, press, until, wheel } from '../../support/index.js';
import { frames, mount, range, record, stage } from '../../support/mount.js';
import { expectFilled, rest, rowOf, scroll, topOf, viewOf, virtual, visibleRows } from './geometry.js';

const LINEAR = 'layout="linear"';

describe('a linear layout', () => {
  it('keeps only the rows near the view, reuses them, and numbers them', async () => {
    const { list } = await virtual(100_000);
    const seen = new Set();
    for (let step = 0; step < 20; step++) {
      await scroll(list, list.scrollTop + 250);
      expectFilled(list);
      for (const row of list.querySelectorAll('p')) seen.add(row);
    }
    const [{ id, element }] = visibleRows(list);
    expect(seen.size).to.be.below(30);
    expect([element.ariaPosInSet, element.ariaSetSize]).to.eql([String(id + 1), '100000']);
    await expectAccessible(list);
  });

  it('recycles each layout on its own', async () => {
    const { list } = await virtual(1000, LINEAR, {
      extra: '<template slot="item" when="@{item % 3 === 0}"><div data-id="@{item}">@{item}</div></template>',
    });
    for (const top of [400, 9000, 8800]) {
      await scroll(list, top);
      for (const { id, element } of visibleRows(list)) expect(element.localName).to.equal(id % 3 ? 'p' : 'div');
      expectFilled(list);
    }
  });

  it('reads no more of a long list than it shows', async () => {
    let reads = 0;
    const items = new ObservableList(range(1_000_000));
    const list = await mount('<bind-list layout="linear" style="height: 300px"></bind-list>', {
      items,
      itemKey: (item) => (reads++, item),
    });
    await list.scrollToIndex(700_000);
    items.unshift(-1);
    await frames();
    expect(reads).to.be.below(400);
  });

  for (const count of [200, 100_000, 3_000_000]) {
    it(`moves a row 50 px for each 50 px scrolled up after a jump, among ${count}`, async () => {
      const { list } = await virtual(count);
      await scroll(list, list.scrollHeight * 0.6);
      for (let step = 0; step < 30; step++) {
        if (step === 15) await rest();
        const [{ id, top }] = visibleRows(list);
        await scroll(list, list.scrollTop - 50);
        expect(topOf(list, id) - top).to.be.closeTo(50, 1);
      }
    });

    it(`reaches the last and the first of ${count} rows by the scrollbar`, async () => {
      const { list } = await virtual(count);
      await scroll(list, list.scrollHeight);
      await rest();
      expect(visibleRows(list).at(-1)).to.include({ id: count - 1 });
      expect(visibleRows(list).at(-1).bottom).to.be.closeTo(300, 1);
      await scroll(list, 0);
      expect(visibleRows(list)[0]).to.include({ id: 0, top: 0 });
    });
  }

  it('arrives exactly at the top when scrolled up in small steps through unseen rows', async () => {
    const { list } = await virtual(1000, LINEAR, {
      row: '<p data-id="@{item}" style="margin: 0; height: @{item < 8 ? 20 : item < 24 ? 110 : 30}px"></p>',
    });
    await list.scrollToIndex(30);
    while (list.scrollTop > 0) {
      const [{ id, top }] = visibleRows(list);
      const step = Math.min(90, list.scrollTop);
      await scroll(list, list.scrollTop - step);
      expect(topOf(list, id) - top).to.be.closeTo(step, 1);
    }
    expect(visibleRows(list)[0]).to.include({ id: 0, top: 0 });
  });

  for (const [name, change] of [
    [
      'rows are added above',
      ({ items }) =>
        items.insertAll(
          0,
          range(500, (i) => -1 - i),
        ),
    ],
    ['rows are removed above', ({ items }) => items.splice(10, 400)],
    ['a row above grows', ({ list }) => (rowOf(list, 498).style.height = '200px')],
    ['a row is inserted just below it', ({ items }) => items.splice(501, 0, -1)],
    ['a visible row moves to the start', ({ items }) => items.move(502, 0)],
    ['the same items come in a longer array', ({ list }) => (list.items = range(1200, (i) => i - 200))],
    ['all is replaced by the same and more', ({ items }) => items.replaceAll(range(1200, (i) => i - 200))],
  ] as any) {
    it(`holds the row being read when ${name}`, async () => {
      const mounted = await virtual(1000);
      const { list } = mounted;
      await list.scrollToIndex(500);
      await scroll(list, list.scrollTop - 7);
      change(mounted);
      await frames();
      expect(topOf(list, 500)).to.be.closeTo(7, 1);
      await rest();
      expect(topOf(list, 500)).to.be.closeTo(7, 1);
      expectFilled(list);
    });
  }

  it('holds the first row when history arrives at the very top, but stays at the top for a sort', async () => {
    const { list, items } = await virtual(100);
    items.sort((a, b) => ((a * 37) % 101) - ((b * 37) % 101) || 0);
    items.reverse();
    await frames();
    const first = items.at(0);
    expect([list.scrollTop, visibleRows(list)[0].id]).to.eql([0, first]);
    items.insertAll(
      0,
      range(30, (i) => -1 - i),
    );
    await frames();
    expect(topOf(list, first)).to.be.closeTo(0, 1);
  });

  it('measures a row again when its item or its index changes its margin', async () => {
    const row = '<p data-id="@{item}" style="height: 20px; margin: 0 0 @{item < 0 || index === 0 ? 10 : 0}px"></p>';
    const { list, items } = await virtual(100, 'layout="linear"', { row });
    items.shift();
    items.set(1, -1);
    await list.updateComplete;
    expect([1, -1, 3, 4].map((id) => topOf(list, id))).to.eql([0, 30, 60, 80]);
  });

  it('brings its scrollbar in line after a burst of small prepends', async () => {
    const { list, items } = await virtual(1000, 'layout="linear"', {
      row: '<p data-id="@{item}" style="height: 20px; margin: 0"></p>',
    });
    await list.scrollToIndex(500);
    for (let id = -1; id >= -5; id--) {
      items.unshift(id);
      await list.updateComplete;
      expect(topOf(list, 500)).to.be.closeTo(0, 1);
    }
    await until(() => list.scrollTop === 505 * 20);
    expect(topOf(list, 500)).to.be.closeTo(0, 1);
  });

  it('keeps its place when every item is replaced, and clamps it when the list shrinks', async () => {
    const { list, items } = await virtual(1000);
    await list.scrollToIndex(500);
    items.replaceAll(range(1000, (i) => i + 5000));
    await frames();
    expect(visibleRows(list)[0].id).to.equal(5500);
    items.splice(3, 997);
    await frames();
    expect(visibleRows(list).map(({ id }) => id)).to.eql([5000, 5001, 5002]);
    expect(topOf(list, 5000)).to.be.closeTo(0, 0.1);
  });

  it('builds nothing while hidden, returns to its place, and applies a jump asked for meanwhile', async () => {
    const { list, items } = await virtual(10_000, `${LINEAR} hidden`);
    expect(list.querySelectorAll('p')).to.have.length(0);
    await list.scrollToIndex(4000);
    list.hidden = false;
    await frames();
    expect(topOf(list, 4000)).to.be.closeTo(0, 1);
    await scroll(list, list.scrollTop + 10);
    list.hidden = true;
    await frames();
    items.unshift(-1);
    await frames();
    list.hidden = false;
    await frames();
    expect(topOf(list, 4000)).to.be.closeTo(-10, 1);
    stage().append(list);
    await frames();
    expect(topOf(list, 4000)).to.be.closeTo(-10, 1);
  });

  it('has no blank frame and no observer error while it is resized', async () => {
    const { list } = await virtual(1000, LINEAR, {
      row: '<p data-id="@{item}" style="margin: 0">@{item} some words that wrap when there is little room</p>',
    });
    await list.scrollToIndex(500);
    for (const [width, height] of [
      [100, 300],
      [600, 550],
      [150, 100],
      [700, 500],
    ]) {
      await new Promise(requestAnimationFrame);
      Object.assign(list.style, { width: `${width}px`, height: `${height}px` });
      await new Promise((resolve) => setTimeout(resolve));
      expectFilled(list);
      expect(topOf(list, 500)).to.be.closeTo(0, 1);
    }
  });

  it('has no gaps or overlaps inside a scaled ancestor, even one that starts at nothing', async () => {
    const { list } = await virtual(1000, LINEAR, {
      around: '<div style="transform: scale(0); transform-origin: 0 0">',
    });
    list.parentNode.style.transform = 'scale(0.5)';
    await list.scrollToIndex(300);
    await scroll(list, list.scrollTop + 100);
    list.parentNode.style.transform = '';
    expectFilled(list);
    expect(topOf(list, 300)).to.be.closeTo(-100, 1);
  });

  it('measures margins, gaps, several roots and late growth', async () => {
    const { list } = await virtual(300, LINEAR, {
      style: 'height: 300px; gap: 4px',
      row: '<p data-id="@{item}" style="margin: 5px 0; height: 10.5px"></p><div style="height: 10px"></div>',
    });
    expect(topOf(list, 4) - topOf(list, 0)).to.be.closeTo(4 * 34.5, 0.1);
    rowOf(list, 1).nextSibling.style.height = '110px';
    await frames();
    expect(topOf(list, 2) - topOf(list, 1)).to.be.closeTo(134.5, 0.1);
    await scroll(list, list.scrollHeight);
    expect(rowOf(list, 299).nextSibling.getBoundingClientRect().bottom).to.be.closeTo(viewOf(list).bottom, 1);
    const single = await virtual(30, LINEAR, {
      row: '<p data-id="@{item}" style="margin: 6px 0; padding: 2px; border: 1px solid; height: 10px"></p>',
    });
    expect(topOf(single.list, 1) - topOf(single.list, 0)).to.equal(28);
  });

  it('builds a bounded number of rows that have no size', async () => {
    const { list } = await virtual(100_000, LINEAR, { row: '<p style="margin: 0"></p>' });
    expect(list.querySelectorAll('p').length).to.be.within(1, 500);
  });

  it('keeps the focused row and its caret out of view, and tabs on in the order of the data', async () => {
    const { list } = await virtual(10_000, LINEAR, { row: '<p data-id="@{item}"><input></p>' });
    rowOf(list, 2).firstChild.focus();
    await press('a', 'c', 'ArrowLeft');
    await scroll(list, 200_000);
    const input = rowOf(list, 2).firstChild;
    expect([document.activeElement === input, input.value, input.selectionStart]).to.eql([true, 'ac', 1]);
    for (let id = 3; id < 25; id++) {
      await press('Tab');
      expect(document.activeElement.parentElement.dataset.id).to.equal(String(id));
    }
    await frames();
    expect(visibleRows(list).map(({ id }) => id)).to.include(24);
  });

  it('lets no unbound state show on another item', async () => {
    const { list } = await virtual(1000, LINEAR, {
      row: '<div data-id="@{item}"><input type="checkbox"><input><details><summary>s</summary></details></div>',
    });
    await click(rowOf(list, 0).firstChild);
    rowOf(list, 1).children[1].value = 'by script';
    await click(rowOf(list, 2).querySelector('summary'));
    document.activeElement.blur();
    for (const top of [300, 600, 900, 20_000]) {
      await scroll(list, top);
      for (const { element } of visibleRows(list))
        expect([element.firstChild.checked, element.children[1].value, element.lastChild.open]).to.eql([
          false,
          '',
          false,
        ]);
    }
  });

  it('scrolls its header and footer with the rows, and holds its place when the header grows', async () => {
    const extra =
      '<template slot="header"><div id="h" style="height: 40px"></div></template><template slot="footer"><div style="height: 30px"></div></template>';
    const { list } = await virtual(1000, LINEAR, { extra });
    expect(topOf(list, 0)).to.equal(40);
    await scroll(list, 100);
    list.querySelector('#h').style.height = '80px';
    await frames();
    expect(topOf(list, 0)).to.be.closeTo(-60, 1);
    await scroll(list, list.scrollHeight);
    expect(visibleRows(list).at(-1).bottom).to.be.closeTo(270, 1);
  });

  it('reports the rows in view, and the end once for each length', async () => {
    const { list, items } = await virtual(1000);
    const [ranges, ends] = [
      record(list, 'range-change', ({ first, last }) => [first, last]),
      record(list, 'end-reached'),
    ];
    await list.scrollToIndex(100);
    expect([ranges, ends.length]).to.eql([[[100, visibleRows(list).at(-1).id]], 0]);
    await list.scrollToIndex(999);
    await scroll(list, list.scrollTop - 5);
    expect(ends).to.have.length(1);
    items.push(1000);
    await frames();
    expect(ends).to.have.length(2);
  });

  it('scrolls by wheel and keys', async () => {
    const { list } = await virtual(100_000);
    await wheel(list, { deltaY: 400 });
    await until(() => visibleRows(list)[0].id > 1);
    await rest();
    expectFilled(list);
    list.focus();
    await press('End');
    await until(() => visibleRows(list).at(-1)?.id === 99_999);
  });

  it('names a faulty layout, and stays virtual', async () => {
    const errors = captureErrors();
    const { list } = await virtual(10_000, 'layout="gird"');
    expect(errors[0].message).to.contain('linear, grid, staggered');
    expect(list.childElementCount).to.be.below(30);
    expect(() => LayoutManagers.grid(0)).to.throw(/span count/);
    expect(() => list.scrollToIndex('a')).to.throw(/number/);
    expect(() => list.scrollToIndex(1, { align: 'top' })).to.throw(/start, center/);
  });
});

describe('a list without a bounded size', () => {
  const page = document.scrollingElement;

  it('follows the page, and holds the row being read', async () => {
    const { list, items } = await virtual(100_000, LINEAR, {
      style: '',
      around: '<div style="padding: 100px 0 1000px">',
    });
    expect([page.scrollTop, list.querySelectorAll('p').length < 40]).to.eql([0, true]);
    await scroll(page, 500_000);
    expectFilled(list);
    const { id, top } = visibleRows(list)[1];
    items.insertAll(
      0,
      range(99, (i) => -1 - i),
    );
    await frames();
    await scroll(page, page.scrollTop - 50);
    await rest();
    expect(topOf(list, id)).to.be.closeTo(top + 50, 1);
    await list.scrollToIndex(60_099);
    expect(topOf(list, 60_000)).to.be.closeTo(0, 1);
    await scroll(page, page.scrollHeight);
    expect(rowOf(list, 99_999).getBoundingClientRect().bottom).to.be.closeTo(list.getBoundingClientRect().bottom, 1);
  });

  it('does not scroll the page for rows added while its top is in view', async () => {
    const { list, items } = await virtual(100, LINEAR, { style: '', around: '<div style="padding-top: 100px">' });
    items.unshift(-1, -2);
    await frames();
    expect([page.scrollTop, visibleRows(list)[0].id]).to.eql([0, -1]);
  });

  it('follows the nearest ancestor that scrolls', async () => {
    const { list } = await virtual(10_000, LINEAR, {
      style: '',
      around: '<div style="height: 200px; overflow: auto"><p>Intro</p>',
    });
    await list.scrollToIndex(5000);
    expect(rowOf(list, 5000).getBoundingClientRect().top).to.be.closeTo(list.parentNode.getBoundingClientRect().top, 1);
    expect(list.querySelectorAll('p').length).to.be.below(20);
  });
});
