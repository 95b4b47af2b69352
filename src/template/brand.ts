// Recognises our elements, and subclasses of them under any tag.
import { supplied } from './supplied.js';

export type Brand = 'list' | 'pager' | 'spinner' | 'view';

/** The static property by which an element's class says which of ours it is or extends. */
export const BRAND = Symbol.for('bind-elements.brand');

/** What the user can change in one of our elements. */
export interface StateDeclaration {
  /** Fires when the user has made a choice. */
  readonly event: string;
  /** The attributes that bind both ways. `choice` names what is chosen, and `choices` is an array of that. */
  readonly twoWay: Readonly<Record<string, 'choice' | 'choices' | 'other'>>;
  /** Together, these show any change of that state. */
  readonly properties: readonly string[];
}

/** Each element adds its own when its tag is defined. */
export const declaredStates = new Map<Brand | undefined, StateDeclaration>();

/** The stock tags are known from the start, since a template may use one that is defined later. */
const brands = new Map((['list', 'pager', 'spinner', 'view'] as const).map((brand) => [`bind-${brand}`, brand]));

/** The results of `ownTags`, which is asked for each recycled row. */
const selectors = new Map<Brand | undefined, string>();

/** It also works inside a template, where elements are not upgraded. */
export function brandOf({ localName }: Element): Brand | undefined {
  return brands.get(localName) ?? (customElements.get(localName) as { [BRAND]?: Brand } | undefined)?.[BRAND];
}

/** Whether an element is one of ours that takes `items`. */
export function isCollectionElement(element: Element): boolean {
  const brand = brandOf(element);
  return !!brand && brand !== 'view';
}

/** Each of our elements calls this, so that `ownTags` knows the tags of subclasses. */
export function noteTag(element: Element): void {
  if (brands.has(element.localName)) return;
  brands.set(element.localName, brandOf(element)!);
  selectors.clear();
}

/** A selector for our elements in the page, or for those of one brand. */
export function ownTags(brand?: Brand): string {
  if (!selectors.has(brand)) {
    const tags = [...brands.keys()].filter((tag) => !brand || brands.get(tag) === brand);
    selectors.set(brand, tags.map(supplied(globalThis).CSS.escape).join());
  }
  return selectors.get(brand)!;
}
