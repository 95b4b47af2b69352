import { expect } from '@open-wc/testing';
import { ObservableList, PagedList } from 'bind-elements';
import { arrivalFor, arrive } from '../../support/arrivals.js';
import { drag, hover, offset, press } from '../../support/index.js';
import { frames, range, stage } from '../../support/mount.js';
import { seeded, SEEDS } from '../../support/seeded.js';
import { CARD, expectToStay, flawInView, pagesInView, part, parts, restWhere, LONG_PAUSE } from './support.js';

const ROUNDS = 3;
const STEPS = 14;
/**
 * The pagers that share a page, and the least size of each, to which `resize` adds up to 150 by 80 px. The vertical one
 * has room for the controls and the most pages per view with the widest gap, since a card does not shrink below 80 px.
 */
const PAGERS = [
  { attributes: '', left: 0, top: 0, width: 300, height: 180 },
  { attributes: 'dir="rtl"', left: 0, top: 280, width: 300, height: 180 },
  { attributes: 'orientation="vertical"', left: 460, top: 0, width: 150, height: 490 },
];
/** What a pager begins with, so that each is also set late. */
const SHAPES = ['loop', '', 'loop pages-per-view="2.5" pages-per-move="2"', 'pages-per-view="2" pages-per-move="3"'];

function actionsFor({ pager, items, width, height }, random) {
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
      await hover({ x: 790, y: 590 });
    },
    perView: () => (pager.pagesPerView = pick(null, 1.2, 2, 2.5, 3, 4.7)),
    perViewByCss: () => pager.style.setProperty('--bind-pages-per-view', pick('', '', '1', '3.3')),
    perMove: () => (pager.pagesPerMove = pick(null, 2, 3)),
    gap: () => (pager.style.gap = pick('0px', '8px', '12.5px')),
    loop: () => (pager.loop = !!random(3)),
    limit: () => (pager.offscreenLimit = random(3)),
    resize: () =>
      Object.assign(pager.style, { width: `${width + random(150)}.3px`, height: `${height + random(80)}px` }),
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

/** Puts a pager in the page, and gives it its items and its attributes in the order of this arrival. */
async function addPager({ attributes, left, top, width, height }, arrival, random) {
  const items = new ObservableList(range([4, 7, 30][random(3)], (i) => `i${i}`));
  const index = random(4);
  const pager: any = stage(
    `<bind-pager controls page-distance current-index="${index}" ${SHAPES[random(SHAPES.length)]} ${attributes}
      style="position: absolute; left: ${left}px; top: ${top}px; width: ${width}px; height: ${height}px">${CARD}</bind-pager>`,
  ).firstElementChild;
  const root = pager.parentNode;
  await arrive(arrival, { element: pager, items, library: { PagedList } });
  // An index is clamped to the first items that come, and is spent when the list is emptied.
  const keepsIndex = !['items pushed', 'emptied and refilled', 'items in pages'].includes(arrival);
  if (keepsIndex) expect(pager.currentIndex, arrival).to.equal(index);
  // An arrival may have put a twin beside it, which has the same list.
  return { pager, items, width, height, viewers: [...root.querySelectorAll('bind-pager')], history: [arrival] };
}

describe('carousels under random use', function () {
  this.timeout(120_000);

  for (let seed = 1; seed <= SEEDS; seed++) {
    for (let round = 0; round < ROUNDS; round++) {
      const arrivals = PAGERS.map((_, i) => arrivalFor(seed + round * PAGERS.length + i));

      it(`come to rest on their models (seed ${seed}: ${arrivals.join('; ')})`, async () => {
        const random = seeded(seed * 7919 + round);
        const subjects = await Promise.all(PAGERS.map((place, i) => addPager(place, arrivals[i], random)));
        const actions = subjects.map((subject) => Object.entries<() => unknown>(actionsFor(subject, random)));
        const everyPager = subjects.flatMap(({ viewers }) => viewers);

        async function expectRestOnModels(step) {
          try {
            await restWhere(everyPager, () => {
              for (const { viewers, items } of subjects) for (const pager of viewers) check(pager, items);
            });
            if (step === STEPS) await expectToStay(everyPager, LONG_PAUSE);
          } catch (error) {
            const histories = subjects.map(({ history }) => history.slice(-12).join(' '));
            error.message += `\nat step ${step}, after\n${histories.join('\n')}`;
            throw error;
          }
        }

        await expectRestOnModels(0);
        for (let step = 1; step <= STEPS; step++) {
          for (const i of subjects.keys()) {
            for (let count = 1 + random(3); count > 0; count--) {
              const [name, action] = actions[i][random(actions[i].length)];
              subjects[i].history.push(name);
              await action();
            }
            subjects[i].history.push('|');
          }
          await expectRestOnModels(step);
        }
      });
    }
  }
});
