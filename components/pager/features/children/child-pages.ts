import { supplied } from '../../../../src/template/supplied.js';
import type { Feature } from '../../../base/features.js';
import { PAGE_MARK } from '../../page-children.js';
import type { Shape } from '../../page-geometry.js';
import type { PagerContext } from '../../pager-feature.js';
import type { Page } from '../../pages.js';
import { ChildPage } from './child-page.js';

/** By child. A child that moves to another pager is the new one's, whichever of the two updates first. */
const owners = new WeakMap<Element, ChildPage>();

/** Makes the pager's children its items and its pages. They are never moved, cloned or removed. */
export class ChildPages implements Feature {
  static readonly order = 15;

  /** Whether the children are the pages now. */
  isActive = false;
  readonly #context: PagerContext;
  readonly #observer = new MutationObserver((records) => this.#onAttributes(records));
  #pages = new Map<HTMLElement, ChildPage>();

  constructor(context: PagerContext) {
    this.#context = context;
  }

  update(): void {
    const { host, repeater } = this.#context;
    const children = this.#context.children();
    const wasActive = this.isActive;
    this.isActive = !!children;
    this.#adopt(children ?? []);
    this.#observer.disconnect();
    if (!children) {
      if (wasActive) repeater.source.set(host.items);
      if (wasActive && !host.itemKey) repeater.setKeyGetter(undefined);
      return;
    }
    repeater.source.set(children);
    // A child that is swapped for one with its id is the same page.
    if (!host.itemKey) repeater.setKeyGetter((child) => (child as Element)?.id || child);
    if (!wasActive) this.#resume();
    const titles = typeof host.pageTitles === 'string' ? [host.pageTitles] : [];
    const attributeFilter = ['hidden', 'slot', 'style', PAGE_MARK, ...titles];
    for (const child of host.children) this.#observer.observe(child, { attributeFilter });
  }

  stop(): void {
    this.#observer.disconnect();
  }

  /** A loop goes round only if no child is wanted at both ends of the view during a move. Otherwise it rewinds. */
  fit(shape: Shape | undefined): Shape | undefined {
    const hasTooFew = shape?.loop && this.#pages.size < Math.ceil(shape.perView) + shape.step;
    return hasTooFew ? { ...shape, loop: false, rewinds: true } : shape;
  }

  /** Every child is a page, so that it stays in its form. In a loop it lies on the side of the view that is nearer. */
  pages(): Page[] {
    const { geometry, position } = this.#context.track();
    const { count, shape } = geometry;
    const current = this.#context.current();
    const middle = position + (shape.perView - 1) / 2;
    return [...this.#pages.values()].map((row) => {
      const laps = geometry.loops && row.index !== current ? Math.round((middle - row.index) / count) : 0;
      return { row, slot: row.index + laps * count };
    });
  }

  #adopt(children: HTMLElement[]): void {
    const old = this.#pages;
    this.#pages = new Map();
    children.forEach((child, index) => {
      const isOurs = old.has(child) && owners.get(child) === old.get(child);
      if (!isOurs) owners.get(child)?.release();
      const page = isOurs ? old.get(child)! : new ChildPage(supplied(child));
      page.keep();
      page.index = index;
      owners.set(child, page);
      this.#pages.set(child, page);
    });
    for (const [child, page] of old) {
      if (this.#pages.has(child) || owners.get(child) !== page) continue;
      page.release();
      owners.delete(child);
    }
  }

  /** A copy opens where its original was, unless a script has asked for a page. */
  #resume(): void {
    const { host } = this.#context;
    const page = [...this.#pages.values()].find(({ wasCurrent }) => wasCurrent);
    const isAsPrinted = host.currentIndex === Number(host.getAttribute('current-index'));
    if (page && isAsPrinted) host.currentIndex = page.index;
  }

  /** What the pager writes itself matters only when it is taken away, as htmx does a moment after a swap. */
  #onAttributes(records: MutationRecord[]): void {
    const matters = ({ target, attributeName }: MutationRecord): boolean => {
      const child = target as HTMLElement;
      if (attributeName === 'style') return this.#pages.has(child) && !child.style.inset;
      return attributeName !== PAGE_MARK || !child.hasAttribute(PAGE_MARK);
    };
    if (records.some(matters)) this.#context.host.requestUpdate();
  }
}
