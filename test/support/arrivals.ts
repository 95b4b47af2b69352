// The orders of events in which an application's element comes by its items and its attributes. This file imports
// nothing of the product, so that the test against releases can use it with each of them.
import { nextFrame } from './wait.js';

interface Setting {
  element: any;
  /** An `ObservableList`. */
  items: any;
  /** The classes of the build under test. */
  library: { PagedList: any };
}

/** These say where an element is, and not what it does. */
const PLACING = /^(?:style|class|id|dir|slot|data-.*|aria-.*)$/;
const PAGES = 3;

async function rendered(element): Promise<void> {
  await element.updateComplete;
  await nextFrame();
}

/** Takes away the attributes that make the element what it is, and returns a function that puts them back. */
function withholdAttributes(element): () => void {
  const attributes = [...element.attributes].filter(({ name }) => !PLACING.test(name));
  for (const { name } of attributes) element.removeAttribute(name);
  return () => attributes.forEach(({ name, value }) => element.setAttribute(name, value));
}

const arrivals = {
  async 'items before the first render'({ element, items }: Setting) {
    element.items = items;
  },

  async 'items after the first render'({ element, items }: Setting) {
    await rendered(element);
    element.items = items;
  },

  async 'items pushed'({ element, items }: Setting) {
    const values = items.splice(0, items.length);
    element.items = items;
    // One, then too few to fill a view, then the rest.
    for (const count of [1, 2]) {
      await rendered(element);
      for (const value of values.splice(0, count)) items.push(value);
    }
    await rendered(element);
    for (const value of values) items.push(value);
  },

  async 'emptied and refilled'({ element, items }: Setting) {
    element.items = items;
    await rendered(element);
    const values = items.splice(0, items.length);
    await rendered(element);
    items.push(...values);
  },

  async 'items in pages'({ element, items, library }: Setting) {
    const size = Math.ceil(items.length / PAGES);
    const paged = new library.PagedList({
      async load({ cursor = 0 }) {
        await nextFrame();
        const end = cursor + size;
        return { items: items.toArray().slice(cursor, end), next: end < items.length ? end : null };
      },
    });
    element.items = paged;
    const release = paged.demand(0, items.length);
    do await rendered(element);
    while (paged.length < items.length);
    release();
    element.items = items;
  },

  async 'items while hidden'({ element, items }: Setting) {
    const { display } = element.style;
    element.style.display = 'none';
    await rendered(element);
    element.items = items;
    await rendered(element);
    element.style.display = display;
  },

  async 'attributes after the items'({ element, items }: Setting) {
    const restore = withholdAttributes(element);
    element.items = items;
    await rendered(element);
    restore();
  },

  async 'attributes after the first render, then items'({ element, items }: Setting) {
    const restore = withholdAttributes(element);
    await rendered(element);
    restore();
    await rendered(element);
    element.items = items;
  },

  /** The twin is out of the way of the pointer, the keys, the form and the page's layout. */
  async 'beside a twin that had the items first'({ element, items }: Setting) {
    const twin = element.cloneNode(true);
    for (const name of ['id', 'name', 'required', 'class']) twin.removeAttribute(name);
    const box = Object.assign(element.ownerDocument.createElement('div'), { inert: true });
    box.style.cssText = 'position: fixed; top: 0; left: 0; width: 320px; height: 200px; overflow: auto; opacity: 0';
    box.append(Object.assign(twin, { items }));
    element.after(box);
    await rendered(twin);
    element.items = items;
  },
};

export type Arrival = keyof typeof arrivals;

export const ARRIVALS = Object.keys(arrivals) as Arrival[];

/** The arrival for a test's nth case, so that a few cases together try them all. */
export const arrivalFor = (n: number): Arrival => ARRIVALS[n % ARRIVALS.length];

/**
 * Gives an element its items in one of the orders. Call it in the task that put the element in the page. Every order
 * ends alike: the element has its attributes and has rendered `items`, which holds what it held.
 *
 *     const element = stage(markup).firstElementChild;
 *     await arrive(arrivalFor(seed), { element, items, library: { PagedList } });
 */
export async function arrive(arrival: Arrival, setting: Setting): Promise<void> {
  await arrivals[arrival](setting);
  await rendered(setting.element);
}
