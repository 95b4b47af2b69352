import { expect } from '@open-wc/testing';
import { click, drag, hover, offset, press, skipUnless, swipe, until, wheel } from '../../support/index.js';
import { frames, range } from '../../support/mount.js';
import { carouselOf, dots, expectToStay, pagesInView, part, parts, restWhere, viewOf, QUICK } from './support.js';

const currentDot = (pager) => dots(pager).indexOf('X');
/** The pages that the view is heading for, which can be used from the start of a turn. */
const usable = (pager) =>
  [...pager.querySelectorAll('div:not([inert])')]
    .map((page) => page.dataset.item)
    .sort()
    .join('');

/** Presses each dot to learn what it means, and then holds both arrows to that, from end to end and beyond. */
function expectArrowsToFollowDots(pager, where) {
  const place = () => [currentDot(pager), pager.currentIndex, usable(pager)];
  // The first dot is pressed last, to start from there.
  const meanings = parts(pager, 'dot')
    .map((dot, number) => [dot, number])
    .reverse()
    .flatMap(([dot, number]) => {
      dot.click();
      return currentDot(pager) === number ? [place()] : [];
    })
    .reverse();
  const { length } = meanings;
  let at = 0;
  for (const [arrow, direction] of [
    ['next', 1],
    ['previous', -1],
  ] as const) {
    for (let presses = 0; presses <= length; presses++) {
      part(pager, arrow).click();
      at = pager.loop ? (at + direction + length) % length : Math.max(0, Math.min(at + direction, length - 1));
      expect(place(), `${where}, ${arrow}`).to.eql(meanings[at]);
    }
  }
  return meanings;
}

describe('the dots of <bind-pager>', () => {
  for (const loop of ['loop', '']) {
    it(`move by one for each arrow, and always mean the same pages: ${loop}`, async () => {
      const { pager } = await carouselOf(0, `controls ${loop}`);
      for (const count of [2, 3, 5, 6, 7]) {
        for (const pagesPerView of [1, 2.5, 3]) {
          for (const pagesPerMove of [1, 2, 3]) {
            await Object.assign(pager, { items: [...'abcdefg'.slice(0, count)], pagesPerView, pagesPerMove })
              .updateComplete;
            const where = `${count} items, ${pagesPerView} in view, ${pagesPerMove} a move`;
            const meanings = expectArrowsToFollowDots(pager, where);
            expect(meanings, where).to.have.length(parts(pager, 'dot').length);
            const reached = new Set(meanings.flatMap(([, , pages]) => [...pages]));
            if (pagesPerMove <= pagesPerView) expect(reached.size, where).to.equal(count);
            if (count > pagesPerView) expect(meanings.length, where).to.be.above(1);
          }
        }
      }
    });

    it(`lead to their first enabled page, and are passed by if they have none: ${loop}`, async () => {
      const { pager } = await carouselOf(7, `controls pages-per-view="2" pages-per-move="2" ${loop}`);
      for (const [disabled, expected] of [
        ['c', loop ? [0, 3, 4, 6] : [0, 3, 4, 5]],
        ['cd', loop ? [0, 4, 6] : [0, 4, 5]],
        ['aef', [1, 2, 6]],
        ['abg', loop ? [2, 4] : [2, 4, 5]],
      ] as const) {
        await Object.assign(pager, { currentIndex: 3, itemEnabled: (item) => !disabled.includes(item) }).updateComplete;
        const meanings = expectArrowsToFollowDots(pager, `without ${disabled}`);
        expect(meanings.map(([, index]) => index)).to.eql(expected);
      }
    });

    it(`are rejoined from a page between two, with no page skipped: ${loop}`, async () => {
      const { pager } = await carouselOf(12, `controls pages-per-view="3" pages-per-move="3" ${loop}`);
      const seen = ['next', 'previous'].map((arrow) => {
        pager.currentIndex = 4;
        pager[arrow]();
        return [pager.currentIndex, dots(pager)];
      });
      expect(seen).to.eql([
        [6, '..X.'],
        [3, '.X..'],
      ]);
    });
  }

  const TWO_BY_TWO = 'controls pages-per-view="2" pages-per-move="2"';
  const turns = {
    keys: (pager, direction) => (pager.focus(), press(direction > 0 ? 'ArrowRight' : 'PageUp')),
    mouse: (pager, direction) => drag(offset(pager, 0, -20), offset(pager, -100 * direction, -20), QUICK),
    wheel: (pager, direction) => wheel(offset(pager, 0, -20), { deltaX: 170 * direction }),
    touch: (pager, direction) =>
      swipe(offset(pager, 90 * direction, -20), offset(pager, -90 * direction, -20), {
        beforeRelease: () => frames(8),
      }),
  };

  for (const [name, turn] of Object.entries(turns)) {
    for (const [attributes, ...steps] of [
      ['loop current-index="4"', [1, 'ab', 'X..'], [-1, 'ea', '..X'], [-1, 'cd', '.X.']],
      ['current-index="3"', [-1, 'cd', '.X.'], [-1, 'ab', 'X..']],
    ] as any) {
      it(`follow the ${name} over the short move: ${attributes}`, async function () {
        if (name === 'touch') skipUnless(this, 'touch');
        const { pager } = await carouselOf(5, `${TWO_BY_TWO} ${attributes}`, 'width: 260px');
        for (const [direction, view, expected] of steps) {
          await turn(pager, direction);
          await viewOf(pager, view);
          expect(dots(pager)).to.equal(expected);
        }
      });
    }
  }

  it('follow autoplay, lap after lap', async () => {
    await hover({ x: 700, y: 500 });
    const { changes } = await carouselOf(5, `loop autoplay="10" ${TWO_BY_TWO}`);
    await until(() => changes.length >= 7);
    expect(changes.slice(0, 7)).to.eql([2, 4, 0, 2, 4, 0, 2]);
  });

  it('are where End and the Tab key lead in a loop', async () => {
    const { pager } = await carouselOf(6, 'loop controls pages-per-view="2.5" pages-per-move="2"');
    pager.focus();
    await press('End');
    expect([pager.currentIndex, dots(pager)]).to.eql([4, '..X']);
    await press('Home', 'Tab', 'Tab', 'Tab');
    expect([pager.currentIndex, dots(pager), document.activeElement.textContent]).to.eql([2, '.X.', 'c']);
  });

  it('are reached by a wheel that is turned while the pages glide from a drag', async () => {
    const { pager } = await carouselOf(9, 'controls');
    await drag(offset(pager, 0, -20), offset(pager, -150, -20), QUICK);
    await wheel(offset(pager, 0, -20), { deltaX: 200 });
    await restWhere([pager], () => {
      const [{ page, start }] = pagesInView(pager);
      expect([page.dataset.item, Math.round(Math.abs(start))]).to.eql([pager.currentItem, 0]);
    });
    await expectToStay(pager);
  });
});

describe('the bar of <bind-pager>', () => {
  const isShown = (pager) => part(pager, 'controls').checkVisibility();

  it('is there only while there is somewhere to go', async () => {
    const { pager, items } = await carouselOf(3, 'controls pages-per-view="3"');
    const seen = [];
    for (const change of [
      () => {},
      () => items.push('d'),
      () => (pager.pagesPerView = 4),
      () => (pager.loop = true),
      () => (pager.pagesPerMove = 4),
      () => (pager.pagesPerView = 3.5),
      () => items.splice(1),
    ]) {
      change();
      await pager.updateComplete;
      seen.push(isShown(pager) ? dots(pager) : pager.offsetHeight);
    }
    expect(seen).to.eql([80, 'X.', 80, 'X...', 80, 'X.', 80]);
  });

  it('follows the CSS, and hands its focus to the current page when it goes', async () => {
    const { pager } = await carouselOf(3, 'controls');
    await click(part(pager, 'next'));
    part(pager, 'next').focus();
    pager.style.setProperty('--bind-pages-per-view', 3);
    await until(() => !isShown(pager));
    expect(document.activeElement.textContent).to.equal('b');
    pager.style.removeProperty('--bind-pages-per-view');
    await until(() => isShown(pager));
    expect(parts(pager, 'dot').map((dot) => dot.offsetWidth)).to.eql(range(3, () => 24));
  });
});
