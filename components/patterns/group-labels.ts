import { supplied } from '../../src/template/supplied.js';
import { setAttribute } from '../base/set-attribute.js';

const HEADINGS = 'h1, h2, h3, h4, h5, h6';

/** The name that we last gave each group. Any other is the template's. */
const names = new WeakMap<Element, string | null>();
/** Random, since a page may have two copies of this module. */
let lastId = Math.floor(Math.random() * 1e12);

/** Names the headers that are ARIA groups. Options are their siblings in the DOM, so a group has them through `aria-owns`. */
export class GroupLabels {
  #shown: HTMLElement[] = [];
  /** A header's text can change with no update of the rows. */
  readonly #observer = new MutationObserver(() => this.#shown.forEach(name));

  release(header: HTMLElement): void {
    if (!names.has(header)) return;
    if (header.ariaLabel === names.get(header)) header.ariaLabel = null;
    names.delete(header);
    header.removeAttribute('aria-owns');
    for (const heading of header.querySelectorAll(HEADINGS)) if (heading.role === 'none') heading.role = null;
  }

  /** Takes the headers that exist, each with its options. */
  show(groups: Map<HTMLElement, HTMLElement[]>): void {
    this.#observer.disconnect();
    this.#shown = [...groups.keys()].filter(({ role }) => role === 'group');
    for (const header of this.#shown) {
      if (!names.has(header)) names.set(header, null);
      const ids = groups.get(header)!.map((option) => (option.id ||= `bind-option-${++lastId}`));
      setAttribute(header, 'aria-owns', ids.join(' ') || null);
      name(header);
      this.#observer.observe(header, { subtree: true, childList: true, characterData: true });
    }
  }
}

function name(header: HTMLElement): void {
  // A listbox may not contain headings.
  for (const heading of header.querySelectorAll(HEADINGS)) supplied(heading).role ??= 'none';
  if (header.ariaLabel !== names.get(header)) return;
  const text = header.textContent.replace(/\s+/g, ' ').trim();
  names.set(header, text);
  setAttribute(header, 'aria-label', text);
}
