// Runs in the page: shows each element in the states that bring out its slots, parts, custom properties and events.
const ITEMS = ['a', 'b', 'c'];
const SETTINGS = {
  'bind-list': 'layout="linear" selection="single" reorderable style="height: 20rem"',
  'bind-pager': 'page-titles="length" controls',
  'bind-spinner': 'placeholder="Choose"',
};

const frame = () => new Promise(requestAnimationFrame);

/** Whether the condition comes to hold within a few seconds. */
async function eventually(condition) {
  const deadline = performance.now() + 5000;
  while (!condition() && performance.now() < deadline) await frame();
  return Boolean(condition());
}

/** Replaces the page's content with one element that has a template for a slot. */
function mount(tag, slot = 'item') {
  document.body.innerHTML = `<${tag} ${SETTINGS[tag]}><template slot="${slot}"><p class="${slot}">Text</p></template></${tag}>`;
  return document.body.firstElementChild;
}

async function open(element) {
  await element.updateComplete;
  if ('open' in element) element.open = true;
  await element.updateComplete;
}

/** Assigns each attribute a value that its property does not have at first. Returns those that reach the property. */
export function workingAttributes(tag, attributes) {
  const texts = { items: '[1, 2, 3]', layout: 'grid', orientation: 'horizontal', selection: 'single' };
  return Object.keys(attributes).filter((name) => {
    const element = document.createElement(tag);
    if (name.endsWith('-index')) element.items = ITEMS;
    const before = element[attributes[name]];
    element.setAttribute(name, texts[name] ?? '2');
    return element[attributes[name]] !== before;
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

/** The slots whose template is drawn when the element is in the state for it. */
export async function workingSlots(tag, slots, { PagedList }) {
  const never = () => new Promise(() => {});
  const itemsFor = {
    empty: () => [],
    loading: () => new PagedList({ load: never }),
    error: () => new PagedList({ load: () => Promise.reject(new Error('Offline')) }),
    placeholder: () =>
      new PagedList({ pageSize: 1, load: ({ offset }) => (offset ? never() : { items: ['a'], total: 3 }) }),
  };
  const working = [];
  for (const slot of slots) {
    const element = mount(tag, slot);
    element.items = itemsFor[slot]?.() ?? ITEMS;
    await open(element);
    if (await eventually(() => element.querySelector(`.${slot}`)?.checkVisibility())) working.push(slot);
  }
  return working;
}

/** Shows an element with three items and no choice, and records those of the events that reach it. */
export async function show(tag, events) {
  const element = mount(tag);
  globalThis.fired = [];
  for (const type of events) element.addEventListener(type, () => globalThis.fired.push(type));
  element.items = ITEMS;
  await open(element);
}

export async function firedEvents(events) {
  await eventually(() => events.every((type) => globalThis.fired.includes(type)));
  return globalThis.fired;
}

/** The parts of the shown element that a rule of the page reaches. */
export function workingParts(parts) {
  const { localName, shadowRoot } = document.body.firstElementChild;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(parts.map((part) => `${localName}::part(${part}) { --reached-${part}: yes }`).join('\n'));
  document.adoptedStyleSheets = [sheet];
  const styles = [...shadowRoot.querySelectorAll('*')].map((node) => getComputedStyle(node));
  return parts.filter((part) => styles.some((style) => style.getPropertyValue(`--reached-${part}`)));
}

/** The custom properties that change how the shown element, or anything in it, is drawn. */
export function workingCustomProperties(names) {
  const element = document.body.firstElementChild;
  const nodes = [element, ...element.querySelectorAll('*'), ...element.shadowRoot.querySelectorAll('*')];
  const drawn = /^(?!--).*(?:color|shadow|radius|width|height)/;
  const looks = () =>
    nodes
      .flatMap((node) => [null, '::before', '::after'].map((pseudo) => getComputedStyle(node, pseudo)))
      .flatMap((style) => [...style].filter((name) => drawn.test(name)).map((name) => style.getPropertyValue(name)))
      .join();
  const before = looks();
  return names.filter((name) => {
    element.style.setProperty(name, /radius|width|height/.test(name) ? '37px' : 'rgb(1, 2, 3)');
    const changed = looks() !== before;
    element.style.removeProperty(name);
    return changed;
  });
}
