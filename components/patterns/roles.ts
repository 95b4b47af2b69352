import type { Row } from '../../src/items/row.js';
import { setAttribute } from '../base/set-attribute.js';
import type { Attributes, Give, Pattern } from './pattern.js';

/** What the element around the rows is doing. */
export interface OuterState {
  /** Whether it shows more than the pattern's rows, which a list, a listbox or a table may not contain. */
  hasOtherContent: boolean;
  isBusy: boolean;
  /** Gives its accessible name, for a collection in the shadow root, which no id can reach. */
  name(): string | null | undefined;
}

/** The role that a row has from us. Any other is its template's. */
const rowRoles = new WeakMap<Element, string>();

const give: Give = (element, attributes) => {
  for (const name in attributes) setAttribute(element, name, attributes[name]);
};

/**
 * The one writer of a pattern's roles. The outer element, a list or a spinner's popup, is the collection. While it has
 * other content, it is a group or a dialog, and a container inside it is the collection.
 */
export class Roles {
  readonly #outer: HTMLElement;
  readonly #part: (selector: string) => HTMLElement;
  readonly #isPopup: boolean;
  /** What the outer element and the container were last given. */
  #given = new Map<Element, Attributes>();

  /** A popup is in our shadow root, so all of its roles are ours, whatever its rows' templates say. */
  constructor(outer: HTMLElement, part: (selector: string) => HTMLElement, isPopup = false) {
    this.#outer = outer;
    this.#part = part;
    this.#isPopup = isPopup;
  }

  /** The role that the outer element was last given. */
  get outerRole(): Attributes[string] {
    return this.#given.get(this.#outer)?.role;
  }

  /** If the page gives the outer element a role that no pattern has for it, all roles are left to the page. */
  get #givesRoles(): boolean {
    const role = this.#outer.getAttribute('role');
    return role === null || role === this.outerRole || role === 'list' || role === 'listbox';
  }

  update(pattern: Pattern, { hasOtherContent, isBusy, name }: OuterState): void {
    const outer = this.#outer;
    setAttribute(outer, 'aria-busy', isBusy || null);
    if (!this.#givesRoles) return;
    const label = { 'aria-label': hasOtherContent || this.#isPopup ? name() : null };
    const own = hasOtherContent ? { role: this.#isPopup ? 'dialog' : 'group' } : pattern.collection();
    const next = new Map<Element, Attributes>([[outer, this.#isPopup ? { ...own, ...label } : own]]);
    if (hasOtherContent) next.set(this.#part(pattern.container), { ...pattern.collection(), ...label });
    for (const [element, attributes] of this.#given) {
      for (const name in attributes) if (!(name in (next.get(element) ?? {}))) element.removeAttribute(name);
    }
    for (const [element, attributes] of next) give(element, attributes);
    this.#given = next;
  }

  /** Call when a row gets an item, and for every row when the pattern changes. */
  decorate(pattern: Pattern, row: Row): void {
    const { box } = row;
    const role = pattern.roleOf?.(row);
    const old = box.getAttribute('role');
    const isOurs = this.#isPopup || !old || old === 'listitem' || old === 'option' || old === rowRoles.get(box);
    if (!role || role === old || !isOurs || !this.#givesRoles) return;
    box.setAttribute('role', role);
    rowRoles.set(box, role);
  }

  /** Call after each update of the rows. */
  describeRows(pattern: Pattern): void {
    pattern.describeRows(give, this.#givesRoles);
  }
}
