// What a script can use on an element whose tag is not defined yet.
import type { ReactiveElement } from '@lit/reactive-element';
import { isTag, type Tag } from './imports.js';
import { load } from './loader.js';
import { needsOf } from './needs.js';

/** Their callers need no answer at once. */
const METHODS: Partial<Record<Tag, string[]>> = {
  'bind-list': ['scrollToIndex', 'focusIndex'],
  'bind-pager': ['next', 'previous'],
};

/**
 * A script may make an element and await `updateComplete` before any observer has seen it. So every element gets that
 * property, which is undefined for all but ours. Returns a function that takes it away.
 */
export function addUpdateComplete(): () => void {
  const { prototype } = HTMLElement;
  Object.defineProperty(prototype, 'updateComplete', {
    configurable: true,
    get(this: Element): Promise<boolean> | undefined {
      // A prototype has no `localName`, and throws if it is asked for one.
      return this.constructor.prototype !== this && isTag(this.localName) ? updated(this, this.localName) : undefined;
    },
    set(this: Element, value: unknown) {
      Object.defineProperty(this, 'updateComplete', { value, configurable: true, enumerable: true, writable: true });
    },
  });
  return () => Reflect.deleteProperty(prototype, 'updateComplete');
}

/** The methods last until the tag is defined, which gives the element another prototype. */
export function addMethods(element: Element, tag: Tag): void {
  const prototype = Object.create(HTMLElement.prototype) as Record<string, (...values: unknown[]) => unknown>;
  for (const name of METHODS[tag] ?? []) {
    prototype[name] = async (...values) => {
      await updated(element, tag);
      return (element as unknown as typeof prototype)[name](...values);
    };
  }
  Object.setPrototypeOf(element, prototype);
}

async function updated(element: Element, tag: Tag): Promise<boolean> {
  void load(needsOf(element, tag));
  await customElements.whenDefined(tag);
  customElements.upgrade(element);
  // An element of another registry, or in a template, is not upgraded.
  return 'hasUpdated' in element && (element as ReactiveElement).updateComplete;
}
