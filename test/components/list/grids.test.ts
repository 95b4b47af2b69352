import { expect } from '@open-wc/testing';
import { LayoutManagers } from 'bind-elements';
import { frames, range } from '../../support/mount.js';
import { expectNoOverlap, rest, rowOf, scroll, sizeOf, topOf, virtual, visibleRows } from './geometry.js';

describe('grids', () => {
  it('fill lines, and restart them after a full-span row', async () => {
    const extra =
      '<template slot="item" full-span when="@{item === 4}"><div data-id="4" style="height: 10px"></div></template>';
    const { list } = await virtual(1000, 'layout="grid" span-count="3"', { extra });
    const third = list.clientWidth / 3;
    const rows = visibleRows(list).slice(0, 9);
    expect(rows.map(({ left }) => Math.round(left / third))).to.eql([0, 1, 2, 0, 0, 0, 1, 2, 0]);
    expect(rows[3].top).to.equal(Math.max(...[0, 1, 2].map(sizeOf)));
    expect(rows[4].right).to.be.closeTo(list.clientWidth, 1);
    await list.scrollToIndex(905);
    expect(visibleRows(list)[0]).to.include({ id: 905, left: 0 });
  });

  it('take their span count from a minimum width, and keep their place when it changes', async () => {
    const { list } = await virtual(10_000, 'layout="grid" min-column-width="90"', {
      style: 'height: 300px; width: 320px; gap: 5px',
    });
    const columns = () => new Set(visibleRows(list).map(({ left }) => left)).size;
    expect(columns()).to.equal(3);
    await list.scrollToIndex(3001);
    await scroll(list, list.scrollTop - 1);
    for (const [width, expected] of [
      [600, 6],
      [150, 1],
    ]) {
      list.style.width = `${width}px`;
      await frames(3);
      expect([columns(), Math.round(topOf(list, 3000))]).to.eql([expected, 1]);
      expectNoOverlap(visibleRows(list));
    }
  });

  it('put each row of a staggered grid in the shortest column, also after an insert', async () => {
    const { list, items } = await virtual(1000, '');
    list.layoutManager = LayoutManagers.staggeredGrid(3);
    for (const change of [() => {}, () => items.splice(1, 0, 1001)]) {
      change();
      await frames();
      const heights = [0, 0, 0];
      for (const { id, left, top } of visibleRows(list)) {
        const lane = heights.indexOf(Math.min(...heights));
        expect([Math.round((left * 3) / list.clientWidth), top]).to.eql([lane, heights[lane]]);
        heights[lane] += sizeOf(id);
      }
    }
  });

  for (const type of ['grid', 'staggered']) {
    it(`move every row of a ${type} layout by the distance scrolled, after a jump`, async () => {
      const { list } = await virtual(100_000, `layout="${type}" span-count="3"`);
      await scroll(list, list.scrollHeight / 2);
      for (const step of [...range(15, () => -50), ...range(10, () => 70)]) {
        const before = visibleRows(list);
        await scroll(list, list.scrollTop + step);
        for (const { id, top } of before) expect(topOf(list, id)).to.be.closeTo(top - step, 1);
        expectNoOverlap(visibleRows(list));
      }
      await scroll(list, list.scrollHeight);
      expect(Math.max(...visibleRows(list).map(({ bottom }) => bottom))).to.be.closeTo(300, 1);
      expect(visibleRows(list).at(-1).id).to.equal(99_999);
    });
  }

  it('level a staggered grid at the top after it was filled from below', async () => {
    const { list } = await virtual(1000, 'layout="staggered" span-count="3"');
    await list.scrollToIndex(150);
    while (list.scrollTop > 0) await scroll(list, list.scrollTop - 150);
    expect(visibleRows(list).filter(({ top }) => Math.abs(top) < 1)).to.have.length(3);
  });
});

describe('directions', () => {
  for (const [attributes, side, axis, sign] of [
    ['reverse', 'bottom', 'scrollTop', -1],
    ['orientation="horizontal"', 'left', 'scrollLeft', 1],
    ['orientation="horizontal" reverse', 'right', 'scrollLeft', -1],
    ['orientation="horizontal" dir="rtl"', 'right', 'scrollLeft', -1],
    ['orientation="horizontal" dir="rtl" reverse', 'left', 'scrollLeft', 1],
  ] as any) {
    for (const type of ['linear', 'grid']) {
      it(`start at the ${side} for ${type} ${attributes}, and scroll, jump and hold from there`, async () => {
        const { list, items } = await virtual(100_000, `layout="${type}" ${attributes}`);
        const distance = (id) => {
          const edge = visibleRows(list).find((row) => row.id === id)[side];
          return sign > 0 ? edge : (side === 'bottom' ? list.clientHeight : list.clientWidth) - edge;
        };
        expect(distance(0)).to.be.closeTo(0, 1);
        await list.scrollToIndex(50_000);
        expect(distance(50_000)).to.be.closeTo(0, 1);
        list[axis] -= 40 * sign;
        await frames();
        items.unshift(-1, -2);
        items.push(-3);
        await rest();
        expect(distance(50_000)).to.be.closeTo(40, 1);
        expectNoOverlap(visibleRows(list));
        list[axis] = 1e8 * sign;
        await frames();
        expect(visibleRows(list).at(-1).id).to.equal(-3);
      });
    }
  }

  it('keep a short reversed list at the bottom', async () => {
    const { list } = await virtual(2, 'layout="linear" reverse');
    expect(topOf(list, 0)).to.equal(300 - sizeOf(0));
  });

  it('give a horizontal list the height of its rows', async () => {
    const { list } = await virtual(1000, 'layout="linear" orientation="horizontal"', {
      style: '',
      row: '<div data-id="@{item}" style="height: 70px">item @{item}</div>',
    });
    expect([list.clientHeight, rowOf(list, 0).offsetWidth < 80]).to.eql([70, true]);
  });

  it('start the columns of a right-to-left grid at the right', async () => {
    const { list } = await virtual(10, 'layout="grid" dir="rtl"');
    expect(visibleRows(list)[0].right).to.be.closeTo(list.clientWidth, 1);
  });
});
