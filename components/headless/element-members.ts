import { brandOf } from '../../src/template/brand.js';
import { setAttribute } from '../base/set-attribute.js';
import { addNotedListener, relaySlottedEvents } from './slotted-events.js';
import { isDisabled, UnpostedInternals } from './unposted-internals.js';

const ARIA_TEXTS = ['Label', 'Hidden', 'Selected', 'Disabled', 'Current', 'RoleDescription'];
const ARIA_REFERENCES = ['LabelledBy', 'DescribedBy', 'ErrorMessage'];

const METHODS: Record<string, (this: HTMLElement) => unknown> = {
  scrollTo() {},
  scrollBy() {},
  scrollIntoView() {},
  animate: () => ({ cancel(): void {} }),
  checkVisibility() {
    return this.isConnected && !this.closest('[hidden]') && getComputedStyle(this).display !== 'none';
  },
};

/** Gives one element, which is ours or is in one of our rows, the members that we use on it. */
export function supplyElement(element: HTMLElement): HTMLElement {
  const native = element.ownerDocument.defaultView?.HTMLElement.prototype ?? HTMLElement.prototype;
  const define = (name: string, member: PropertyDescriptor): void =>
    void Object.defineProperty(element, name, { configurable: true, ...member });
  const fill = (name: string, member: PropertyDescriptor): void => void (name in native || define(name, member));

  for (const [name, standIn] of Object.entries(METHODS)) {
    // A test may mock the method on the prototype later, and expect the calls.
    const value = (...values: unknown[]): unknown => (Reflect.get(native, name) ?? standIn).apply(element, values);
    fill(name, { value, writable: true });
  }
  for (const name of ARIA_TEXTS) fill(`aria${name}`, reflection(element, `aria-${name.toLowerCase()}`));
  for (const name of ARIA_REFERENCES) fill(`aria${name}Elements`, references(element, `aria-${name.toLowerCase()}`));
  // Without the attribute, happy-dom gives an empty role, and browsers give null.
  define('role', reflection(element, 'role'));
  define('inert', inertness(element));

  if (!('assignedSlot' in native)) {
    if (brandOf(element)) relaySlottedEvents(element);
    else define('addEventListener', { value: addNotedListener, writable: true });
  }
  if (brandOf(element) === 'spinner' && !('setFormValue' in (globalThis.ElementInternals?.prototype ?? {}))) {
    const matches = (selector: string): boolean =>
      selector === ':disabled' ? isDisabled(element) : native.matches.call(element, selector);
    define('matches', { value: matches, writable: true });
    define('attachInternals', { value: () => new UnpostedInternals(element), writable: true });
  }
  return element;
}

function reflection(element: Element, attribute: string): PropertyDescriptor {
  return {
    get: () => element.getAttribute(attribute),
    set: (value: string | null) => setAttribute(element, attribute, value),
  };
}

function references(element: Element, attribute: string): PropertyDescriptor {
  let given: readonly Element[] | null = null;
  const find = (id: string): Element | [] => (element.getRootNode() as Partial<Document>).getElementById?.(id) ?? [];
  return {
    get: () => element.getAttribute(attribute)?.split(/\s+/).flatMap(find) ?? given,
    set: (elements: readonly Element[] | null) => (given = elements),
  };
}

/** Queries by role do not know that `inert` hides an element from assistive technology, so `aria-hidden` goes with it. */
function inertness(element: Element): PropertyDescriptor {
  let hides = false;
  return {
    get: () => element.hasAttribute('inert'),
    set(inert: boolean): void {
      element.toggleAttribute('inert', !!inert);
      // An `aria-hidden` of the page's own stays.
      if (!hides && element.hasAttribute('aria-hidden')) return;
      hides = !!inert;
      setAttribute(element, 'aria-hidden', hides || null);
    },
  };
}
