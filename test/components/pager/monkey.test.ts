import { expect } from '@open-wc/testing';
import { drag, hover, offset, press, until } from '../../support/index.js';
import { frames, range } from '../../support/mount.js';
import { seeded, SEEDS } from '../../support/seeded.js';
import { carouselOf, flawInView, pagesInView, part, parts } from './support.js';

const STEPS = 40;
/** Room for the controls and the most pages per view with the widest gap, since a card does not shrink below 80 px. */
const HEIGHT = 490;

function actionsFor(pager, items, random) {
  let made = 0;
  const make = (count) => range(count, () => `n${made++}`);
  const pick = (...values) => values[random(values.length)];
  const parent = pager.parentNode;
  const changes = {
    insert: () => items.insertAll(random(items.length + 1), make(pick(1, 1, 2, 300))),
    remove: () => items.splice(random(items.length), pick(1, 1, 2, 300)),
    move: () => items.length && items.move(random(items.length), random(items.length)),
    replace: () => items.replaceAll(make(random(5))),
  };
  return {
    ...changes,
    next: () => pager.next(),
    previous: () => pager.previous(),
    go: () => (pager.currentIndex = pick(0, random(items.length + 1), 999)),
    dot: () => pick(...parts(pager, 'dot'))?.click(),
    key: () => (pager.focus(), press(pick('PageUp', 'PageDown', 'Home', 'End'))),
    scroll: () => part(pager, 'pages').scrollBy(random(600) - 300, random(600) - 300),
    async drag() {
      await frames(1);
      const from = part(pager, 'pages');
      const by = random(80) - 40;
      const to = pager.orientation ? offset(from, 0, by) : offset(from, 2 * by, 0);
      await drag(from, to, { steps: 2, beforeRelease: pick(...Object.values(changes), undefined, undefined) });
      await hover({ x: 780, y: 580 });
    },
    perView: () => (pager.pagesPerView = pick(null, 1.2, 2, 2.5, 3, 4.7)),
    perViewByCss: () => pager.style.setProperty('--bind-pages-per-view', pick('', '', '1', '3.3')),
    perMove: () => (pager.pagesPerMove = pick(null, 2, 3)),
    gap: () => (pager.style.gap = pick('0px', '8px', '12.5px')),
    loop: () => (pager.loop = !!random(3)),
    limit: () => (pager.offscreenLimit = random(3)),
    resize: () =>
      Object.assign(pager.style, { width: `${300 + random(300)}.3px`, height: `${HEIGHT + random(100)}px` }),
    async autoplay() {
      pager.autoplay = 10;
      await frames(4);
      pager.autoplay = null;
    },
    async hide() {
      pager.hidden = true;
      await frames(random(3));
      pick(...Object.values(changes))();
      pager.hidden = false;
    },
    async detach() {
      pager.remove();
      await frames(random(2));
      pick(...Object.values(changes))();
      parent.prepend(pager);
    },
  };
}

/** What must hold once the pager has come to rest. */
function check(pager, items) {
  const seen = pagesInView(pager);
  expect(pager.currentItem).to.equal(items.at(pager.currentIndex) ?? null);
  if (items.length === 0) return expect(pager.querySelectorAll('div')).to.have.length(0);
  expect(flawInView(pager, items, parseFloat(pager.style.gap) || 0)).to.equal(undefined);
  const current = seen.find(({ page }) => page.tabIndex === 0);
  expect(current?.page.dataset.item, 'the current page in view').to.equal(pager.currentItem);
  const atEnd = part(pager, 'next').ariaDisabled === 'true';
  if (!atEnd) expect(current.start, 'the start of the current page').to.be.closeTo(0, 1.5);
  else expect([seen.at(-1).page.dataset.item, pager.loop && items.length > 1]).to.eql([items.at(-1), false]);
  const usable = pager.querySelectorAll('div:not([inert])');
  expect([usable.length, seen.filter(({ page }) => page.inert).length]).to.eql([seen.length, 0]);
  const stride = seen[0].end - seen[0].start + (parseFloat(pager.style.gap) || 0);
  for (const { page, start } of seen) {
    expect(Number(page.style.getPropertyValue('--bind-page-distance')) * stride).to.be.closeTo(start, 2);
  }
  expect(pager.querySelectorAll('div').length).to.be.at.most(seen.length + 5);
}

describe('a carousel under random use', function () {
  this.timeout(120_000);

  for (let seed = 1; seed <= SEEDS; seed++) {
    for (const attributes of ['', 'dir="rtl"', 'orientation="vertical"']) {
      it(`shows its model: ${attributes} (seed ${seed})`, async () => {
        const random = seeded(seed * 7919 + attributes.length);
        const { pager, items } = await carouselOf(
          4,
          `loop controls page-distance ${attributes}`,
          `height: ${HEIGHT}px`,
        );
        const actions = Object.entries<() => unknown>(actionsFor(pager, items, random));
        const history = [];
        for (let step = 0; step < STEPS; step++) {
          for (let count = 1 + random(3); count > 0; count--) {
            const [name, action] = actions[random(actions.length)];
            history.push(name);
            await action();
          }
          history.push('|');
          await frames();
          let failure;
          const holds = () => {
            try {
              check(pager, items);
              return true;
            } catch (error) {
              failure = error;
              return false;
            }
          };
          await until(holds).catch(() => {
            throw new Error(`${failure.message}\nat step ${step}, after ${history.slice(-12).join(' ')}`);
          });
        }
      });
    }
  }
});
