import { expect } from '@open-wc/testing';
import { observable, PagedList } from 'bind-elements';
import {
  click,
  drag,
  expectAccessible,
  offset,
  press,
  skipUnless,
  swipe,
  tap,
  until,
  wheel,
} from '../../support/index.js';
import { afterTest, frames, mount, range, record, texts } from '../../support/mount.js';
import { carouselOf, expectToStay, flawInView, pagesInView, part, stillness, viewOf, QUICK } from './support.js';

/** Collects what is wrong with the view in any frame from now on. */
function watchView(pager, items, gap = 0) {
  const flaws = new Set();
  let frame;
  const look = () => {
    flaws.add(flawInView(pager, items, gap));
    flaws.delete(undefined);
    frame = requestAnimationFrame(look);
  };
  look();
  afterTest(() => cancelAnimationFrame(frame));
  return flaws;
}

const lap = (count, first, length) =>
  range(length, (i) => String.fromCharCode(97 + ((first + count + i) % count))).join('');

describe('<bind-pager loop>', () => {
  for (const [count, perView, attributes, dx, dy, back] of [
    [2, 2.5, '', -1, 0, 'ArrowLeft'],
    [2, 1, 'dir="rtl"', 1, 0, 'ArrowRight'],
    [5, 1.5, 'orientation="vertical"', 0, -1, 'ArrowUp'],
  ] as const) {
    const make = () => carouselOf(count, `loop pages-per-view="${perView}" ${attributes}`, 'gap: 10px; width: 320px');
    const at = (pager, index) => viewOf(pager, lap(count, index, Math.ceil(perView)));

    it(`comes round both ways with no blank: ${count} items, ${perView} in view ${attributes}`, async () => {
      const { pager, items, changes } = await make();
      const flaws = watchView(pager, items, 10);
      for (const [turn, index] of [
        [() => pager.previous(), -1],
        [() => pager.next(), 0],
        [() => drag(pager, offset(pager, -90 * dx, -90 * dy), QUICK), -1],
        [() => drag(pager, offset(pager, 90 * dx, 90 * dy), QUICK), 0],
        [() => (pager.focus(), press(back)), -1],
        [
          () => wheel(pager, { deltaX: Math.round((-200 * dx) / perView), deltaY: Math.round((-200 * dy) / perView) }),
          0,
        ],
      ] as any) {
        await turn();
        await at(pager, index);
        expect(pager.currentIndex).to.equal((index + count) % count);
      }
      expect([changes, [...flaws]]).to.eql([[count - 1, 0, count - 1, 0], []]);
    });

    it(`comes round under a finger: ${count} items, ${perView} in view ${attributes}`, async function () {
      skipUnless(this, 'touch');
      const { pager, items, changes } = await make();
      const flaws = watchView(pager, items, 10);
      for (const [reach, index] of [
        [-115 / perView, -1],
        [115 / perView, 0],
      ]) {
        // The finger rests before it lifts, since a fling may pass a second page.
        await swipe(offset(pager, -reach * dx, -reach * dy), offset(pager, reach * dx, reach * dy), {
          beforeRelease: () => frames(8),
        });
        await at(pager, index);
      }
      expect([changes, [...flaws]]).to.eql([[count - 1, 0], []]);
    });
  }

  it('comes to rest when the touched page has been removed', async function () {
    skipUnless(this, 'touch');
    const { pager, items } = await carouselOf(6, 'loop pages-per-view="3"');
    await swipe(offset(pager, 200, 0), offset(pager, 20, 0), { beforeRelease: () => (items.remove('c'), frames(8)) });
    await viewOf(pager, 'bde');
  });

  it('ends on a page when a tap stops a glide', async function () {
    skipUnless(this, 'touch');
    const { pager } = await carouselOf(5, 'loop');
    pager.next();
    await until(() => pagesInView(pager).length === 2);
    await tap(pager);
    await viewOf(pager, 'b');
  });

  it('glides over the seam as between any two pages', async () => {
    const { pager } = await carouselOf(5, 'loop current-index="4"');
    pager.next();
    expect([pager.currentIndex, pagesInView(pager)[0].page.dataset.item]).to.eql([0, 'e']);
    await viewOf(pager, 'a');
  });

  it('shows no other page on its way when a turn brings new pages with it', async () => {
    const { pager } = await carouselOf(7, 'loop');
    await frames();
    pager.offscreenLimit = 2;
    pager.next();
    const seen = new Set();
    await until(() => {
      for (const { page } of pagesInView(pager)) seen.add(page.dataset.item);
      return pagesInView(pager)[0].page.tabIndex === 0;
    });
    expect(['a', 'b']).to.include.members([...seen]);
  });

  it('ends on a page when turns come faster than it can glide', async () => {
    const { pager } = await carouselOf(5, 'loop');
    for (let i = 0; i < 9; i++) {
      pager.next();
      await frames(3);
    }
    await viewOf(pager, 'e');
  });

  for (const frameCount of [3, 5, 7]) {
    it(`ends on a page when a jump and a new gap interrupt a glide after ${frameCount} frames`, async () => {
      const { pager } = await carouselOf(9, 'loop');
      pager.next();
      await frames(frameCount);
      await Object.assign(pager, { currentIndex: 5 }).updateComplete;
      pager.style.gap = '8px';
      await Object.assign(pager, { offscreenLimit: 2 }).updateComplete;
      await viewOf(pager, 'f');
      expect(pagesInView(pager)[0].start).to.be.closeTo(0, 1);
    });
  }

  it('has no end in either direction', async () => {
    const { pager } = await carouselOf(3, 'loop controls');
    for (const [method, expected] of [
      ['next', 'c'],
      ['previous', 'a'],
      ['previous', 'b'],
    ]) {
      for (let i = 0; i < 500; i++) pager[method]();
      await viewOf(pager, expected);
    }
    expect(part(pager, 'previous').ariaDisabled).to.equal('false');
    await expectAccessible(pager);
  });

  it('skips disabled pages across the seam, and does not loop one item', async () => {
    const { pager, items } = await carouselOf(4, 'loop controls', '', { itemEnabled: (item) => item !== 'd' });
    pager.previous();
    await viewOf(pager, 'c');
    items.splice(1);
    await viewOf(pager, 'a');
    expect([pager.querySelectorAll('div').length, part(pager, 'next').ariaDisabled]).to.eql([1, 'true']);
  });

  it('holds still under the mouse while the list changes', async () => {
    const { pager, items } = await carouselOf(3, 'loop');
    const seen = [];
    await drag(pager, offset(pager, 150, 0), {
      async beforeRelease() {
        for (const change of [() => items.unshift('x'), () => items.remove('x'), () => items.push('y')]) {
          change();
          await frames();
          seen.push(
            pagesInView(pager)
              .map(({ page, start }) => `${page.dataset.item}${Math.round(start)}`)
              .join(),
          );
        }
      },
    });
    expect(seen).to.eql(['x-450,a150', 'c-450,a150', 'y-450,a150']);
    await viewOf(pager, 'y');
  });

  it('renders a repeated item from its template, with live bindings and listeners', async () => {
    const items = [observable({ likes: 0 }), observable({ likes: 10 })];
    const pager = await mount(
      '<bind-pager loop pages-per-view="3"><template slot="item"><p on-click="@{() => item.like()}">@{index}:@{item.likes}</p></template></bind-pager>',
      { items: items.map((item) => Object.assign(item, { like: () => item.likes++ })) },
    );
    await click(pagesInView(pager)[2].page);
    expect(pagesInView(pager).map(({ page }) => page.textContent)).to.eql(['0:1', '1:10', '0:1']);
    pager.loop = false;
    await pager.updateComplete;
    expect(texts(pager)).to.eql(['0:1', '1:10']);
  });

  it('shows the same nodes for an item each time round', async () => {
    const { pager } = await carouselOf(2, 'loop');
    const [{ page }] = pagesInView(pager);
    for (const expected of 'ba') {
      pager.next();
      await viewOf(pager, expected);
    }
    expect(pagesInView(pager)[0].page === page).to.equal(true);
  });

  for (const count of [2, 6]) {
    it(`lets Tab out after each of ${count} items`, async () => {
      const { pager } = await carouselOf(count, 'loop pages-per-view="2.5"');
      const focused = record(document.body, 'focusin', ({ target }) =>
        target.localName === 'a' ? target.textContent : '',
      );
      pager.focus();
      await press(...range(count + 3, () => 'Tab').slice(0, count + 1));
      expect([focused.join(''), document.activeElement.localName]).to.eql([lap(count, 0, count), 'input']);
    });
  }

  it('loads the far end of a paged list, but does not chase the end of one by cursor', async () => {
    const load = async ({ offset: start, limit }: any) => ({
      items: range(limit, (i) => `p${start + i}`),
      total: 1000,
    });
    const { pager } = await carouselOf(0, 'loop', '', {
      items: new PagedList({ load, pageSize: 10 }),
    });
    await until(() => pager.querySelector('[data-item=p999]'));
    const endless = new PagedList({ load: async ({ cursor = 0 }: any) => ({ items: [cursor], next: cursor + 1 }) });
    pager.items = endless;
    await until(() => endless.length > 1);
    await until(
      stillness(() => endless.length),
      'the loading to end',
    );
    const { length } = endless;
    await expectToStay(pager);
    expect(endless.length).to.equal(length).and.be.below(60);
  });
});
