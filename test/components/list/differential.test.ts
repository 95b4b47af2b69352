// The same rows, CSS and actions on a list with a layout and on one without must show the same rows at the same places.
import { expect } from '@open-wc/testing';
import { observable, ObservableList, PagedList } from 'bind-elements';
import { arrivalFor, arrive } from '../../support/arrivals.js';
import { click, drag, engine, press, type, wheel } from '../../support/index.js';
import { frames, range, stage } from '../../support/mount.js';
import { seeded, SEEDS } from '../../support/seeded.js';
import { settled } from './geometry.js';

const STEPS = 9;

const list = (style = '') => `<bind-list style="${style}"><template>
  <div class="row" data-id="@{item.id}" style="height: @{item.size}px"><span>row @{item.id}</span> <input value="@={item.note}"></div>
</template></bind-list>`;

/** Each is the document of a frame, so that both lists have a page of their own. `.scroller` scrolls, or else the page. */
const SURROUNDINGS = {
  'a box': list('height: 280px').replace('<bind-list', '<bind-list class="scroller"'),
  'the page': `<h1>Title</h1>${list()}<footer style="height: 120px"></footer>`,
  'a flex shell': `<body style="display: flex; flex-direction: column; height: 100vh"><header style="height: 40px; flex: none"></header>${list('flex: 1').replace('<bind-list', '<bind-list class="scroller"')}`,
  'a grid shell': `<body style="display: grid; grid-template: 40px minmax(0, 1fr) / 60px 1fr; height: 100vh"><main class="scroller" style="grid-area: 2 / 2; overflow: auto"><h1>Title</h1>${list()}</main>`,
  'a shadow root': `<div><template shadowrootmode="open"><main class="scroller" style="height: 280px; overflow: auto"><slot></slot></main></template>${list()}</div>`,
  'a dialog': `<dialog class="scroller" style="width: 280px">${list()}</dialog><script>document.querySelector('dialog').showModal()</script>`,
  'a sticky bar with smooth scrolling': `<style>html { scroll-padding-top: 50px; scroll-behavior: smooth }</style><nav style="position: sticky; top: 0; z-index: 1; height: 50px"></nav>${list()}`,
  'a page with another list above': `${list().replace('<bind-list', '<bind-list data-other')}<h1>Title</h1>${list()}`,
  'a box that snaps': `<style>.row { scroll-snap-align: start }</style>${list('height: 280px; scroll-snap-type: y mandatory').replace('<bind-list', '<bind-list class="scroller"')}`,
};

/** Plays one seed, and returns what was to be seen after each step. */
async function play(surrounding, seed, layout) {
  const random = seeded(seed);
  let nextId = 0;
  const make = (count) => range(count, () => observable({ id: nextId++, size: 30 + random(60), note: '' }));
  const items = new ObservableList(make(400));
  const frame = stage('<iframe style="position: fixed; inset: 0; width: 400px; height: 320px; border: 0"></iframe>')
    .firstChild as any;
  frame.srcdoc = `<!doctype html><style>body { margin: 0 } h1 { margin: 0; height: 70px } input { width: 40px }</style>${surrounding}`;
  await new Promise((resolve) => (frame.onload = resolve));
  const page = frame.contentDocument;
  // The frame has not loaded the elements, so the list is made here.
  const marker = page.querySelector('bind-list:not([data-other])');
  const element: any = document.importNode(marker, true);
  if (layout) element.setAttribute('layout', layout);
  marker.replaceWith(element);
  const other = page.querySelector('[data-other]');
  const otherItems = new ObservableList(other ? make(100) : []);
  other?.replaceWith(Object.assign(document.importNode(other, true), { layout, items: otherItems }));
  await arrive(arrivalFor(seed), { element, items, library: { PagedList } });
  const scroller =
    page.querySelector('.scroller') ?? page.querySelector('div')?.shadowRoot?.firstChild ?? page.scrollingElement;
  if (other) await element.scrollToIndex(200);
  await settled(scroller);

  const view = () => (scroller === page.scrollingElement ? { top: 0, bottom: 320 } : scroller.getBoundingClientRect());
  const rows = () =>
    [...element.querySelectorAll('.row')]
      .map((row) => ({ row, id: Number(row.dataset.id), ...row.getBoundingClientRect().toJSON() }))
      .filter(({ top, bottom }) => bottom > view().top + 4 && top < view().bottom - 4);
  /** A row whose start is well inside the view. There always is one. */
  const inner = () => rows().find(({ top }) => top > view().top + 55);
  const indexOf = ({ id }) => items.findIndex((item) => item.id === id);
  const textOf = ({ left, top }, dx) => ({ x: left + dx, y: top + 10 });
  const snaps = surrounding.includes('snap');
  // The rows of the other list are not compared, so the view stays away from them.
  const keys = ['PageDown', 'PageUp', 'ArrowDown', 'End', other ? 'ArrowUp' : 'Home'];
  const actions = [
    function turnWheel() {
      return wheel(textOf(inner(), 150), { deltaY: [-240, -120, 120, 360][random(4)] });
    },
    async function pressKey() {
      await click(textOf(inner(), 150));
      await press(keys[random(5)]);
    },
    function scrollBy() {
      scroller.scrollBy({ top: random(1600) - 700, behavior: random(2) ? 'smooth' : 'instant' });
    },
    function scrollToIndex() {
      return element.scrollToIndex(other ? 150 + random(250) : random(400), {
        align: snaps ? 'start' : ['start', 'center', 'end'][random(3)],
      });
    },
    function selectText() {
      page.getSelection().removeAllRanges();
      return drag(textOf(inner(), 1), textOf({ ...inner(), top: inner().bottom }, 30), { steps: 2 });
    },
    async function edit() {
      await click(inner().row.querySelector('input'));
      await type('ab');
      page.activeElement.blur();
    },
    function changeInView() {
      items.splice(indexOf(inner()) + 1, random(3), ...make(random(3)));
    },
    function resizeInView() {
      items.at(indexOf(inner())).size = 30 + random(60);
    },
    // A plain list holds its place through these only where the browser has scroll anchoring.
    engine !== 'webkit' &&
      function changeAbove() {
        const first = indexOf(rows()[0]);
        if (first < 6) return;
        items.at(first - 1).size = 30 + random(60);
        items.splice(random(first - 5), random(3), ...make(random(4)));
        if (other) otherItems.push(...make(3));
      },
  ].filter(Boolean) as any[];

  const seen = [];
  for (let step = 0; step < STEPS; step++) {
    const action = actions[random(actions.length)];
    await action();
    await frames();
    await settled(scroller);
    seen.push({
      after: [...seen.map(({ name }) => name), action.name].join(' '),
      name: action.name,
      rows: rows().map(({ id, top, row }) => ({ id, top, note: row.querySelector('input').value })),
      selected: action.name === 'selectText' ? page.getSelection().toString().split(/\s+/).filter(Boolean) : [],
    });
  }
  frame.remove();
  return seen;
}

describe('with and without a layout', function () {
  this.timeout(120_000);

  for (let round = 0; round < SEEDS; round++) {
    Object.entries(SURROUNDINGS).forEach(([name, surrounding], i) => {
      const seed = 100 * round + i;
      it(`a list shows the same in ${name} (seed ${seed}, ${arrivalFor(seed)})`, async function () {
        if (engine === 'webkit' && surrounding.includes('snap')) {
          this.test.title += ' (WebKit chooses among the snap points that exist, and at times another)';
          this.skip();
        }
        const plain = await play(surrounding, seed, null);
        const virtual = await play(surrounding, seed, 'linear');
        plain.forEach((expected, step) => {
          const { rows, selected, after } = virtual[step];
          const byId = new Map(rows.map((row) => [row.id, row]));
          // A row at the very edge may be just in view in one, and just out of it in the other.
          expect(Math.abs(rows.length - expected.rows.length), after).to.be.at.most(1);
          for (const { id, top, note } of expected.rows.slice(1, -1)) {
            const row: any = byId.get(id) ?? expect.fail(`Row ${id} is not among ${[...byId.keys()]} after ${after}`);
            expect(row.top, `row ${id} after ${after}`).to.be.closeTo(top, 2);
            expect(row.note, after).to.equal(note);
          }
          expect(selected, after).to.eql(expected.selected);
        });
      });
    });
  }
});
