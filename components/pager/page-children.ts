import { UNSEEN } from '../base/marker.js';

/** Marks a child that serves as a page. */
export const PAGE_MARK = 'data-bind-page';

const NO_PAGE = `${UNSEEN}, [hidden], [slot]:not([slot=""])`;

/** The children that the pager has not rendered: its pages, and what stands between them. */
export const PAGER_CONTENT = `[${PAGE_MARK}], ${UNSEEN}, [hidden]:not([role=group], [role=tabpanel])`;

/** The children that can be pages. Those that the pager has rendered for its last items cannot. */
export function pageChildren(pager: Element, rendered: Iterable<Element>): HTMLElement[] {
  const own = new Set(rendered);
  return [...pager.children].filter((child): child is HTMLElement => !own.has(child) && !child.matches(NO_PAGE));
}
