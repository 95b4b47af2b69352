import type { Row } from '../../src/items/row.js';
import { accessibleName } from '../base/accessible-name.js';
import { hasControl } from '../interaction/controls.js';
import { setAttribute } from '../base/set-attribute.js';

const OWN_ATTRIBUTES = ['role', 'aria-multiselectable', 'aria-orientation'];

/** What the roles depend on. */
export interface ListState {
  selection: string | undefined;
  horizontal: boolean;
  /** Whether the element holds more than rows. */
  grouped: boolean;
  empty: boolean;
  busy: boolean;
  /** Whether a feature gives the roles instead. */
  delegated: boolean;
}

/**
 * Tells assistive technology what the list and its rows are. A list may hold only rows, so while it has anything else,
 * such as a header, the element is a group, and the rows' container in its shadow root is the list.
 */
export class ListRoles {
  /** The role that we last gave the element. Any other is the page's, and then all roles are left to the page. */
  #given: string | null = null;
  #tabStop = false;
  #delegated = false;

  constructor(readonly host: HTMLElement) {}

  get #managed(): boolean {
    const role = this.host.getAttribute('role');
    return !this.#delegated && (role === this.#given || /^(?:null|list|listbox)$/.test(String(role)));
  }

  updateHost(container: HTMLElement, { selection, horizontal, grouped, empty, busy, delegated }: ListState): void {
    const { host } = this;
    setAttribute(host, 'aria-busy', busy || null);
    if (delegated && !this.#delegated && this.#managed) {
      for (const element of [host, container]) for (const name of OWN_ATTRIBUTES) element.removeAttribute(name);
      container.removeAttribute('aria-label');
    }
    this.#delegated = delegated;
    if (!this.#managed) return;
    const [list, other] = grouped ? [container, host] : [host, container];
    // A listbox must have options.
    const listbox = !!selection && !empty;
    setAttribute(list, 'role', listbox ? 'listbox' : 'list');
    setAttribute(other, 'role', grouped ? 'group' : null);
    setAttribute(container, 'aria-label', grouped ? accessibleName(host) : null);
    for (const element of [list, other]) {
      const used = listbox && element === list;
      setAttribute(element, 'aria-multiselectable', (used && selection === 'multiple') || null);
      setAttribute(element, 'aria-orientation', used && horizontal ? 'horizontal' : null);
    }
    this.#given = host.getAttribute('role');
  }

  /** A box that scrolls must be reachable by keyboard, through its content or by itself. */
  updateTabStop(scrolls: boolean): void {
    const { host } = this;
    if (scrolls === this.#tabStop || (scrolls && (host.hasAttribute('tabindex') || hasControl(host)))) return;
    this.#tabStop = scrolls;
    setAttribute(host, 'tabindex', scrolls ? 0 : null);
  }

  decorate({ box }: Row, selectable: boolean): void {
    const role = box.getAttribute('role');
    if ((!role || role === 'listitem' || role === 'option') && this.#managed) {
      setAttribute(box, 'role', selectable ? 'option' : 'listitem');
    }
  }
}
