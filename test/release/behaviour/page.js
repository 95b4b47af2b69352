// Runs in the page: puts a scenario's elements in it with one build, and gives the actions a hold on them.
import { ARRIVALS, arrive } from '../../support/arrivals.ts';
import { range } from '../../support/range.ts';
import { seeded } from '../../support/seeded.ts';
import { nextFrame } from '../../support/wait.ts';
import { observe, rowsInView, viewOf } from './observe.js';

const WORDS = ['Apple', 'Berry', 'Cedar', 'Daisy', 'Elder', 'Fern', 'Grape', 'Hazel', 'Iris', 'Juniper', 'Kale'];
const EVENTS = ['item-click', 'selection-change', 'item-move', 'page-change', 'input', 'change', 'search'];
const TAGS = 'bind-list, bind-pager, bind-spinner, bind-view';

/** Each element of the scenario, as `{ element, items, make, log }`. */
export const subjects = [];

function listen(element) {
  const log = { events: [], range: null };
  for (const type of EVENTS) {
    element.addEventListener(type, ({ item, index, from, to, query }) => {
      log.events.push([type, item?.id, index, from, to, query].filter((part) => part !== undefined).join(' '));
    });
  }
  // The ranges on the way depend on the length of a frame.
  element.addEventListener('range-change', ({ first, last }) => (log.range = [first, last]));
  return log;
}

function newModel(library, count, seed) {
  const random = seeded(seed);
  let nextId = 0;
  const make = (count) =>
    range(count, () => {
      const id = nextId++;
      return library.observable({ id, name: `${WORDS[id % WORDS.length]} ${id}`, size: 24 + 12 * random(4), note: '' });
    });
  return { items: new library.ObservableList(make(count)), make };
}

/** A list that loads `items` as the element asks for them. */
function pagedList({ PagedList }, items, paging) {
  const reply = async (from, count) => (await nextFrame(), items.toArray().slice(from, from + count));
  if (paging === 'offset') {
    const load = async ({ offset, limit }) => ({ items: await reply(offset, limit), total: items.length });
    return new PagedList({ pageSize: 20, load });
  }
  return new PagedList({
    load: async ({ cursor = 0 }) => ({ items: await reply(cursor, 150), next: cursor === 0 ? 150 : null }),
  });
}

/** Each takes a component's name and props, and gives a function that renders it with more props. */
const renderers = {
  react({ React, createRoot, reactComponents }, parent, name, props) {
    const root = createRoot(parent);
    const renderItem = ({ id, name, size }, index, selected) =>
      React.createElement('div', { 'data-id': id, style: { height: size } }, `${name} ${index} ${!!selected}`);
    return (more) => root.render(React.createElement(reactComponents[name], { ...props, ...more, renderItem }));
  },
  vue({ Vue, vueComponents }, parent, name, props) {
    const item = ({ item: { id, name, size }, index, selected }) =>
      Vue.h('div', { 'data-id': id, style: { height: `${size}px` } }, `${name} ${index} ${!!selected}`);
    return (more) => Vue.render(Vue.h(vueComponents[name], { ...props, ...more }, { item }), parent);
  },
};

async function mountComponent(library, { framework, component, props, count, seed }, isLate) {
  const parent = document.body.appendChild(document.createElement('form'));
  const model = newModel(library, count, seed);
  const render = renderers[framework](library, parent, component, props);
  render({ items: isLate ? [] : model.items });
  while (!parent.querySelector(TAGS)?.hasUpdated) await nextFrame();
  const element = parent.querySelector(TAGS);
  const log = listen(element);
  render({ items: model.items });
  return { ...model, element, log };
}

async function mountTag(library, { count, seed, paging }, element, arrival) {
  const model = newModel(library, count, seed);
  const log = listen(element);
  if (element.localName === 'bind-view') element.variables = { items: model.items };
  else if (paging) element.items = pagedList(library, model.items, paging);
  else await arrive(arrival, { element, items: model.items, library });
  return { ...model, element, log };
}

function mountTags(library, scenario) {
  // Elements that fit side by side each get an order of events of their own.
  const arrivals = scenario.arrival ? [scenario.arrival] : ARRIVALS;
  document.body.innerHTML = scenario.arrival
    ? scenario.markup
    : `<div class="cells">${`<form>${scenario.markup}</form>`.repeat(arrivals.length)}</div>`;
  const elements = [...document.querySelectorAll(TAGS)];
  return elements.map((element, i) => mountTag(library, scenario, element, arrivals[i % arrivals.length]));
}

/** Resolves to the number of elements. */
export async function mount(library, scenario) {
  const mounting = scenario.framework
    ? [false, true].map((isLate) => mountComponent(library, scenario, isLate))
    : mountTags(library, scenario);
  return subjects.push(...(await Promise.all(mounting)));
}

/** What every element shows, once nothing of that has changed for some frames, and for `quietMs`. */
export async function observeAtRest(quietMs) {
  const deadline = performance.now() + 20_000;
  let [last, since, frames] = ['', 0, 0];
  while (frames < 3 || performance.now() - since < quietMs) {
    if (performance.now() > deadline) throw new Error('The page does not come to rest.');
    await nextFrame();
    const now = JSON.stringify(subjects.map(observe));
    if (now === last && document.getAnimations().length === 0) frames++;
    else [last, since, frames] = [now, performance.now(), 0];
  }
  return JSON.parse(last);
}

/** The rows that a pointer can reach at their middle, each with that point and its item's index. */
export function targets({ element, items }) {
  const { left, top, right, bottom } = viewOf(element);
  return rowsInView(element).flatMap((row) => {
    const rect = row.getBoundingClientRect();
    const [x, y] = [Math.round(rect.x + rect.width / 2), Math.round(rect.y + rect.height / 2)];
    const isWellInside = x > left + 8 && x < right - 8 && y > top + 8 && y < bottom - 8;
    if (!isWellInside || !row.contains(document.elementFromPoint(x, y))) return [];
    return [{ x, y, index: items.toArray().findIndex(({ id }) => id === Number(row.dataset.id)) }];
  });
}
