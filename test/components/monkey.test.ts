import { expect } from '@open-wc/testing';
import { ItemBinding, observable, ObservableList, PagedList } from 'bind-elements';
import { arrivalFor, arrive } from '../support/arrivals.js';
import { editText, textNodes } from '../support/foreign-edits.js';
import { frames, mount, range, stage, texts } from '../support/mount.js';
import { seeded, SEEDS } from '../support/seeded.js';
import { expectNoOverlap, viewOf, visibleRows } from './list/geometry.js';

const STEPS = 60;

const row = (slot, size, attributes = '') =>
  `<template slot="${slot}" ${attributes}><p data-id="@{item.id}" style="margin: 0; ${size}: @{item.size}px">@{item.id}:@{index}</p></template>`;

async function finishAnimations(element) {
  const animations = element.getAnimations({ subtree: true });
  for (const animation of animations) animation.finish();
  if (animations.length > 0) await frames(1);
}

/** Does random things to an element and its list, and calls `check` with the model after each. */
async function monkey(seed, arrival, tag, check, extraActions = (_element, _random): any[] => []) {
  const random = seeded(seed * 7919 + tag.length);
  let nextId = 0;
  const make = (count) => range(count, () => observable({ id: nextId++, size: 15 + random(70) }));
  const size = tag.includes('horizontal') ? 'min-width' : 'min-height';
  const mark = /data-marks="(.+?)"/.exec(tag)?.[1];
  const marked = mark ? row('item', size, `${mark} when="@{item.id % 7 === 0}"`) : '';
  const items = new ObservableList(make(300));
  const element: any = stage(
    `<${tag} item-key="id" style="width: 300px; ${tag.includes('spinner') || tag.includes('data-page') ? '' : 'height: 300px'}">${marked}${row('item', size)}${row('other', size)}`,
  ).firstElementChild;
  await arrive(arrival, { element, items, library: { PagedList } });
  await finishAnimations(element);
  check(element, items);
  const parent = element.parentNode;
  const at = () => random(items.length);
  let plain = false;
  const scroller = tag.includes('data-page') ? document.scrollingElement : element;
  const actions = [
    function insert() {
      items.insertAll(random(items.length + 1), make(1 + random(random(2) ? 3 : 200)));
    },
    function remove() {
      items.splice(at(), 1 + random(random(4) ? 3 : 200));
    },
    function move() {
      if (items.length) items.move(at(), at());
    },
    function replace() {
      if (items.length) items.set(at(), make(1)[0]);
    },
    function grow() {
      if (items.length)
        items.at(Number(element.querySelector('p')?.textContent.split(':')[1] ?? 0) % items.length).size =
          15 + random(150);
    },
    function shuffle() {
      if (!random(3)) items.sort((a, b) => a.size - b.size);
    },
    function empty() {
      if (!random(4)) items.replaceAll(make(random(3) * random(100)));
    },
    function editRowText() {
      // The words stay the same, as they must for the check. A row that is reused has to replace all the pieces.
      for (const node of textNodes(element)) if (random(2)) editText(node, random);
    },
    function scroll() {
      scroller.scrollBy(random(800) - 400, random(800) - 400);
    },
    function jump() {
      scroller.scrollTo(random(scroller.scrollWidth) * (element.dir ? -1 : 1), random(scroller.scrollHeight));
    },
    function resize() {
      for (const side of element.style.height ? ['width', 'height'] : ['width'])
        element.style[side] = `${120 + random(400)}px`;
    },
    function swapItems() {
      plain = !plain;
      element.items = items;
    },
    function swapBinding() {
      element.itemBinding = [
        null,
        ItemBinding.of('item', 'other'),
        (binding, item) => binding.set('item', item.id % 2 ? 'item' : 'other'),
      ][random(3)];
    },
    async function hide() {
      element.hidden = true;
      await frames(random(3));
      actions[random(4)]();
      await frames(random(2));
      element.hidden = false;
    },
    async function detach() {
      element.remove();
      await frames(random(2));
      actions[random(4)]();
      parent.append(element);
    },
    ...extraActions(element, random),
  ];
  const history = [];
  for (let step = 0; step < STEPS; step++) {
    for (let count = 1 + random(2); count > 0; count--) {
      const action = actions[random(actions.length)];
      history.push(action.name);
      await action();
    }
    if (plain) element.items = items.toArray();
    history.push('|');
    await frames(3);
    await finishAnimations(element);
    try {
      for (const { textContent } of element.querySelectorAll('p:not([aria-hidden])')) {
        const [id, index] = textContent.split(':').map(Number);
        expect(items.at(index)?.id, `the item at ${index}`).to.equal(id);
      }
      check(element, items);
    } catch (error) {
      error.message += `\nat step ${step}, after ${history.slice(-12).join(' ')}`;
      throw error;
    }
  }
}

/** The rows in view are neighbours in the list, do not overlap, and leave no room that another row should fill. */
function checkList(list, items) {
  const rows = visibleRows(list);
  const indexes = rows.map(({ element }) => Number(element.textContent.split(':')[1]));
  expectNoOverlap(rows.filter(({ element }) => !element.hasAttribute('data-sticky')));
  // A stuck header stands for rows that are out of view.
  if (rows[0]?.element.hasAttribute('data-sticky')) indexes[0] = indexes[1] - 1 || 0;
  expect(indexes).to.eql(
    list.layout === 'staggered' || list.layout === 'grid'
      ? indexes.toSorted((a, b) => a - b)
      : range(rows.length, (i) => indexes[0] + i),
  );
  if (items.length === 0) return;
  const view = viewOf(list);
  const [near, far, size] = list.orientation
    ? ['left', 'right', view.right - view.left]
    : (['top', 'bottom', view.bottom - view.top] as any);
  const [start, end] = [Math.min(...rows.map((each) => each[near])), Math.max(...rows.map((each) => each[far]))];
  const all = [...list.querySelectorAll('p')].length === items.length;
  expect(rows.length).to.be.above(0);
  if (!all || end - start >= size || list.scrollHeight + list.scrollWidth > list.clientHeight + list.clientWidth + 2) {
    expect(start, 'room before').to.be.at.most(1);
    expect(end, 'room after').to.be.at.least(size - 1);
  }
}

const listActions = (list, random) => [
  function scrollToIndex() {
    return list.scrollToIndex(random(400), { align: ['start', 'center', 'end', 'nearest'][random(4)] });
  },
];

/** Text in every kind of place: alone, beside elements, and at the ends of a view, a condition and a row. */
async function textMonkey(seed) {
  const random = seeded(seed);
  const model = observable({ word: 'w', count: 1, items: new ObservableList(['a', 'b']) });
  const view = await mount(
    `<bind-view><template>@{word}<p>@{count}</p><p><template when="@{count}"><i>@{count}</i> new</template>@{word}<button>Send</button></p><div items="@{items}">@{count}<template>@{item}<template when="@{count > 1}">@{index}</template>,</template>and</div>end @{word}</template></bind-view>`,
    { variables: model },
  );
  const button = view.querySelector('button');
  const { items } = model;
  const actions = [
    () => (model.word = ['', 'one', 'two words'][random(3)]),
    () => (model.count = random(3)),
    () => items.splice(random(items.length + 1), 0, `item${random(100)}`),
    () => items.splice(random(items.length + 1), 1),
    () => items.length && items.move(random(items.length), random(items.length)),
    () => textNodes(view).forEach((node) => random(2) && editText(node, random)),
    () => view.normalize(),
  ];
  for (let step = 0; step < 10 * STEPS; step++) {
    actions[random(actions.length)]();
    await view.updateComplete;
    const { word, count } = model;
    const rows = items.map((item, index) => `${item}${count > 1 ? index : ''},`).join('');
    expect(view.textContent, `step ${step}`).to.equal(
      `${word}${count}${count ? `${count} new` : ''}${word}Send${count}${rows}andend ${word}`,
    );
    expect(view.contains(button)).to.equal(true);
  }
}

describe('under random use', function () {
  this.timeout(120_000);

  for (let seed = 1; seed <= SEEDS; seed++) {
    for (const [i, attributes] of [
      '',
      'stick-to-end animated',
      'layout="linear"',
      'layout="linear" data-page',
      'layout="linear" reverse selection="multiple"',
      'layout="linear" stick-to-end animated',
      'layout="linear" orientation="horizontal" dir="rtl"',
      'layout="grid" min-column-width="100"',
      'layout="staggered" span-count="3"',
      'layout="grid" data-marks="full-span"',
      'layout="staggered" data-marks="full-span"',
      'layout="linear" data-marks="sticky"',
    ].entries()) {
      const arrival = arrivalFor(seed + i);
      it(`<bind-list ${attributes}> shows its model (seed ${seed}, ${arrival})`, () =>
        monkey(seed, arrival, `bind-list ${attributes}`, checkList, listActions));
    }

    it(`a template whose text nodes others edit keeps its neighbours and follows its model (seed ${seed})`, () =>
      textMonkey(seed));

    it(`<bind-pager> shows its current item (seed ${seed}, ${arrivalFor(seed)})`, () =>
      monkey(
        seed,
        arrivalFor(seed),
        'bind-pager controls',
        (pager, items) => {
          const pages = pager.querySelectorAll('p:not([inert])');
          expect([pages.length, pager.currentItem]).to.eql(
            items.length ? [1, items.at(pager.currentIndex)] : [0, null],
          );
          if (items.length)
            expect(pages[0].getBoundingClientRect().x).to.be.closeTo(pager.getBoundingClientRect().x, 1);
        },
        (pager, random) => [
          function go() {
            pager.currentIndex = random(400);
          },
        ],
      ));

    it(`<bind-spinner> shows its choice and options (seed ${seed}, ${arrivalFor(seed)})`, () =>
      monkey(
        seed,
        arrivalFor(seed),
        'bind-spinner',
        (spinner, items) => {
          const { selectedIndex } = spinner;
          const matched = selectedIndex >= 0 && items.length > 0;
          expect(texts(spinner, '[slot=face]')).to.eql(matched ? [`${spinner.value}:${selectedIndex}`] : []);
          const options = [...spinner.querySelectorAll('[role=option]')].map((option) => ({
            ...option.getBoundingClientRect().toJSON(),
            id: option.textContent,
          }));
          expect(options.length > 0).to.equal(!!spinner.open && items.length > 0);
          const { top, bottom } = spinner.shadowRoot.querySelector('[popover]').getBoundingClientRect();
          expectNoOverlap(options.filter((option) => option.bottom > top && option.top < bottom));
        },
        (spinner, random) => [
          function choose() {
            spinner.selectedIndex = random(400);
          },
          function open() {
            spinner.open = true;
          },
          function toggle() {
            spinner.open = !spinner.open;
          },
        ],
      ));
  }
});
