import { expect } from '@open-wc/testing';
import { inflate } from 'bind-elements';
import { range } from './range.js';
import { nextFrame } from './wait.js';

export { range };

let cleanUps = [];

afterEach(() => {
  for (const cleanUp of cleanUps.reverse()) cleanUp();
  cleanUps = [];
  scrollTo(0, 0);
});

/** Runs a function, such as the one that undoes a registration, when the test ends. */
export function afterTest(cleanUp) {
  cleanUps.push(cleanUp);
}

export function template(markup) {
  return Object.assign(document.createElement('template'), { innerHTML: markup });
}

/** Puts markup in the page until the test ends, and returns the element around it. */
export function stage(markup = '') {
  const root = document.body.appendChild(document.createElement('div'));
  root.innerHTML = markup;
  afterTest(() => root.remove());
  return root;
}

/** Inflates markup into the page. */
export function show(markup, variables = {}): any {
  const root = stage();
  const binding = inflate(template(markup), variables);
  root.append(...binding.nodes);
  return { root, binding, $: (selector) => root.querySelector(selector) };
}

/** Puts markup in the page, gives its first element of ours these properties, and waits for it to render. */
export async function mount(markup, properties = {}): Promise<any> {
  const element: any = stage(markup).querySelector('bind-list, bind-pager, bind-spinner, bind-view');
  await Object.assign(element, properties).updateComplete;
  return element;
}

export function texts(root, selector = 'p') {
  return [...root.querySelectorAll(selector)].map((element) => element.textContent.trim());
}

/** Lets bindings apply their changes. */
export const tick = () => Promise.resolve();

/** Lets a scroll or a resize reach the element, and the element answer it. */
export async function frames(count = 2) {
  for (let i = 0; i < count; i++) await nextFrame();
}

/** Collects the events of one type. */
export function record(element, type, pick = (event): any => event) {
  const seen = [];
  element.addEventListener(type, (event) => seen.push(pick(event)));
  return seen;
}

export function captureWarnings() {
  const warnings = [];
  const { warn } = console;
  console.warn = (message) => warnings.push(message);
  afterTest(() => (console.warn = warn));
  return warnings;
}

export function expectSameNodes(actual, expected) {
  expect([...actual].map((node) => [...expected].indexOf(node))).to.eql(range(expected.length));
}
