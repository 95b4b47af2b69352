import { setAttribute } from '../../../base/set-attribute.js';
import { PAGE_MARK } from '../../page-children.js';
import type { PageRow } from '../../pages.js';

/** What the pager writes on a page, beside its label. */
const ATTRIBUTES = ['role', 'tabindex', 'inert', 'data-offscreen'];
const STYLES = ['inset', '--bind-page-distance'];

/**
 * A child of the pager that serves as a page. Its mark says what a copy of the pager cannot tell otherwise: `current`,
 * and `unnamed` if its label is the pager's and not the author's.
 */
export class ChildPage implements PageRow {
  index = -1;
  /** Whether it was the current page of the pager that this one is a copy of. */
  readonly wasCurrent: boolean;
  #isUnnamed = false;
  #original: (string | null)[] = [];

  constructor(readonly box: HTMLElement) {
    const mark = box.getAttribute(PAGE_MARK);
    this.wasCurrent = !!mark?.includes('current');
    this.#isUnnamed = !!mark?.includes('unnamed');
    if (mark !== null) this.release();
    this.keep();
  }

  /** Takes note of what the author wrote. A morph may bring that back at any time, and takes the mark away. */
  keep(): void {
    const { box } = this;
    if (box.hasAttribute(PAGE_MARK)) return;
    this.#original = ATTRIBUTES.map((name) => box.getAttribute(name));
    this.#isUnnamed = !box.getAttribute('aria-label');
    this.setSelected(false);
  }

  setSelected(isCurrent: boolean): void {
    setAttribute(this.box, PAGE_MARK, [isCurrent && 'current', this.#isUnnamed && 'unnamed'].filter(Boolean).join(' '));
  }

  /** Leaves the child as its author wrote it. */
  release(): void {
    const { box } = this;
    if (!box.hasAttribute(PAGE_MARK)) return;
    ATTRIBUTES.forEach((name, i) => setAttribute(box, name, this.#original[i]));
    for (const name of STYLES) box.style.removeProperty(name);
    if (!box.getAttribute('style')) box.removeAttribute('style');
    if (this.#isUnnamed) box.removeAttribute('aria-label');
    box.removeAttribute(PAGE_MARK);
  }
}
