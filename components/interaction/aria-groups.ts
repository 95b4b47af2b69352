import { setAttribute } from '../base/set-attribute.js';

const HEADINGS = 'h1, h2, h3, h4, h5, h6';

/** The name that we last gave each header which we made a group. Any other is the template's. */
const names = new WeakMap<Element, string | null>();
/** Random, since a page may have two copies of this module. */
let lastId = Math.floor(Math.random() * 1e12);

/** Makes header rows ARIA groups. Options are their siblings in the DOM, so a group has them through `aria-owns`. */
export class GroupLabels {
  #shown: HTMLElement[] = [];
  /** A header's text can change with no update of the rows. */
  readonly #observer = new MutationObserver(() => this.#shown.forEach(name));

  /** Makes a group of a row that would be an option. */
  adopt(header: HTMLElement): void {
    if (header.role !== 'option') return;
    header.role = 'group';
    names.set(header, null);
  }

  release(header: HTMLElement): void {
    if (!names.has(header)) return;
    if (header.ariaLabel === names.get(header)) header.ariaLabel = null;
    names.delete(header);
    header.role = 'listitem';
    header.removeAttribute('aria-owns');
    for (const heading of header.querySelectorAll(HEADINGS)) if (heading.role === 'none') heading.role = null;
  }

  /** Takes the headers that exist, each with its options. */
  show(groups: Map<HTMLElement, HTMLElement[]>): void {
    this.#observer.disconnect();
    this.#shown = [...groups.keys()].filter((header) => names.has(header));
    for (const header of this.#shown) {
      const ids = groups.get(header)!.map((option) => (option.id ||= `bind-option-${++lastId}`));
      setAttribute(header, 'aria-owns', ids.join(' ') || null);
      name(header);
      this.#observer.observe(header, { subtree: true, childList: true, characterData: true });
    }
  }
}

function name(header: HTMLElement): void {
  // A listbox may not contain headings.
  for (const heading of header.querySelectorAll(HEADINGS)) heading.role ??= 'none';
  if (header.ariaLabel !== names.get(header)) return;
  const text = header.textContent.replace(/\s+/g, ' ').trim();
  names.set(header, text);
  setAttribute(header, 'aria-label', text);
}
