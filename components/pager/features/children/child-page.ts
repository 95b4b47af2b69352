import { setAttribute } from '../../../base/set-attribute.js';
import { PAGE_MARK } from '../../page-children.js';
import type { PageRow } from '../../pages.js';

/** What the pager writes on a page, beside its role and its label. */
const ATTRIBUTES = ['tabindex', 'inert', 'data-offscreen'];
/** Any other element is a figure, a link, a picture or the like, and must stay that to assistive technology. */
const PLAIN_BOX = ':is(div, section, span, p):not([role])';
const STYLES = ['inset', '--bind-page-distance'];

/**
 * A child of the pager that serves as a page. Its mark says what a copy of the pager cannot tell otherwise: `current`,
 * `plain` if its role is the pager's and not the author's, and `unnamed` if its label is.
 */
export class ChildPage implements PageRow {
  index = -1;
  /** Whether it was the current page of the pager that this one is a copy of. */
  readonly wasCurrent: boolean;
  hasOwnRole: boolean;
  #isUnnamed: boolean;
  #original: (string | null)[] = [];

  constructor(readonly box: HTMLElement) {
    const mark = box.getAttribute(PAGE_MARK);
    this.wasCurrent = !!mark?.includes('current');
    this.hasOwnRole = !mark?.includes('plain');
    this.#isUnnamed = !!mark?.includes('unnamed');
    if (mark !== null) this.release();
    this.keep();
  }

  /** Takes note of what the author wrote. A morph may bring that back at any time, and takes the mark away. */
  keep(): void {
    const { box } = this;
    if (box.hasAttribute(PAGE_MARK)) return;
    this.#original = ATTRIBUTES.map((name) => box.getAttribute(name));
    this.hasOwnRole = !box.matches(PLAIN_BOX);
    this.#isUnnamed = !this.hasOwnRole && !box.getAttribute('aria-label');
    this.setSelected(false);
  }

  setSelected(isCurrent: boolean): void {
    const words = [isCurrent && 'current', !this.hasOwnRole && 'plain', this.#isUnnamed && 'unnamed'];
    setAttribute(this.box, PAGE_MARK, words.filter(Boolean).join(' '));
  }

  /** Leaves the child as its author wrote it. */
  release(): void {
    const { box } = this;
    if (!box.hasAttribute(PAGE_MARK)) return;
    ATTRIBUTES.forEach((name, i) => setAttribute(box, name, this.#original[i]));
    for (const name of STYLES) box.style.removeProperty(name);
    if (!box.getAttribute('style')) box.removeAttribute('style');
    if (!this.hasOwnRole) box.removeAttribute('role');
    if (this.#isUnnamed) box.removeAttribute('aria-label');
    box.removeAttribute(PAGE_MARK);
  }
}
