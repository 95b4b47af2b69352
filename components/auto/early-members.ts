// What a script can use on an element whose tag is not defined yet. It may do so before any observer has seen the element,
// so every element gets these members. They are undefined for all but ours.
import type { ReactiveElement } from '@lit/reactive-element';
import { isTag, type Tag } from './imports.js';
import { load } from './loader.js';
import { needsOf } from './needs.js';

/** Each gives the member of an element that has one of our tags. All of them lead to a promise anyway. */
const MEMBERS: Record<string, (element: Element, tag: Tag) => unknown> = {
  updateComplete: updated,
  scrollToIndex: listMethod('scrollToIndex'),
  focusIndex: listMethod('focusIndex'),
};

/** Returns a function that takes them away again. */
export function addEarlyMembers(): () => void {
  const { prototype } = HTMLElement;
  for (const [name, memberOf] of Object.entries(MEMBERS)) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Element): unknown {
        // A prototype has no `localName`, and throws if it is asked for one.
        const isElement = this.constructor.prototype !== this;
        return isElement && isTag(this.localName) ? memberOf(this, this.localName) : undefined;
      },
      set(this: Element, value: unknown) {
        Object.defineProperty(this, name, { value, configurable: true, enumerable: true, writable: true });
      },
    });
  }
  return () => Object.keys(MEMBERS).forEach((name) => Reflect.deleteProperty(prototype, name));
}

function listMethod(name: 'scrollToIndex' | 'focusIndex'): (element: Element, tag: Tag) => unknown {
  return (element, tag) => {
    if (tag !== 'bind-list') return undefined;
    return async (...values: [index: number]) =>
      (await updated(element, tag)) && (element as HTMLElementTagNameMap[typeof tag])[name](...values);
  };
}

async function updated(element: Element, tag: Tag): Promise<boolean> {
  void load(needsOf(element, tag));
  await customElements.whenDefined(tag);
  customElements.upgrade(element);
  // An element of another registry, or in a template, is not upgraded.
  return 'hasUpdated' in element && (element as ReactiveElement).updateComplete;
}
