import { expect } from '@open-wc/testing';
import { drag, expectAccessible, offset, press, skipUnless, swipe, until } from '../../support/index.js';
import { mount, record } from '../../support/mount.js';
import { rowOf, viewOf, virtual, visibleRows } from './geometry.js';

const spoken = (list) => list.shadowRoot.querySelector('[role=status]').textContent;

for (const layout of ['', 'layout="linear"', 'layout="grid"']) {
  describe(`reordering <bind-list ${layout}>`, () => {
    const reorderable = (options = {}) => virtual(200, `${layout} reorderable`, options);

    it('moves the item that the mouse drags, and says so', async () => {
      const { list, items } = await reorderable();
      const [moves, clicks] = [
        record(list, 'item-move', ({ item, from, to }) => [item, from, to]),
        record(list, 'item-click'),
      ];
      await drag(rowOf(list, 1), rowOf(list, 4), {
        beforeRelease: () => expect(rowOf(list, 4).hasAttribute('data-drop')).to.equal(true),
      });
      expect([items.toArray().slice(0, 6), moves, clicks]).to.eql([[0, 2, 3, 4, 1, 5], [[1, 1, 4]], []]);
      expect([spoken(list), rowOf(list, 1).style.translate]).to.eql(['1 moved to 5 of 200', '']);
      await expectAccessible(list);
    });

    it('is cancelled by a release far from the list, but not by one just outside it', async () => {
      const { list, items } = await virtual(5, `${layout} reorderable`, { style: 'height: 200px; width: 200px' });
      const moves = record(list, 'item-move');
      const showsNoTarget = () => expect(list.querySelector('[data-drop]')).to.equal(null);
      await drag(rowOf(list, 0), offset(rowOf(list, 3), 500, 0), { beforeRelease: showsNoTarget });
      await drag(rowOf(list, 0), offset(rowOf(list, 3), 0, 350), { beforeRelease: showsNoTarget });
      expect([items.toArray(), moves.length, list.querySelector('[data-dragging]')]).to.eql([[0, 1, 2, 3, 4], 0, null]);
      await drag(rowOf(list, 0), { ...offset(rowOf(list, 3), 0, 0), x: viewOf(list).right + 40 });
      expect(items.indexOf(0)).to.equal(3);
    });

    it('scrolls while the row is held at an edge', async () => {
      const { list, items } = await reorderable();
      await drag(
        rowOf(list, 0),
        { x: 50, y: viewOf(list).bottom - 2 },
        { beforeRelease: () => until(() => list.scrollTop > 900) },
      );
      expect(items.indexOf(0)).to.be.above(20);
      expect(visibleRows(list).map(({ id }) => id)).to.include(0);
    });

    it('moves by a long press, and scrolls by a swipe', async function () {
      skipUnless(this, 'touch');
      const { list, items } = await reorderable();
      await swipe(rowOf(list, 4), rowOf(list, 2), {
        afterPress: () => until(() => list.querySelector('[data-dragging]')),
      });
      expect([items.indexOf(4), list.scrollTop]).to.eql([2, 0]);
      await swipe(rowOf(list, 5), offset(rowOf(list, 5), 0, -90), { steps: 3 });
      await until(() => list.scrollTop > 0);
      expect(items.indexOf(5)).to.equal(5);
    });

    it('moves by keyboard, keeping the focus', async () => {
      const { list, items } = await reorderable();
      list.strings = { moved: (label, position, count) => `${label}: ${position}/${count}` };
      list.focus();
      await press('Alt+ArrowDown', 'Alt+ArrowDown');
      expect(items.indexOf(0)).to.equal(2 * (layout.includes('grid') ? 2 : 1));
      await press('Alt+End');
      expect([items.at(-1), document.activeElement.textContent, spoken(list)]).to.eql([0, '0', '0: 200/200']);
      expect(visibleRows(list).at(-1).id).to.equal(0);
    });
  });
}

describe('reordering', () => {
  it('can be cancelled by the page, by Escape, and by removing the item', async () => {
    const { list, items } = await virtual(5, 'reorderable');
    await drag(rowOf(list, 0), rowOf(list, 2), { beforeRelease: () => press('Escape') });
    await drag(rowOf(list, 4), rowOf(list, 2), { beforeRelease: () => items.pop() });
    list.addEventListener('item-move', (event) => event.preventDefault());
    await drag(rowOf(list, 0), rowOf(list, 2));
    expect([items.toArray(), spoken(list), list.querySelector('[data-dragging], [data-drop]')]).to.eql([
      [0, 1, 2, 3],
      '',
      null,
    ]);
  });

  it('drags a row that has a handle only by that', async () => {
    const { list, items } = await virtual(5, 'reorderable', {
      row: '<p data-id="@{item}"><b data-handle>::</b> text</p>',
    });
    await drag(rowOf(list, 0), rowOf(list, 2));
    await drag(rowOf(list, 1).firstChild, rowOf(list, 3));
    expect(items.toArray()).to.eql([0, 2, 3, 1, 4]);
  });

  it('gives a plain array a new order without changing the array', async () => {
    const items = [...'abc'];
    const list = await mount('<bind-list reorderable></bind-list>', { items });
    list.focus();
    await press('Alt+ArrowDown');
    expect([list.items, items, list.textContent]).to.eql([[...'bac'], [...'abc'], 'bac']);
  });
});
