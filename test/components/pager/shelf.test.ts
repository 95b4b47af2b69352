import { expect } from '@open-wc/testing';
import {
  captureErrors,
  click,
  drag,
  expectAccessible,
  offset,
  press,
  skipUnless,
  swipe,
  until,
  wheel,
} from '../../support/index.js';
import { frames, mount, record, stage } from '../../support/mount.js';
import { CARD, carouselOf, dots, flawInView, pagesInView, part, parts, viewOf, QUICK } from './support.js';

const edges = (pager) => pagesInView(pager).map(({ start, end }) => [Math.round(start) || 0, Math.round(end)]);

describe('<bind-pager> with several pages in view', () => {
  for (const [attributes, dx, dy] of [
    ['', -1, 0],
    ['dir="rtl"', 1, 0],
    ['orientation="vertical"', 0, -1],
  ] as const) {
    const style = `gap: 20px; ${dy ? 'height: 480px' : 'width: 480px'}`;

    it(`spaces them by the gap, and ends flush with the last: ${attributes}`, async () => {
      const { pager, items, changes } = await carouselOf(6, `${attributes} pages-per-view="2.5"`, style);
      expect(edges(pager)).to.eql([
        [0, 180],
        [200, 380],
        [400, 580],
      ]);
      await drag(pager, offset(pager, 60 * dx, 60 * dy), QUICK);
      await viewOf(pager, 'bcd');
      await drag(offset(pager, -200 * dx, -200 * dy), offset(pager, 200 * dx, 200 * dy), QUICK);
      await viewOf(pager, 'def');
      await wheel(pager, { deltaX: -240 * dx, deltaY: -240 * dy });
      await until(() => pager.currentIndex === 4);
      await viewOf(pager, 'def');
      expect(edges(pager)).to.eql([
        [-100, 80],
        [100, 280],
        [300, 480],
      ]);
      pager.previous();
      await until(() => edges(pager)[0][0] === 0);
      expect([changes, pager.currentIndex, flawInView(pager, items, 20)]).to.eql([[1, 3, 4], 3, undefined]);
    });

    it(`moves by pages-per-move under a finger: ${attributes}`, async function () {
      skipUnless(this, 'touch');
      const { pager, changes } = await carouselOf(9, `${attributes} pages-per-view="2" pages-per-move="2"`, style);
      await swipe(offset(pager, -170 * dx, -170 * dy), offset(pager, 170 * dx, 170 * dy));
      await viewOf(pager, 'cd');
      expect(changes).to.eql([2]);
    });
  }

  it('has arrows, dots and keys that agree with the view and the step', async () => {
    const { pager } = await carouselOf(10, 'controls pages-per-view="3" pages-per-move="3"');
    for (const [turn, view, expected] of [
      [() => {}, 'abc', 'X... true false'],
      [() => click(part(pager, 'next')), 'def', '.X.. false false'],
      [() => press('ArrowRight'), 'ghi', '..X. false false'],
      [() => pager.next(), 'hij', '...X false true'],
      [() => click(part(pager, 'previous')), 'ghi', '..X. false false'],
      [() => click(parts(pager, 'dot')[1]), 'def', '.X.. false false'],
      [() => press('End'), 'hij', '...X false true'],
      [() => (pager.pagesPerMove = 1), 'hij', '.......X false true'],
      [() => (pager.pagesPerView = 12), 'abcdefghij', 'X true true'],
    ] as any) {
      await turn();
      await viewOf(pager, view);
      expect([dots(pager), ...parts(pager, 'arrow').map(({ ariaDisabled }) => ariaDisabled)].join(' ')).to.equal(
        expected,
      );
    }
    await expectAccessible(pager);
  });

  it('keeps a current page that cannot come to the start of the view, and gives each a tab', async () => {
    const { pager, items, changes } = await carouselOf(5, 'pages-per-view="3" current-index="4"', '', {
      pageTitles: String,
    });
    await viewOf(pager, 'cde');
    part(pager, 'current-tab').focus();
    await press('ArrowLeft');
    await viewOf(pager, 'cde');
    items.push('f');
    await viewOf(pager, 'def');
    expect([pager.currentItem, changes]).to.eql(['d', [3]]);
  });

  it('lets a page that is partly in view be clicked where it is, and brings it in for the keyboard', async () => {
    const { pager } = await carouselOf(5, 'pages-per-view="2.5"');
    const clicks = record(pager, 'click', ({ target }) => target.textContent);
    await viewOf(pager, 'abc');
    await click(pager.querySelector('[data-item=c] a'));
    await viewOf(pager, 'abc');
    expect([clicks, pager.currentIndex]).to.eql([['c'], 0]);
    pager.focus();
    await press('Tab', 'Tab', 'Tab');
    await viewOf(pager, 'bcd');
    expect(document.activeElement.textContent).to.equal('c');
    await press('Tab', 'Tab');
    await viewOf(pager, 'cde');
    expect([document.activeElement.textContent, edges(pager).at(-1)[1]]).to.eql(['e', 600]);
  });

  it('takes its numbers and its gap from CSS, when they change', async () => {
    const root = stage(`
      <style>@container (width > 500px) { .shelf { --bind-pages-per-view: calc(1 + 2); --bind-pages-per-move: 2 } }</style>
      <div style="container-type: inline-size; width: 400px">
        <bind-pager class="shelf" items='["a", "b", "c", "d", "e", "f"]' current-index="1" style="width: 300px">${CARD}</bind-pager>
      </div>`);
    const pager = root.querySelector('bind-pager');
    await pager.updateComplete;
    await viewOf(pager, 'b');
    root.querySelector('div').style.width = '600px';
    await viewOf(pager, 'bcd');
    pager.style.gap = '15px';
    await until(() => String(edges(pager)) === '0,90,105,195,210,300');
    pager.style.gap = '10%';
    await until(() => String(edges(pager)) === '0,80,110,190,220,300');
    pager.pagesPerView = 2;
    pager.next();
    await viewOf(pager, 'def');
    root.querySelector('div').style.width = '400px';
    await viewOf(pager, 'de');
  });

  it('does not pass its number to a pager inside a page', async () => {
    const pager = await mount(
      `<bind-pager items="[1, 2]" style="width: 600px; --bind-pages-per-view: 2"><template slot="item"><bind-pager items='["a", "b"]'>${CARD}</bind-pager></template></bind-pager>`,
    );
    await until(() => String(edges(pager.querySelector('bind-pager'))) === '0,300');
  });

  it('reports numbers that make no sense, and shows one page', async () => {
    const errors = captureErrors();
    const { pager } = await carouselOf(3, 'pages-per-view="auto" pages-per-move="0" autoplay="3s"');
    await viewOf(pager, 'a');
    expect(errors.map(({ message }) => message)).to.eql([
      'Expected a number from 1 to 50, but got NaN in pages-per-view (<bind-pager>).',
      'Expected a number from 1 to 50, but got 0 in pages-per-move (<bind-pager>).',
      'Expected milliseconds, such as 3000, but got NaN in autoplay (<bind-pager>).',
    ]);
  });
});

describe('page-distance', () => {
  const distances = (pager) =>
    [...pager.querySelectorAll('div')].map((page) => page.style.getPropertyValue('--bind-page-distance'));

  for (const [dir, dx] of [
    ['ltr', -150],
    ['rtl', 150],
  ] as const) {
    it(`tells each page how far it is from the start of the view: ${dir}`, async () => {
      const { pager } = await carouselOf(5, `page-distance current-index="2" dir="${dir}"`);
      expect(distances(pager)).to.eql(['-1', '0', '1']);
      await drag(pager, offset(pager, dx, 0), {
        beforeRelease: () => until(() => String(distances(pager)) === '-1.25,-0.25,0.75'),
      });
      await until(() => pager.currentIndex === 3 && String(distances(pager)) === '-1,0,1');
      pager.pageDistance = false;
      await pager.updateComplete;
      expect(distances(pager)).to.eql(['', '', '']);
    });
  }

  it('is not written unless it is asked for: a drag touches no page', async () => {
    const { pager } = await carouselOf(5);
    let writes = 0;
    const observer = new MutationObserver((records) => (writes += records.length));
    await drag(pager, offset(pager, -20, 0), {
      beforeRelease: async () => {
        observer.observe(pager, { attributes: true, subtree: true });
        for (let i = 0; i < 5; i++) {
          part(pager, 'pages').scrollLeft += 10;
          await frames(1);
        }
        observer.disconnect();
      },
    });
    expect(writes).to.equal(0);
  });
});

describe('no-swipe', () => {
  it('ignores the mouse and the wheel, and turns by its arrows', async () => {
    const { pager, changes } = await carouselOf(3, 'no-swipe controls');
    await drag(pager, offset(pager, -250, 0), QUICK);
    await wheel(pager, { deltaX: 480 });
    await frames(10);
    expect([edges(pager), changes]).to.eql([[[0, 600]], []]);
    await click(part(pager, 'next'));
    await viewOf(pager, 'b');
    pager.noSwipe = false;
    await drag(offset(pager, 0, -20), offset(pager, -250, -20), QUICK);
    await viewOf(pager, 'c');
  });

  it('ignores a finger', async function () {
    skipUnless(this, 'touch');
    const { pager } = await carouselOf(3, 'no-swipe');
    let held;
    await swipe(offset(pager, 250, 0), offset(pager, -250, 0), { beforeRelease: () => (held = edges(pager)) });
    expect(held).to.eql([[0, 600]]);
  });
});
