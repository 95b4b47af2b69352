// Runs in the page: finds out which names of an element work. `globalThis.model` has the page's `PagedList`, and
// `globalThis.render` shows an element, through HTML or through a framework.
const ITEMS = ['a', 'b', 'c'];
const never = () => new Promise(() => {});
const paged = (options) => new globalThis.model.PagedList(options);

const offline = new Error('Offline');
// An element with no `error` template reports its failure to load.
addEventListener('error', (event) => event.error === offline && event.preventDefault());

/** The items that a scene or a slot can ask for by name. */
const SOURCES = {
  few: () => [...ITEMS],
  many: () => Array.from({ length: 30 }, (_, index) => `item ${index}`),
  empty: () => [],
  loading: () => paged({ load: never }),
  error: () => paged({ load: () => Promise.reject(offline) }),
  placeholder: () => paged({ pageSize: 1, load: ({ offset }) => (offset ? never() : { items: ['a'], total: 3 }) }),
};

/** Whether the condition comes to hold within some seconds. */
export async function eventually(condition) {
  const deadline = performance.now() + 10_000;
  while (!condition() && performance.now() < deadline) await new Promise(requestAnimationFrame);
  return Boolean(condition());
}

/** Those of the names that come to pass a check. */
async function passing(names, check) {
  let left = names;
  await eventually(() => (left = left.filter((name) => !check(name))).length === 0);
  return names.filter((name) => !left.includes(name));
}

const shown = () => document.querySelector('main > *');
const nodesOf = (element) => [element, ...element.querySelectorAll('*'), ...element.shadowRoot.querySelectorAll('*')];

/** Shows one element as the page's content. Each slot gets a paragraph whose class is the slot's name. */
export function renderHtml({ tag, props, slots, listeners }) {
  const content = Object.entries(slots).map(([slot, className]) =>
    slot === 'fallback'
      ? `<p slot="fallback" class="${className}">Text</p>`
      : `<template slot="${slot}"><p class="${className}">Text</p></template>`,
  );
  document.querySelector('main').innerHTML = `<${tag}>${content.join('')}</${tag}>`;
  for (const [type, listener] of Object.entries(listeners)) shown().addEventListener(type, listener);
  Object.assign(shown(), props);
}

/** Resolves to the element. `slots` maps each slot to the class of its content. */
export async function mount(tag, { props = {}, slots = { [globalThis.itemSlot]: 'item' }, listeners = {} }) {
  globalThis.render({ tag, props, slots, listeners });
  await shown().updateComplete;
  return shown();
}

/** Assigns each attribute a value that its property does not have at first. Returns those that reach the property. */
export function workingAttributes(tag, attributes) {
  const texts = { items: '[1, 2, 3]', values: '[2]', layout: 'grid', orientation: 'horizontal', selection: 'single' };
  return Object.keys(attributes).filter((name) => {
    const element = document.createElement(tag);
    if (name.endsWith('-index')) element.items = ITEMS;
    const read = () => JSON.stringify(element[attributes[name]]);
    const before = read();
    element.setAttribute(name, texts[name] ?? '2');
    return read() !== before;
  });
}

/** The members of an element, by kind. */
export function members(tag) {
  const found = { properties: [], readonlyProperties: [], methods: [] };
  for (let owner = document.createElement(tag); owner; owner = Object.getPrototypeOf(owner)) {
    for (const [name, { value, set, writable }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (typeof value === 'function') found.methods.push(name);
      if (set || writable) found.properties.push(name);
      // A read-only property may gain a setter.
      found.readonlyProperties.push(name);
    }
  }
  return found;
}

/** The slots whose content is drawn when the element is in the state for it. React's `renderItem` counts as a slot. */
export async function workingSlots(tag, slots) {
  const settings = {
    'bind-list': { layout: 'linear' },
    'bind-spinner': { open: true },
    chip: { multiple: true, values: ['a'] },
    fallback: { items: undefined },
  };
  const working = [];
  for (const slot of slots) {
    const state = slot.replace(/^render/, '').toLowerCase();
    const props = { items: (SOURCES[state] ?? SOURCES.few)(), ...(settings[state] ?? settings[tag]) };
    const element = await mount(tag, { props, slots: { [slot]: 'content' } });
    if (await eventually(() => element.querySelector('.content')?.checkVisibility())) working.push(slot);
  }
  return working;
}

/** The strings that are functions. */
const COUNTED = ['added', 'more', 'moved', 'page', 'printed', 'remove', 'removed', 'results'];
const mark = (name) => `[${name}]`;
let fired;
/** Each text that the shown element's shadow tree has had, since what is spoken may not stay. */
let spoken;

/** Shows a scene, with a mark in place of each of these strings, and a listener for each of these events. */
export async function show(tag, { items = 'few', ...settings }, { strings, events }) {
  const heard = (fired = new Set());
  const texts = (spoken = []);
  const marks = strings.map((name) => [name, COUNTED.includes(name) ? () => mark(name) : mark(name)]);
  const props = { ...settings, items: SOURCES[items](), strings: Object.fromEntries(marks) };
  const listeners = Object.fromEntries(events.map((type) => [type, () => heard.add(type)]));
  const { shadowRoot } = await mount(tag, { props, listeners });
  const observer = new MutationObserver(() => texts.push(shadowRoot.textContent));
  observer.observe(shadowRoot, { subtree: true, childList: true, characterData: true });
}

export const workingEvents = (events) => passing(events, (type) => fired.has(type));

/** The strings whose mark the shown element shows, speaks or uses as a name. */
export function workingStrings(strings) {
  const texts = () => [...spoken, ...nodesOf(shown()).flatMap((node) => [node.textContent, node.ariaLabel])];
  return passing(strings, (name) => texts().join().includes(mark(name)));
}

/** The parts of the shown element that a rule of the page reaches. */
export function workingParts(parts) {
  const { localName, shadowRoot } = shown();
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(parts.map((part) => `${localName}::part(${part}) { --reached-${part}: yes }`).join('\n'));
  document.adoptedStyleSheets = [sheet];
  const isReached = (node, part) => getComputedStyle(node).getPropertyValue(`--reached-${part}`);
  return passing(parts, (part) => [...shadowRoot.querySelectorAll('*')].some((node) => isReached(node, part)));
}

/** Whether a custom property changes how an element, or anything in it, is drawn. */
function changesLooks(element, name) {
  const drawn = [...getComputedStyle(element)].filter((each) =>
    /^(?!--).*(?:color|shadow|radius|width|height)/.test(each),
  );
  const looks = () =>
    nodesOf(element)
      .flatMap((node) => [null, '::before', '::after'].map((pseudo) => getComputedStyle(node, pseudo)))
      .flatMap((style) => drawn.map((each) => style.getPropertyValue(each)))
      .join();
  const before = looks();
  element.style.setProperty(name, /radius|width|height/.test(name) ? '37px' : 'rgb(1, 2, 3)');
  const after = looks();
  element.style.removeProperty(name);
  return after !== before;
}

/** The custom properties that change what an element does, and not only its looks. */
const BEHAVIOURS = {
  '--bind-pages-per-view'(pager, name) {
    pager.style.setProperty(name, 2);
    return eventually(() => pager.querySelectorAll('.item:not([inert], [inert] *)').length === 2);
  },
  '--bind-pages-per-move'(pager, name) {
    pager.style.setProperty(name, 2);
    // The pager hears of the property a frame or two later, and until then moves by one.
    return eventually(() => {
      pager.currentIndex = 0;
      pager.next();
      return pager.currentIndex === 2;
    });
  },
};

export async function workingCustomProperties(names) {
  const working = [];
  for (const name of names) {
    const works = BEHAVIOURS[name]?.(shown(), name) ?? eventually(() => changesLooks(shown(), name));
    if (await works) working.push(name);
    shown().style.removeProperty(name);
  }
  return working;
}
