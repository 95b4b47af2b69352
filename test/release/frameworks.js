// Runs in the page: shows an element through its React or Vue component, and finds out which props work.
import { eventually, mount } from './page.js';

const componentName = (tag) => tag.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());
const mapValues = (object, map) => Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));

/** Each of these returns a `render` for page.js. */
export function reactRenderer(components, { createElement, createRoot, flushSync }) {
  const root = createRoot(document.querySelector('main'));
  let key = 0;
  return ({ tag, props, slots, listeners }) => {
    const renderers = mapValues(slots, (className) => () => createElement('p', { className }, 'Text'));
    const all = { ...props, ...renderers, ...listeners, key: key++ };
    flushSync(() => root.render(createElement(components[componentName(tag)], all)));
  };
}

export function vueRenderer(components, { h, render }) {
  let key = 0;
  return ({ tag, props, slots, listeners }) => {
    const content = mapValues(slots, (className) => () => h('p', { class: className }, 'Text'));
    const all = { ...props, ...listeners, key: key++ };
    render(h(components[componentName(tag)], all, content), document.querySelector('main'));
  };
}

/** Whether a prop's value reaches a property of the element. The setter is replaced, so the value need not suit it. */
async function reaches(tag, prop, property = prop) {
  let owner = customElements.get(tag).prototype;
  while (owner && !Object.hasOwn(owner, property)) owner = Object.getPrototypeOf(owner);
  if (!owner) return false;
  const original = Object.getOwnPropertyDescriptor(owner, property);
  const given = [];
  const set = (value) => given.push(value);
  Object.defineProperty(owner, property, { ...original, set });
  try {
    await mount(tag, { props: { [prop]: 7 }, slots: {} });
    return given.includes(7);
  } finally {
    Object.defineProperty(owner, property, original);
  }
}

const items = Array.from({ length: 100 }, (_, index) => index);
const isFirst = (item) => item === 0;
const boxesOf = (element) => [...element.querySelectorAll('.item')].map((row) => row.getBoundingClientRect());

/** The props that are no property of the element. */
const OWN_PROPS = {
  async ref(tag) {
    const ref = { current: null };
    return (await mount(tag, { props: { ref } })) === ref.current;
  },
  modelValue(tag) {
    const models = { 'bind-list': 'selectedItem', 'bind-pager': 'currentIndex', 'bind-spinner': 'value' };
    return reaches(tag, 'modelValue', models[tag]);
  },
  async itemFullSpan(tag) {
    const list = await mount(tag, { props: { items, layout: 'grid', spanCount: 2, itemFullSpan: isFirst } });
    return eventually(() => boxesOf(list)[0]?.width > 1.5 * boxesOf(list)[1]?.width);
  },
  async itemSticky(tag) {
    if (tag === 'bind-spinner') {
      const spinner = await mount(tag, { props: { items: [0, 1], open: true, itemSticky: isFirst } });
      return eventually(() => boxesOf(spinner).length === 2 && spinner.querySelectorAll('[role=option]').length === 1);
    }
    const list = await mount(tag, { props: { items, itemSticky: isFirst } });
    await list.scrollToIndex(50);
    return eventually(() => boxesOf(list)[0].top >= list.getBoundingClientRect().top);
  },
};

export async function workingProps(tag, props) {
  const working = [];
  for (const prop of props) if (await (OWN_PROPS[prop] ?? reaches)(tag, prop)) working.push(prop);
  return working;
}
