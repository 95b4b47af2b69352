import { Registry } from '../expression/registry.js';
import { check, checkMethod } from '../observable/errors.js';
import type { Part } from './part.js';

/** Gives attributes a meaning of your own. */
export interface Adapter<E extends Element = HTMLElement, Values extends unknown[] = unknown[]> {
  attributes: readonly string[];
  /** The elements that it applies to, matched inside the template. All of them by default. */
  selector?: string;
  /** Whether an element must have every one of the attributes. True by default. */
  requireAll?: boolean;
  /**
   * Called once for a batch of changes. `values` and `previous` follow the order of `attributes`; before the first
   * call every previous value is undefined. A returned function runs before the next call, and when the row or
   * view stops being shown.
   */
  apply(element: E, values: Values, previous: Partial<Values>): void | (() => void);
}

/** What a built-in adapter can do beyond the public interface. */
export interface InternalAdapter extends Omit<Adapter<Element>, 'apply'> {
  accepts?(element: Element): boolean;
  /** Selects the elements that get an observable list as an array, and again when the list changes. */
  followsLists?: string;
  apply?: Adapter<Element>['apply'];
  /** Takes over from `apply`. Called once for a template, it may change the element; its result is called on every read. */
  prepare?(element: Element): (part: Part, values: unknown[]) => void;
}

/** Says how `@={…}` learns an attribute's new value from an element. */
export interface InverseAdapter<E extends Element = HTMLElement> {
  attribute: string;
  selector?: string;
  /** The event, or events, after which the value is read. */
  event: string | readonly string[];
  read(element: E): unknown;
}

/** What a built-in inverse adapter can do beyond the public interface. */
export interface InternalInverse extends InverseAdapter<Element> {
  accepts?(element: Element): boolean;
  /** Called before `read` with the model's present value, for an element whose answer builds on it. */
  prepareRead?(element: Element, model: unknown): void;
  /** Whether the value is text that the user types. */
  typed?: boolean;
}

/**
 * Sent to an element whose value changed without a user's action on it, which therefore fires no public event.
 * Every two-way binding listens for it.
 */
export const SYNC_EVENT = 'bind-sync';

export function syncBindings(element: Element): void {
  element.dispatchEvent(new Event(SYNC_EVENT));
}

export const adapters = new Registry<InternalAdapter>();
export const inverseAdapters = new Registry<InternalInverse>();

/** Adds an adapter for templates that are inflated from now on. Returns the undo function. */
export function registerAdapter<E extends Element = HTMLElement, Values extends unknown[] = unknown[]>(
  adapter: Adapter<E, Values>,
): () => void {
  const attributes: unknown = adapter?.attributes;
  check(Array.isArray(attributes) && attributes.length, 'a list as the adapter\'s "attributes"', attributes);
  checkMethod(adapter, 'apply');
  checkSelector(adapter.selector);
  return adapters.add(adapter as unknown as InternalAdapter);
}

/** Makes an attribute work with `@={…}` in templates that are inflated from now on. Returns the undo function. */
export function registerInverseAdapter<E extends Element = HTMLElement>(adapter: InverseAdapter<E>): () => void {
  check(adapter?.attribute && adapter.event, 'an inverse adapter with "attribute" and "event"', adapter);
  checkMethod(adapter, 'read');
  checkSelector(adapter.selector);
  return inverseAdapters.add(adapter);
}

/** Throws for a malformed selector now, rather than in every template later. */
function checkSelector(selector: string | undefined): void {
  if (selector) globalThis.document?.createDocumentFragment().querySelector(selector);
}

/** An adapter's attribute names, spelled as the parser leaves them on this element. */
export function attributesOf(adapter: InternalAdapter, element: Element): string[] {
  return adapter.attributes.map((name) => element.getAttributeNode(name)?.name ?? name.toLowerCase());
}

function appliesTo(adapter: InternalAdapter | InternalInverse, element: Element): boolean {
  return element.matches(adapter.selector ?? '*') && adapter.accepts?.(element) !== false;
}

/** The adapter that takes the most of the `free` attributes, at least one of them bound. The newest wins a tie. */
export function findAdapter(
  element: Element,
  free: ReadonlySet<string>,
  isBound: (name: string) => boolean,
): InternalAdapter | undefined {
  let best;
  let most = 0;
  for (const adapter of adapters.entries) {
    const taken = attributesOf(adapter, element).filter((name) => free.has(name));
    if (taken.length <= most || !taken.some(isBound)) continue;
    if (adapter.requireAll !== false && taken.length < adapter.attributes.length) continue;
    if (!appliesTo(adapter, element)) continue;
    best = adapter;
    most = taken.length;
  }
  return best;
}

export function findInverseAdapter(element: Element, name: string): InternalInverse | undefined {
  return inverseAdapters.entries.find(
    (inverse) => inverse.attribute.toLowerCase() === name.toLowerCase() && appliesTo(inverse, element),
  );
}
