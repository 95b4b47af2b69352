import { sameItems } from '../../src/collections/same-items.js';
import { findInverseAdapter } from '../../src/template/adapters.js';
import { brandOf, declaredStates } from '../../src/template/brand.js';

/** These hold an item, or an array of items. */
const CHOSEN_ITEMS = ['selectedItem', 'selectedItems', 'currentItem'];

const kebabCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** An array of chosen items may be new at each read or render. A new array of `items` is always news. */
export function isSame(name: string, a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (name !== 'items' && Array.isArray(a) && Array.isArray(b) && sameItems(a, b));
}

/** The properties that an element changes by itself: those which a template can bind both ways. */
export class TwoWay {
  /** The events by which the element says that the user chose something. */
  readonly choiceEvents = new Set<string>();
  readonly #element: Element;
  readonly #keyOf: (item: unknown) => unknown;
  /** Each one's value, as far as the component knows. */
  readonly #known = new Map<string, unknown>();

  constructor(element: Element, names: readonly string[], keyOf: (item: unknown) => unknown) {
    this.#element = element;
    this.#keyOf = keyOf;
    for (const name of names) {
      const inverse = findInverseAdapter(element, kebabCase(name));
      if (!inverse) continue;
      this.#known.set(name, Reflect.get(element, name));
      for (const type of [inverse.event].flat()) this.choiceEvents.add(type);
    }
  }

  has(name: string): boolean {
    return this.#known.has(name);
  }

  /** Those that the user chooses, and a handler could refuse. */
  get choices(): string[] {
    const { twoWay } = declaredStates.get(brandOf(this.#element))!;
    return [...this.#known.keys()].filter((name) => twoWay[kebabCase(name)] !== 'other');
  }

  /** Returns whether the element had another value. */
  write(name: string, value: unknown): boolean {
    if (isSame(name, value, Reflect.get(this.#element, name))) return false;
    Reflect.set(this.#element, name, value);
    this.#known.set(name, Reflect.get(this.#element, name));
    return true;
  }

  /** The names and values of those that changed since they were last written or taken. */
  takeChanges(): [string, unknown][] {
    const changes: [string, unknown][] = [];
    for (const [name, known] of this.#known) {
      const value: unknown = Reflect.get(this.#element, name);
      this.#known.set(name, value);
      if (isSame(name, value, known) || this.#isCopy(name, value, known)) continue;
      // The application may change its array of chosen items in place, and the element keeps its own.
      changes.push([name, name !== 'items' && Array.isArray(value) ? [...value] : value]);
    }
    return changes;
  }

  /** A component may make its items anew in each render. Told of each copy, it would render for ever. */
  #isCopy(name: string, value: unknown, known: unknown): boolean {
    if (!CHOSEN_ITEMS.includes(name) || value == null || known == null) return false;
    const [now, before] = (name === 'selectedItems' ? [value, known] : [[value], [known]]) as unknown[][];
    const hasOldKey = (item: unknown, i: number): boolean => Object.is(this.#keyOf(item), this.#keyOf(before[i]));
    return now.length === before.length && now.every(hasOldKey);
  }
}
